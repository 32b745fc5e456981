package org.covrad.cosets.decode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.Space;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.cosets.CosetOrbit;
import org.covrad.cosets.DirectSum;
import org.covrad.cosets.LeaderSearch;
import org.covrad.cosets.Part;
import org.covrad.cosets.PointSet;

/**
 * Sorts the deepest cosets of a code into orbits. Such a coset is a deepest one of each part, and a
 * nonzero entry at each single. Up to scalars it has a number, whose digits are those choices.
 */
public final class DeepClasses {
  private final SystematicCode code;
  private final GaloisField field;
  private final DirectSum sum;
  private final List<PointSet> points;
  private final int[] radii;

  /** The singles that are not the last row of a punctured part. */
  private final int[] free;

  /** By part: that row, or -1. */
  private final int[] parityRows;

  private final int count;

  /** {@code points} are each part's deepest, and {@code radii} their weights. */
  public DeepClasses(SystematicCode code, DirectSum sum, List<PointSet> points, int[] radii) {
    this.code = code;
    this.field = code.field;
    this.sum = sum;
    this.points = points;
    this.radii = radii;
    this.parityRows = new int[radii.length];
    BitSet tied = new BitSet();
    double all = 1;
    for (int i = 0; i < radii.length; i++) {
      Part part = sum.parts.get(i);
      parityRows[i] = part.punctured < 0 ? -1 : part.block.rows[part.r];
      if (parityRows[i] >= 0) {
        tied.set(parityRows[i]);
      }
      points.get(i).sort();
      all *= points.get(i).size();
    }
    this.free = Arrays.stream(sum.singles).filter(row -> !tied.get(row)).toArray();
    all *= Math.pow(field.q - 1, Math.max(0, radii.length + free.length - 1));
    PointSet.require(all);
    this.count = (int) all;
  }

  /** The orbits under the scalars and the maps, which must be automorphisms. */
  public List<CosetOrbit> orbits(List<Isometry> maps, Context context) {
    List<char[][]> columns = new ArrayList<>();
    for (Isometry map : maps) {
      columns.add(imagesOfChecks(map));
    }
    List<CosetOrbit> classes = new ArrayList<>();
    BitSet seen = new BitSet(count);
    int[] queue = new int[count];
    for (int root = 0; root < count; root = seen.nextClearBit(root)) {
      seen.set(root);
      queue[0] = root;
      int size = 1;
      for (int head = 0; head < size; head++) {
        context.checkCancelled();
        char[] syndrome = syndrome(queue[head]);
        for (int g = 0; g < maps.size(); g++) {
          int image = number(image(syndrome, maps.get(g), columns.get(g)));
          if (!seen.get(image)) {
            seen.set(image);
            queue[size++] = image;
          }
        }
      }
      double least = classes.size() + (maps.isEmpty() ? count - root : 1.0);
      Limits.requireHeap("the list of classes of deep holes", 2 * least * (4.0 * code.n + 48));
      long cosets = (long) size * (code.r == 0 ? 1 : field.q - 1);
      classes.add(new CosetOrbit(leader(syndrome(root), context), BigInteger.valueOf(cosets)));
      context.advance((double) size / count);
    }
    return classes;
  }

  /** The columns of H to which the map takes the unit columns. */
  private char[][] imagesOfChecks(Isometry map) {
    int[] sources = new int[code.n];
    Arrays.fill(sources, -1);
    char[][] images = new char[code.r][code.r];
    for (int i = 0; i < code.r; i++) {
      sources[map.target(code.checkPosition(i))] = i;
    }
    for (int i = 0; i < code.r; i++) {
      if (sources[code.checkPosition(i)] >= 0) {
        images[sources[code.checkPosition(i)]][i] = 1;
      }
    }
    for (int j = 0; j < code.k; j++) {
      int source = sources[code.informationPosition(j)];
      for (int i = 0; source >= 0 && i < code.r; i++) {
        images[source][i] = (char) code.entry(i, j);
      }
    }
    return images;
  }

  private char[] image(char[] syndrome, Isometry map, char[][] columns) {
    char[] image = new char[code.r];
    for (int i = 0; i < code.r; i++) {
      field.addMultiple(image, map.entry(code.checkPosition(i), syndrome[i]), columns[i]);
    }
    return image;
  }

  /** The first choice has the scalar 1, and each other has a digit for its scalar. */
  private char[] syndrome(int number) {
    char[] syndrome = new char[code.r];
    int rest = number;
    for (int i = 0; i < radii.length + free.length; i++) {
      int scalars = i == 0 ? 1 : field.q - 1;
      int scalar = 1 + rest % scalars;
      rest /= scalars;
      if (i >= radii.length) {
        syndrome[free[i - radii.length]] = (char) scalar;
        continue;
      }
      Space space = sum.parts.get(i).space;
      long vector = space.scale(scalar, points.get(i).point(rest % points.get(i).size()));
      rest /= points.get(i).size();
      int[] rows = sum.rows.get(i);
      for (int row = 0; row < rows.length; row++) {
        syndrome[rows[row]] = (char) space.digit(vector, row);
      }
      if (parityRows[i] >= 0) {
        // All the rows add up to the parity of the coset's words.
        syndrome[parityRows[i]] = (char) ((Long.bitCount(vector) + radii[i] + 1) % 2);
      }
    }
    return syndrome;
  }

  private int number(char[] syndrome) {
    int number = 0;
    int place = 1;
    int unit = 1;
    for (int i = 0; i < radii.length + free.length; i++) {
      long vector = i < radii.length ? packed(syndrome, i) : syndrome[free[i - radii.length]];
      int scalar = i < radii.length ? sum.parts.get(i).space.leadingDigit(vector) : (int) vector;
      unit = i == 0 ? field.inverse(scalar) : unit;
      number += place * (field.multiply(unit, scalar) - 1);
      place *= i == 0 ? 1 : field.q - 1;
      if (i < radii.length) {
        int point = points.get(i).number(vector);
        if (point < 0) {
          throw new AssertionError("an automorphism took a deepest coset to a lighter one");
        }
        number += place * point;
        place *= points.get(i).size();
      }
    }
    return number;
  }

  private long packed(char[] syndrome, int part) {
    return sum.packed(part, row -> syndrome[row]);
  }

  private int[] leader(char[] syndrome, Context context) {
    int[] word = new int[code.n];
    for (int row : free) {
      word[code.checkPosition(row)] = syndrome[row];
    }
    for (int i = 0; i < radii.length; i++) {
      Part part = sum.parts.get(i);
      if (part.punctured >= 0) {
        word[part.punctured] = 1;
      }
      LeaderSearch.write(part, packed(syndrome, i), radii[i], word, context);
    }
    return word;
  }
}
