package org.covrad.words.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covrad.Families;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** Small codes of every kind, for the tests of distances and of bounds. */
public final class Samples {
  private Samples() {}

  public static IntStream fields() {
    return IntStream.of(2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 25, 27, 49, 256, 257);
  }

  /** The distance of one word from a code. */
  public static Distance distance(SystematicCode code, int[] word, Context context) {
    return new PreparedCode(code, 1, context).distance(word.clone(), context);
  }

  /** The largest exponent, and at least 1, that keeps a power of q within 2^bits. */
  public static int digits(int q, int bits) {
    return Math.max(1, (int) (bits * Math.log(2) / Math.log(q) + 1e-9));
  }

  /** Random rows: dense, sparse, with repeated and zero columns, or a direct sum. */
  public static int[][] rows(int q, int count, int n, SplittableRandom random) {
    int[][] rows = Families.random(q, Math.max(1, count), n, random);
    int kind = random.nextInt(6);
    for (int j = 0; j < n; j++) {
      int source = random.nextInt(j + 1);
      int fate = random.nextInt(6);
      for (int i = 0; i < rows.length; i++) {
        boolean zero =
            (kind == 0 && random.nextInt(3) > 0)
                || (kind == 1 && fate == 0)
                || (kind == 2 && (2 * i < count) != (2 * j < n));
        rows[i][j] = zero ? 0 : kind == 1 && fate < 3 ? rows[i][source] : rows[i][j];
      }
    }
    return Families.shuffle(q, rows, random);
  }

  /** Classical codes over GF(q) in their natural order, and their duals. */
  public static List<SystematicCode> structured(int q) {
    List<int[][]> spans = new ArrayList<>();
    for (int n = 3; n <= 33 && q < 20; n++) {
      int field = q;
      while (field % n != 1 && field < 4096) {
        field *= q;
      }
      for (int distance = 2; field <= 4096 && field % n == 1 && distance < n; distance += 3) {
        spans.add(Families.bch(q, n, distance));
        spans.add(Families.extend(q, Families.bch(q, n, distance)));
      }
    }
    for (int m = 2; Math.pow(q, m) <= 64; m++) {
      spans.add(Families.simplex(q, m));
      spans.add(Families.reedMuller(q, 1, m));
      spans.add(Families.reedMuller(q, 2, m));
    }
    for (int k = 1; k <= Math.min(q, 4); k++) {
      spans.add(Families.reedSolomon(q, k, IntStream.range(0, Math.min(q, k + 2)).toArray()));
      if (q < 20) {
        spans.add(Families.projectiveReedSolomon(q, k));
      }
    }
    spans.add(Families.product(q, repetition(3), Families.dual(q, repetition(4))));
    List<SystematicCode> codes = new ArrayList<>();
    for (int[][] rows : spans) {
      codes.add(Families.spannedBy(q, rows));
      codes.add(Families.checkedBy(q, rows));
    }
    return codes;
  }

  public static int[][] repetition(int n) {
    int[][] rows = new int[1][n];
    Arrays.fill(rows[0], 1);
    return rows;
  }

  /** The same code in the public API. */
  public static LinearCode open(SystematicCode code) {
    int[][] checks = new int[code.r + 1][code.n];
    for (int i = 0; i < code.r; i++) {
      checks[i] = new String(code.checkRow(i)).chars().toArray();
    }
    return LinearCode.fromParityCheck(Field.of(code.field.q), checks);
  }
}
