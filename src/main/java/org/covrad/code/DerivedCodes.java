package org.covrad.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Echelon;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** Codes that are made of another. Each is built from the smaller of G and H. */
public final class DerivedCodes {
  private DerivedCodes() {}

  /** The code of length n that the rows span. */
  static SystematicCode spanned(GaloisField field, int n, List<char[]> rows, Context context) {
    Echelon echelon = new Echelon(field, /* pivotsLast= */ false);
    for (char[] row : rows) {
      echelon.add(row, context);
    }
    return SystematicCode.spannedBy(field, n, echelon);
  }

  /** The span of some rows of the systematic G, on some of the positions. */
  static SystematicCode spannedOn(
      SystematicCode code, int[] rows, int[] positions, Context context) {
    List<char[]> kept = new ArrayList<>();
    for (int i : rows) {
      char[] row = code.dual().checkRow(i);
      char[] entries = new char[positions.length];
      for (int j = 0; j < entries.length; j++) {
        entries[j] = row[positions[j]];
      }
      kept.add(entries);
    }
    return spanned(code.field, positions.length, kept, context);
  }

  /** The span of the code over a larger field, in which its elements have these images. */
  public static SystematicCode over(
      GaloisField large, int[] image, SystematicCode code, Context context) {
    boolean generates = code.k <= code.r;
    SystematicCode checked = generates ? code.dual() : code;
    Echelon echelon = new Echelon(large, /* pivotsLast= */ !generates);
    for (int i = 0; i < checked.r; i++) {
      char[] row = checked.checkRow(i);
      for (int j = 0; j < row.length; j++) {
        row[j] = (char) image[row[j]];
      }
      echelon.add(row, context);
    }
    SystematicCode form = SystematicCode.checkedBy(large, code.n, echelon);
    return generates ? form.dual() : form;
  }

  /** The span of the code and a word outside it. */
  public static SystematicCode enlarged(SystematicCode code, int[] word, Context context) {
    GaloisField field = code.field;
    int[] syndrome = code.syndrome(word);
    List<char[]> rows = new ArrayList<>();
    if (code.k < code.r) {
      for (int j = 0; j < code.k; j++) {
        rows.add(code.dual().checkRow(j));
      }
      rows.add(new char[code.n]);
      for (int i = 0; i < code.r; i++) {
        rows.get(code.k)[code.checkPosition(i)] = (char) syndrome[i];
      }
      return spanned(field, code.n, rows, context);
    }
    // One check that the word fails is taken off each of the others, until the word passes them.
    int failed = IntStream.range(0, code.r).filter(i -> syndrome[i] != 0).findFirst().orElseThrow();
    char[] pivot = code.checkRow(failed);
    int scale = field.negate(field.inverse(syndrome[failed]));
    Echelon echelon = new Echelon(field, /* pivotsLast= */ true);
    for (int i = 0; i < code.r; i++) {
      char[] row = code.checkRow(i);
      field.addMultiple(row, field.multiply(scale, syndrome[i]), pivot);
      echelon.add(row, context);
    }
    return SystematicCode.checkedBy(field, code.n, echelon);
  }
}
