package org.covrad.front.io.draft;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Tokens;
import org.covrad.front.notation.Expression;

/** The names that may stand in an entry: the customary ones, and those that the file defines. */
public final class ElementNames {
  private static final Pattern CUSTOMARY =
      Pattern.compile("[agtuvwxzαω]|z\\d{1,2}|alpha|omega|(?:\\$|[A-Z]\\w?)\\.1");

  /**
   * What a name stands for.
   *
   * @param field if not null, the field of whose modulus it is the root
   * @param value if not null, an expression without names; if both are null, we cannot tell
   */
  public record Meaning(FieldClaim field, Expression value) {}

  private final Map<String, Meaning> defined = new HashMap<>();

  public ElementNames copy() {
    ElementNames copy = new ElementNames();
    copy.defined.putAll(defined);
    return copy;
  }

  /** Gives a name its meaning. Names that could not pass for an entry are not worth keeping. */
  public void define(String name, Meaning meaning) {
    if (isKnown(name) || (!isOpaque(meaning) && defined.size() < InputLimits.NESTING)) {
      defined.put(name, meaning);
    }
  }

  static boolean isOpaque(Meaning meaning) {
    return meaning.field() == null && meaning.value() == null;
  }

  /** The file's definition of the name, or null. */
  public Meaning meaning(String name) {
    return defined.get(name);
  }

  public boolean isKnown(String name) {
    return defined.containsKey(name) || CUSTOMARY.matcher(name).matches();
  }

  /** Whether the text could be an element of some field. */
  public boolean isEntry(String text) {
    if (Tokens.isDigits(text)) {
      return true;
    }
    Expression sum = Expression.parse(text);
    return sum != null
        && sum.terms().stream().allMatch(term -> term.name() == null || isKnown(term.name()));
  }
}
