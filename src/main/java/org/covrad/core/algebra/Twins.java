package org.covrad.core.algebra;

import java.util.HashMap;
import java.util.Map;
import org.covrad.core.runtime.Context;

/**
 * The positions whose columns of H are multiples of each other. For those of G, take the dual. The
 * zero columns are twins of each other alone.
 */
public final class Twins {
  private final int[] firsts;
  private final int[] leads;

  /** Unless they may be {@code scaled}, twins have equal columns. */
  public Twins(SystematicCode code, boolean scaled, Context context) {
    firsts = new int[code.n];
    leads = new int[code.n];
    for (int i = 0; i < code.r; i++) {
      firsts[code.checkPosition(i)] = code.checkPosition(i);
      leads[code.checkPosition(i)] = 1;
    }
    Map<String, Integer> seen = new HashMap<>();
    char[] point = new char[code.r];
    for (int j = 0; j < code.k; j++) {
      context.checkCancelled();
      int top = 0;
      int weight = 0;
      for (int i = code.r - 1; i >= 0; i--) {
        point[i] = (char) code.entry(i, j);
        top = point[i] == 0 ? top : i;
        weight += -point[i] >>> 31;
      }
      int lead = weight == 0 ? 0 : scaled ? point[top] : 1;
      for (int i = top; lead > 1 && i < code.r; i++) {
        point[i] = (char) code.field.multiply(code.field.inverse(lead), point[i]);
      }
      int position = code.informationPosition(j);
      leads[position] = lead;
      firsts[position] =
          weight == 1 && point[top] == 1
              ? code.checkPosition(top)
              : seen.computeIfAbsent(new String(point), absent -> position);
    }
  }

  /** The position that stands for all its twins: a unit column, or else the earliest. */
  public int first(int position) {
    return firsts[position];
  }

  /** The columns of twins are one vector times these. It is 1 for a zero column. */
  public int factor(int position) {
    return Math.max(1, leads[position]);
  }

  public boolean isZero(int position) {
    return leads[position] == 0;
  }
}
