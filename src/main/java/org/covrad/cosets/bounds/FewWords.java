package org.covrad.cosets.bounds;

import java.util.Optional;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.farthest.FarthestWord;

/** The search for the farthest word of a part with few codewords, which both of its bounds use. */
final class FewWords {
  private final SystematicCode code;
  private final double setUpSeconds;
  private boolean begun;
  private Optional<FarthestWord> search = Optional.empty();

  FewWords(SystematicCode code) {
    this.code = code;
    this.setUpSeconds =
        FarthestWord.admits(code.field.q, code.n, code.k)
            ? FarthestWord.setUpSeconds(code.field.q, code.n, code.k)
            : Double.POSITIVE_INFINITY;
  }

  /** Whether there is a search, or that many seconds of one core may set one up. */
  boolean isWithin(double seconds) {
    return begun ? search.isPresent() : setUpSeconds <= seconds;
  }

  /** The search, once a stage is long enough to set it up. */
  Optional<FarthestWord> search(double seconds, Context context) {
    if (!begun && isWithin(seconds)) {
      search = FarthestWord.of(code, context);
      begun = true;
    }
    return search;
  }
}
