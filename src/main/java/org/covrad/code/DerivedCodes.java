package org.covrad.code;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** Codes that are made of another. Each is built from the smaller of G and H. */
public final class DerivedCodes {
  private DerivedCodes() {}

  /** The code of length n that the rows span. */
  static SystematicCode spanned(GaloisField field, int n, List<char[]> rows, Context context) {
    return SystematicCode.of(field, rows.size(), n, (i, j) -> rows.get(i)[j], true, context);
  }

  /** The span of some rows of the systematic G, on some of the positions. */
  static SystematicCode spannedOn(
      SystematicCode code, int[] rows, int[] positions, Context context) {
    SystematicCode generator = code.dual();
    return SystematicCode.of(
        code.field,
        rows.length,
        positions.length,
        (i, j) -> generator.checkEntry(rows[i], positions[j]),
        true,
        context);
  }

  /** The span of the code and a word outside it. */
  public static SystematicCode enlarged(SystematicCode code, int[] word, Context context) {
    GaloisField field = code.field;
    int[] syndrome = code.syndrome(word);
    if (code.k < code.r) {
      SystematicCode generator = code.dual();
      IntBinaryOperator entry = (i, j) -> i < code.k ? generator.checkEntry(i, j) : word[j];
      return SystematicCode.of(field, code.k + 1, code.n, entry, true, context);
    }
    // One check that the word fails is taken off each of the others, until the word passes them.
    int failed = IntStream.range(0, code.r).filter(i -> syndrome[i] != 0).findFirst().orElseThrow();
    IntBinaryOperator entry =
        (i, j) ->
            field.subtract(
                field.multiply(syndrome[failed], code.checkEntry(i, j)),
                field.multiply(syndrome[i], code.checkEntry(failed, j)));
    return SystematicCode.of(field, code.r, code.n, entry, false, context);
  }
}
