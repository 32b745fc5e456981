package org.covrad.core.algebra;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.runtime.Context;

/**
 * A linear code as H = [I | A], up to the order of the positions. It holds only the r x k matrix A,
 * which is never larger than the matrix that the code came from.
 *
 * <p>A code made by {@link #spannedBy} with pivots first, or by {@link #checkedBy} with pivots
 * last, has the earliest information set, so equal codes have equal forms.
 */
public final class SystematicCode implements Serializable {
  private static final long serialVersionUID = 1;

  public final GaloisField field;
  public final int n;
  public final int k;
  public final int r;
  private final int[] information;
  private final int[] checks;

  /** By position: its column of the entries, or else the complement of the row that it checks. */
  private final int[] places;

  /** The rows of A, or with {@code transposed} those of minus its transpose. */
  private final char[][] entries;

  private final boolean transposed;

  private SystematicCode(
      GaloisField field,
      int[] information,
      int[] checks,
      int[] places,
      char[][] entries,
      boolean transposed) {
    this.field = field;
    this.k = information.length;
    this.r = checks.length;
    this.n = k + r;
    this.information = information;
    this.checks = checks;
    this.entries = entries;
    this.transposed = transposed;
    this.places = places;
  }

  /**
   * The code that a matrix of that many rows and n columns spans, or else whose parity checks it
   * holds. The matrix is given by its entry in row i and column j, and may have dependent rows.
   */
  public static SystematicCode of(
      GaloisField field,
      int rows,
      int n,
      IntBinaryOperator entry,
      boolean generates,
      Context context) {
    Echelon echelon = new Echelon(field, /* pivotsLast= */ !generates);
    char[] row = new char[n];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < n; j++) {
        row[j] = (char) entry.applyAsInt(i, j);
      }
      echelon.add(row, context);
    }
    return generates ? spannedBy(field, n, echelon) : checkedBy(field, n, echelon);
  }

  /** The code whose H has these packed columns. The first independent ones are its checks. */
  public static SystematicCode withColumns(Space space, int r, long[] columns, Context context) {
    IntBinaryOperator entry = (i, j) -> space.digit(columns[j], i);
    return of(space.field, r, columns.length, entry, /* generates= */ true, context).dual();
  }

  /** The code that the same matrix gives when each entry is mapped into that field. */
  public SystematicCode over(GaloisField other, IntUnaryOperator image, Context context) {
    SystematicCode checked = k <= r ? dual() : this;
    IntBinaryOperator entry = (i, j) -> image.applyAsInt(checked.checkEntry(i, j));
    return of(other, checked.r, n, entry, /* generates= */ k <= r, context);
  }

  /** The code of length n whose parity checks are the reduced rows. */
  public static SystematicCode checkedBy(GaloisField field, int n, Echelon echelon) {
    int r = echelon.rank();
    int[] checks = new int[r];
    Arrays.setAll(checks, echelon::pivot);
    Arrays.sort(checks);
    int[] information = new int[n - r];
    int[] places = new int[n];
    for (int position = 0, i = 0; position < n; position++) {
      if (i < r && checks[i] == position) {
        places[position] = ~i++;
      } else {
        places[position] = position - i;
        information[position - i] = position;
      }
    }
    char[][] entries = new char[r][];
    for (int i = r - 1; i >= 0; i--) {
      char[] row = echelon.reducedRow(i);
      char[] kept = new char[n - r];
      entries[~places[echelon.pivot(i)]] = kept;
      for (int j = 0; j < n - r; j++) {
        kept[j] = row[information[j]];
      }
    }
    return new SystematicCode(field, information, checks, places, entries, false);
  }

  /** The code of length n that the reduced rows span. */
  public static SystematicCode spannedBy(GaloisField field, int n, Echelon echelon) {
    return checkedBy(field, n, echelon).dual();
  }

  /**
   * The code on some positions, in that order, which must make up a direct summand, less any
   * columns of A.
   */
  public SystematicCode summand(int[] positions, Context context) {
    boolean generates =
        2 * IntStream.of(positions).filter(j -> place(j) >= 0).count() <= positions.length;
    // The rows of the smaller of its G and H are those of this code that have their units there.
    SystematicCode checked = generates ? dual() : this;
    int[] rows = IntStream.of(positions).map(j -> ~checked.place(j)).filter(i -> i >= 0).toArray();
    IntBinaryOperator entry = (i, j) -> checked.checkEntry(rows[i], positions[j]);
    return of(field, rows.length, positions.length, entry, generates, context);
  }

  /** The span of the code and a word outside it. */
  public SystematicCode enlarged(int[] word, Context context) {
    int[] syndrome = syndrome(word);
    if (k < r) {
      SystematicCode generator = dual();
      IntBinaryOperator entry = (i, j) -> i < k ? generator.checkEntry(i, j) : word[j];
      return of(field, k + 1, n, entry, true, context);
    }
    // One check that the word fails is taken off each of the others, until the word passes them.
    int failed = IntStream.range(0, r).filter(i -> syndrome[i] != 0).findFirst().orElseThrow();
    IntBinaryOperator entry =
        (i, j) ->
            field.subtract(
                field.multiply(syndrome[failed], checkEntry(i, j)),
                field.multiply(syndrome[i], checkEntry(failed, j)));
    return of(field, r, n, entry, false, context);
  }

  /** The dual code; it shares this one's entries. */
  public SystematicCode dual() {
    return new SystematicCode(
        field, /* information= */ checks, /* checks= */ information, places, entries, !transposed);
  }

  /** The position of column j of A. */
  public int informationPosition(int j) {
    return information[j];
  }

  /** The position of the unit column of row i. */
  public int checkPosition(int i) {
    return checks[i];
  }

  /** The entry of A in row i and column j. */
  public int entry(int i, int j) {
    return transposed ? field.negate(entries[j][i]) : entries[i][j];
  }

  /** The entry of H in row i at that position. */
  public int checkEntry(int i, int position) {
    int place = place(position);
    return place >= 0 ? entry(i, place) : place == ~i ? 1 : 0;
  }

  /** The position's column of A, or else the complement of the row that it checks. */
  private int place(int position) {
    return transposed ? ~places[position] : places[position];
  }

  /** Row i of H, with the positions in their own order. The rows of G are those of the dual. */
  public char[] checkRow(int i) {
    char[] row = new char[n];
    row[checks[i]] = 1;
    for (int j = 0; j < k; j++) {
      row[information[j]] = (char) entry(i, j);
    }
    return row;
  }

  /** All the rows of H. */
  public char[][] checkRows() {
    return IntStream.range(0, r).mapToObj(this::checkRow).toArray(char[][]::new);
  }

  /** The n columns of H, packed, by position. r must fit a packed vector. */
  public long[] checkColumns(Space space) {
    long[] columns = new long[n];
    for (int i = 0; i < r; i++) {
      columns[checks[i]] = space.size(i);
      for (int j = 0; j < k; j++) {
        columns[information[j]] += space.size(i) * entry(i, j);
      }
    }
    return columns;
  }

  /** H times the word. */
  public int[] syndrome(int[] word) {
    int[] syndrome = new int[r];
    for (int i = 0; i < r; i++) {
      syndrome[i] = word[checks[i]];
    }
    if (field.m == 1) {
      addOverPrimeField(word, syndrome);
      return syndrome;
    }
    for (int j = 0; j < k; j++) {
      int factor = word[information[j]];
      for (int i = 0; factor != 0 && i < r; i++) {
        syndrome[i] = field.add(syndrome[i], field.multiply(entry(i, j), factor));
      }
    }
    return syndrome;
  }

  /** Adds A times the word's information part, as integers: k products below 2^32 fit a long. */
  private void addOverPrimeField(int[] word, int[] syndrome) {
    long[] message = new long[k];
    for (int j = 0; j < k; j++) {
      message[j] = word[information[j]];
    }
    for (int i = 0; i < r; i++) {
      long sum = 0;
      for (int j = 0; j < k; j++) {
        sum += message[j] * (transposed ? -entries[j][i] : entries[i][j]);
      }
      syndrome[i] = Math.floorMod(sum + syndrome[i], field.p);
    }
  }

  /**
   * SHA-256, in hexadecimal, of q, the modulus, n, k and the information positions as 32-bit
   * numbers, then A by rows as 16-bit numbers, all big-endian. Checkpoints store it.
   */
  public String fingerprint() {
    MessageDigest digest = Digest.sha256();
    ByteBuffer buffer = ByteBuffer.allocate(4 * (field.m + 4 + k));
    buffer.asIntBuffer().put(field.q).put(field.modulus()).put(n).put(k).put(information);
    digest.update(buffer);
    for (int i = 0; i < r; i++) {
      buffer.clear();
      for (int j = 0; j < k; j++) {
        buffer.putChar((char) entry(i, j));
      }
      digest.update(buffer.flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
