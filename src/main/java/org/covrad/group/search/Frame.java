package org.covrad.group.search;

import static org.covrad.group.search.WordClass.mix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.Basis;
import org.covrad.group.check.Kind;
import org.covrad.words.distance.ReedSolomon;

/**
 * The columns as points, in coordinates that the fixed positions define. It tells them apart where
 * supports say nothing, as in an arc: once a frame of points is fixed, a map has no choice left.
 *
 * <p>The first {@code rank} rows are the coordinates in the independent fixed points. Each row has
 * an unknown factor, until a further fixed point ties it to others. The remaining rows project the
 * points away from the fixed ones.
 */
final class Frame {
  /**
   * With more rows, words do better than frames, unless the points fill much of the space. The
   * second bound is for codes that are short enough to be arcs.
   */
  private static final int MAX_ROWS = 4;

  private static final int MAX_ARC_ROWS = 8;

  /** The most points of a line whose pairs are all looked at. */
  private static final int MAX_LINE = 1 << 13;

  private final GaloisField field;
  private final char[][] rows;

  /** Whether the columns are vectors and not just points, as no map may scale them. */
  private final boolean isRigid;

  /** Rows with equal entries here share their factor. */
  private final int[] ties;

  private int rank;

  /** Whether the last fixed point was independent of those before. */
  private boolean grew = true;

  private Frame(GaloisField field, char[][] rows, boolean isRigid, int[] ties) {
    this.field = field;
    this.rows = rows;
    this.isRigid = isRigid;
    this.ties = ties;
  }

  /** The frame with no point fixed, or null if the code has too many rows for one. */
  static Frame of(Basis basis) {
    GaloisField field = basis.field;
    char[][] rows = basis.rows;
    ReedSolomon line = ReedSolomon.of(basis.code, basis.context).orElse(null);
    if (line != null && basis.rank > 2) {
      // The maps of a Reed-Solomon code are those of its points on the projective line.
      rows = new char[2][basis.n];
      for (int j = 0; j < basis.n; j++) {
        rows[0][j] = (char) (line.points[j] == field.q ? 1 : line.points[j]);
        rows[1][j] = (char) (line.points[j] == field.q ? 0 : 1);
      }
    }
    boolean isRigid = basis.kind == Kind.PERMUTATION && rows == basis.rows;
    boolean dense = StrictMath.pow(field.q, rows.length - 1) <= 4.0 * basis.n;
    int most = basis.n <= field.q + 2 ? MAX_ARC_ROWS : MAX_ROWS;
    return dense || (field.q > 2 && rows.length <= most)
        ? new Frame(field, rows, isRigid, IntStream.range(0, rows.length).toArray())
        : null;
  }

  /** The frame that holds one more point. */
  Frame fixing(int position) {
    char[][] copy = Arrays.stream(rows).map(char[]::clone).toArray(char[][]::new);
    Frame next = new Frame(field, copy, isRigid, ties.clone());
    int pivot = lead(position, rank);
    next.grew = pivot < rows.length;
    next.rank = next.grew ? rank + 1 : rank;
    if (next.grew) {
      char[] row = copy[pivot];
      copy[pivot] = copy[rank];
      copy[rank] = row;
      scale(row, field.inverse(row[position]));
      for (char[] other : copy) {
        field.addMultiple(other, other == row ? 0 : field.negate(other[position]), row);
      }
    } else if (!isRigid) {
      next.tie(position);
    }
    return next;
  }

  /** Scales the rows so that a point in the span has equal coordinates, where they are free. */
  private void tie(int position) {
    int first = lead(position, 0);
    for (int i = lead(position, first + 1); i < rank; i = lead(position, i + 1)) {
      int factor = field.divide(rows[first][position], rows[i][position]);
      for (int row = 0, tie = ties[i]; row < rank && tie != ties[first]; row++) {
        if (ties[row] == tie) {
          scale(rows[row], factor);
          ties[row] = ties[first];
        }
      }
    }
  }

  private void scale(char[] row, int factor) {
    for (int j = 0; factor != 1 && j < row.length; j++) {
      row[j] = (char) field.multiply(factor, row[j]);
    }
  }

  /** The first row from that one on where a column is not zero, or the number of rows. */
  private int lead(int position, int from) {
    int i = from;
    while (i < rows.length && rows[i][position] == 0) {
      i++;
    }
    return i;
  }

  /** Whether the points lie on a line, and none is fixed. */
  boolean isBareLine() {
    return rows.length == 2 && rank == 0;
  }

  /** The colours of the points outside the span of the fixed ones, ascending. */
  long[] outside(long[] colours) {
    return IntStream.range(0, colours.length)
        .filter(j -> lead(j, rank) < rows.length)
        .mapToLong(j -> colours[j])
        .sorted()
        .toArray();
  }

  /** Adds to the colours what the coordinates show. */
  void refine(long[] colours, int[] fixed, Ratios ratios, Context context) {
    int n = colours.length;
    context.spend(Step.CALL.seconds(3 * n) + Step.LOOKUP.seconds(6.0 * n * rows.length));
    if (grew && rank < rows.length && StrictMath.pow(field.q, rows.length - rank) * n < 0x1p62) {
      project(colours, ratios, context);
    }
    int[] inside = IntStream.range(0, n).filter(j -> lead(j, rank) == rows.length).toArray();
    if (grew && rank >= 3 && !isRigid && field.q > 2) {
      conics(colours, inside, ratios);
    }
    // The sum is over the conjugates of the point together with all the fixed ones.
    int[] firsts = new int[rank];
    int conjugations = fixed.length > rank ? ratios.conjugations : 1;
    for (int power = 0, factor = 1; power < conjugations; power++) {
      long salt = 0;
      for (int position : fixed) {
        salt = mix(salt + coordinates(position, factor, firsts));
      }
      for (int j : inside) {
        colours[j] += mix(salt + coordinates(j, factor, firsts));
      }
      context.spend(Step.LOOKUP.seconds(5.0 * inside.length * rank));
      factor *= field.p;
    }
  }

  /** A hash of the ratios between a point's coordinates in tied rows, raised to a power. */
  private long coordinates(int position, long power, int[] firsts) {
    Arrays.fill(firsts, isRigid ? 0 : -1);
    long hash = 1;
    for (int i = lead(position, 0); i < rank; i = lead(position, i + 1)) {
      int log = field.log(rows[i][position]);
      firsts[ties[i]] = firsts[ties[i]] < 0 ? log : firsts[ties[i]];
      long ratio = (log - firsts[ties[i]] + field.q - 1) * power % (field.q - 1);
      hash = mix(hash + ((long) i << 16) + ratio);
    }
    return hash;
  }

  /** Tells points apart by x y / z^2 in the last three coordinates, which has a common factor. */
  private void conics(long[] colours, int[] inside, Ratios ratios) {
    int[] members = new int[inside.length];
    int[] logs = new int[inside.length];
    int count = 0;
    for (int j : inside) {
      int top = field.multiply(rows[rank - 3][j], rows[rank - 2][j]);
      int bottom = field.multiply(rows[rank - 1][j], rows[rank - 1][j]);
      if (top != 0 && bottom != 0) {
        members[count] = j;
        logs[count++] = field.log(field.divide(top, bottom));
      }
    }
    ratios.refine(members, logs, count, colours);
  }

  /** Gives the points that have one projection the sum of their colours. */
  private void project(long[] colours, Ratios ratios, Context context) {
    int n = colours.length;
    long[] keys = new long[n];
    int outside = 0;
    for (int j = 0; j < n; j++) {
      int lead = lead(j, rank);
      long point = 0;
      for (int i = lead; i < rows.length; i++) {
        point = point * field.q + field.divide(rows[i][j], rows[lead][j]);
      }
      if (point > 0) {
        keys[outside++] = point * n + j;
      }
    }
    Arrays.sort(keys, 0, outside);
    long[] points = new long[outside];
    long[] sums = new long[outside];
    int[] numbers = new int[outside];
    int count = 0;
    for (int i = 0; i < outside; i++) {
      count += count == 0 || points[count - 1] != keys[i] / n ? 1 : 0;
      numbers[i] = count - 1;
      points[count - 1] = keys[i] / n;
      sums[count - 1] += colours[(int) (keys[i] % n)];
    }
    if (rows.length - rank == 2 && count > 3 && count <= Math.min(field.q - 3, MAX_LINE)) {
      sums = line(Arrays.copyOf(points, count), sums, ratios, context);
    }
    for (int i = 0; i < outside; i++) {
      colours[(int) (keys[i] % n)] += mix(sums[numbers[i]]);
    }
  }

  /**
   * New colours for s points of a line, each written as q + x, or as 1 for infinity. With D(y) the
   * product of all y - z, a map keeps (x - y)^(s - 2) / D(y) but for its sign and a factor that
   * depends on x alone.
   */
  private long[] line(long[] points, long[] colours, Ratios ratios, Context context) {
    int s = points.length;
    long[] products = new long[s];
    for (int y = 0; y < s; y++) {
      context.spend(Step.LOOKUP.seconds(2 * s));
      for (long z : points) {
        products[y] += gap(points[y], z);
      }
    }
    long[] refined = new long[s];
    int[] members = new int[s];
    int[] logs = new int[s];
    for (int x = 0; x < s; x++) {
      for (int i = 0; i < s - 1; i++) {
        int y = i < x ? i : i + 1;
        members[i] = y;
        long label = (s - 2L) * gap(points[x], points[y]) - products[y];
        logs[i] = Math.floorMod(2 * label, field.q - 1);
      }
      long[] seen = Arrays.copyOf(colours, s);
      ratios.refine(members, logs, s - 1, seen);
      for (long colour : seen) {
        refined[x] += colour;
      }
      refined[x] += mix(colours[x]);
    }
    return refined;
  }

  /** The logarithm of the determinant of two points of a line, up to its sign; 0 if they agree. */
  private int gap(long x, long y) {
    boolean plain = x == y || x == 1 || y == 1;
    return plain ? 0 : field.log(field.subtract((int) x - field.q, (int) y - field.q));
  }
}
