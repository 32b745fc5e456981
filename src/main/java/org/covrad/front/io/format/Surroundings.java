package org.covrad.front.io.format;

import java.util.regex.Pattern;
import org.covrad.front.io.draft.ElementNames;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Tokens;

/** Tells the text that touches a matrix from the text that only stands near one. */
final class Surroundings {
  /** The opening of a list whose elements are calls that make codes or matrices. */
  static final Pattern LIST =
      Pattern.compile(
          "(?:(?![GH]\\b)\\w{1,40}\\s*:?=\\s*)?[\\[{]\\s*(?:[A-Z]\\w*(?:\\([^|]*\\))?\\s*\\|\\s*)?"
              + "(?=[\\w.]{0,20}(?:(?:Code|[Mm]atrix)\\s*[(<]|array\\(\\[\\[))");

  /** Words, a name and perhaps its sizes, before a list of rows: "int G[2][5] = ". */
  static final Pattern DECLARATION =
      Pattern.compile(
          "((?:[\\w:<>\\[\\]]++\\s+){1,5})(\\p{L}\\w*)(?:\\[(\\w*)\\]\\[(\\w*)\\])?\\s*=\\s*(?=[\\[{]\\s*[\\[{]\\s*-?\\d)");

  static final Pattern ANSWER = Pattern.compile("(?i)true|false");

  private static final Pattern EQUATION_NUMBER = Pattern.compile("\\(\\d{1,2}(?:\\.\\d{1,2})?\\)");

  /** A line that goes on with the formula above it. */
  static final Pattern SEQUEL =
      Pattern.compile(
          "\\^\\s*[\\w{(\\\\].*|\\.?'\\s*;?|\\.\\p{L}\\w*(?:\\(.*|;)?|[-+*@]\\s*(?:\\w+\\(.*\\)|[A-Z]\\w?)\\s*;?|\\\\(?:cdot|o?times|oplus)\\b.*");

  /** A line whose formula goes on in the matrix below it. */
  static final Pattern PRELUDE =
      Pattern.compile(
          "[^|=]*\\w[^=]*=.*(?:[^-+*=][-+*@|]|\\\\(?:cdot|o?times|oplus|mid))|.*\\^\\S+\\s*=");

  static final Pattern TRANSPOSED_LABEL =
      Pattern.compile("(\\p{L}\\w{0,40})" + RoleNames.TRANSPOSE + "\\s*=");

  /** Rows in brackets in the middle of a line, and what may lead up to them. */
  static final Pattern INLINE =
      Pattern.compile(
          "(?:[\\[{]|(?<!\\w)\\()\\s*(?:\\w+\\()?[\\[({]\\s*[01][ ,][^\\[\\]{}]*[\\])}]\\)?\\s*(?:,?\\s*(?:\\w+\\()?[\\[({]|,$)|\\[[01][ ,][-\\w^ ,]*;");

  static final Pattern LEAD =
      Pattern.compile(
          "(?:(?<=\\p{Ll}{2} |[:,] |\\$)(?<!^[A-Z][\\d_xz]{0,3}, )(\\p{Lu}\\w*)\\s*=|:|\\b(?:is|by|matrix))[\\s$]*$");

  private Surroundings() {}

  /** Whether a line is a lone letter or an equation's number, which could pass for a row. */
  static boolean isMark(String head, ElementNames names) {
    return names.isKnown(head) || EQUATION_NUMBER.matcher(head).matches();
  }

  /** Magma's "[ GF(7) | 1, 0 ]" and "{ V![1, 0] }". */
  static final Pattern UNIVERSE =
      Pattern.compile(
          "\\s*((?!I(?:\\b|_|\\d))[A-Y]\\w{0,20}(?:\\([\\w(), ^]{1,40}\\))?)\\s*(?:\\|(?!\\s*I)|!(?=\\s*\\[))");

  private static final Pattern PARAMETERS_IN_TITLE =
      Pattern.compile(
          "\\[\\d+\\]:.*|[\\[(]+\\s*(?![01]\\b)\\d+\\s*,[^\\[\\],]*(?:,[^\\[\\],]*)?[\\])]+[\\w.]*[\\s:,-]*(?!where)[\"\\p{L}].*");

  /** Whether a matrix, and not a title such as "[7,4] Hamming code", starts at this bracket. */
  static boolean startsMatrix(Line line, int index, ElementNames symbols) {
    String text = line.text();
    if (!Tokens.isOpener(text.charAt(index))) {
      return false;
    }
    int i = index;
    int depth = 0;
    for (;
        i < text.length() && (Tokens.isOpener(text.charAt(i)) || Tokens.isPadding(text.charAt(i)));
        i++) {
      depth += Tokens.isOpener(text.charAt(i)) ? 1 : 0;
    }
    if (i == text.length() || UNIVERSE.matcher(text).region(i, text.length()).lookingAt()) {
      return true;
    }
    String first = text.substring(i, Tokens.end(text, i));
    int after = Tokens.skipSpaces(text, i + first.length());
    boolean mayBeTitle = after < text.length() && ",]".indexOf(text.charAt(after)) >= 0;
    return ((depth > 1 && line.head(index).chars().anyMatch(Character::isDigit))
            || symbols.isEntry(first)
            || first.matches("-[-+]*+|\\.{3}"))
        && !(mayBeTitle && PARAMETERS_IN_TITLE.matcher(line.head(index)).matches());
  }
}
