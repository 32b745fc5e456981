package org.covrad.front.io.draft;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covrad.front.io.draft.Draft.Row;
import org.covrad.front.io.text.Tokens;

/** Tells a code's matrix from the words, counts and permutations that are printed beside one. */
public final class PassedOver {
  /** A title or a variable that announces something else than a matrix. */
  public static final Pattern RESULT =
      Pattern.compile(
          "(?i)distribution|spectrum|enumerator|(?:code_?|\\b)word(?!s)|message|syndrome|received|vector\\b(?!<)");

  /** A title that names a code first, or gives its result itself. */
  private static final Pattern CODE_TITLE =
      Pattern.compile("(?i)^(?:\\S+ ){0,2}code\\b|basis|matri|[ =:]\\d+\\W+\\w");

  private static final Pattern WORD_NAME =
      Pattern.compile("(?![abgh]\\d*$|.*(?:code\\d*$|mat|gen))\\p{Ll}.*");

  private PassedOver() {}

  /** Whether a draft is a code's matrix, given the claims about the last code above it, if any. */
  static boolean isCode(Draft draft, Claims claims, ElementNames names, Claims above) {
    boolean named = !claims.variables.isEmpty();
    if (above != null
        && claims.rolePlace == null
        && claims.header == null
        && claims.field == null) {
      boolean introduced =
          (named || claims.hintedRole != null)
              && draft.rows.stream().anyMatch(row -> row.before == Draft.Break.BRACKET);
      if ((draft.inParentheses && !named && isPermutation(draft))
          || (above.promisesMatrix && !introduced && !isPlainlyMatrix(draft, names, above))) {
        return false;
      }
    }
    boolean hasRole = claims.role != null || claims.hintedRole != null || claims.dualRole != null;
    if (hasRole || claims.promisesMatrix || claims.wholeNumbers) {
      return true;
    }
    if (draft.tokens.stream()
        .noneMatch(token -> names.isEntry(token.text()) || token.startsWithDigit())) {
      return draft.tokens.isEmpty() && (draft.fault != null || named);
    }
    String variable = named ? claims.variables.get(0) : "";
    String label = !named || claims.title.equals("vector") ? claims.title : variable;
    boolean announced = RESULT.matcher(label).find() && !CODE_TITLE.matcher(label).find();
    if (draft.nested || draft.rows.stream().skip(1).anyMatch(Row::isNew)) {
      return !announced || draft.rows.stream().anyMatch(row -> row.cells.length != 2);
    }
    boolean lone = draft.entries() == 1 && !draft.tokens.get(0).text().matches("\\d{3,}|[01]{2}");
    boolean word =
        WORD_NAME.matcher(variable).matches()
            && draft.rows.size() == 1
            && claims.rows == Claims.UNSTATED;
    return !lone && !announced && !word;
  }

  /** Whether each row lists positions, none of them twice, as a cycle or a list of images does. */
  private static boolean isPermutation(Draft draft) {
    for (Row row : draft.rows) {
      Stream<String> positions = draft.texts(row).stream().filter(t -> t.matches("[1-9]\\d*"));
      if (positions.distinct().count() < Math.max(2, row.cells.length)) {
        return false;
      }
    }
    return true;
  }

  /** Whether there are two like rows over the field of the code above, or one row of its length. */
  private static boolean isPlainlyMatrix(Draft draft, ElementNames names, Claims above) {
    int[] widths =
        draft.rows.stream().mapToInt(row -> width(draft.texts(row), above, names)).toArray();
    boolean found = widths.length == 1 && widths[0] == above.length && !draft.inParentheses;
    for (int i = 1; i < widths.length; i++) {
      found |= widths[i] == widths[i - 1] && widths[i] >= Math.min(3, above.length);
    }
    return found && !isPermutation(draft);
  }

  /** How many entries the tokens hold under a code's header; 0 if any is not one of its field. */
  public static int width(List<String> tokens, Claims code, ElementNames names) {
    int q = code.field == null ? 0 : code.field.q();
    int highest = '0' + q - (code.integers == Claims.Integers.EXPONENTS ? 0 : 1);
    int width = 0;
    for (String token : tokens) {
      boolean run = Tokens.isDigits(token) && q > 0 && q < 10;
      if (run ? token.chars().anyMatch(digit -> digit > highest) : !names.isEntry(token)) {
        return 0;
      }
      width += run ? token.length() : 1;
    }
    return width;
  }
}
