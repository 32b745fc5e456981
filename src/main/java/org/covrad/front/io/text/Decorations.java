package org.covrad.front.io.text;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks out comments, prompts and markup, so that what is left of a line keeps its columns. */
public final class Decorations {
  private static final Pattern PROMPT =
      Pattern.compile("\\s*(?:gap>|sage:|\\.{4}:|>>>|(?:In ?|Out)\\[\\d+\\]:=?|>(?=\\s+[^;\\s]))");
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(?:begin|end)\\{\\w{1,20}\\*?\\}|\\\\(?:left|right)[.()\\[\\]]|\\\\hline|^\\s*\\\\[\\[\\]]\\s*$|\\$(?!\\.1)");
  private static final String FONT_NAME =
      "\\\\(?:math[a-z]{2,4}|text(?:bf|it|rm|sf|tt|(?=\\{(?:T|GF)\\}))|operatorname|boldsymbol|bm|bf|rm|cal|Bbb)";
  private static final Pattern FONT =
      Pattern.compile(FONT_NAME + "\\s?\\{([^{}]{0,200})\\}|" + FONT_NAME + "\\b");
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "\\$(?!\\.1)|`|</su[bp]>|(?<![\\w)] ?)\\*\\*|\\*\\*(?! ?\\d)|\\\\(?=G?FF?[_(\\d])");

  /** The tags of Jekyll, Jinja and their kin. */
  private static final Pattern TEMPLATE =
      Pattern.compile("\\{[%#].{0,200}?[%#]\\}|\\{\\{[-<% ]{0,3}[\\p{L}_.]{3}[^{},]{0,200}\\}\\}");

  /** How NumPy prints an entry of a list: "np.int64(1)". */
  private static final Pattern NUMPY_SCALAR =
      Pattern.compile(
          "(?:np|numpy)\\.(?:(?:u?int|float)\\d{1,2}\\(([-\\d.]{1,20})\\)|(True|False)_)");

  /** The marks of Magma's {@code [* *]} and its kin. */
  private static final Pattern MAGMA_BRACKETS = Pattern.compile("(?<=[\\[{])[@*]|[@*](?=[\\]}])");

  /** A line like "1,0;0,0;1,0": whole numbers from a European spreadsheet. */
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile(
          "[; \\t]*+(?:(?!$)\"?-?(?:\\d++,(?:0+|\\d+[eE][+-]?\\d+)|\\d*+)\"?(?:[; \\t]++|$)){2,}+");

  private Place openComment;
  private boolean prompted;

  /** The line without its decorations; it may then be blank. */
  public Line strip(Line line) {
    String text = openComment != null || line.text().contains("/*") ? blocks(line) : line.text();
    if (text.indexOf('{') >= 0 && TEMPLATE.matcher(text).find()) {
      text = blank(TEMPLATE, text);
      text = text.isBlank() ? "template tag" : text; // alone on its line, it is a title
    }
    text = text.substring(0, Tokens.commentStart(text));
    text = text.indexOf('p') < 0 ? text : blank(NUMPY_SCALAR, text);
    int indent = Tokens.skipSpaces(text, 0);
    prompted = false;
    if (indent < text.length() && "gs.>IO".indexOf(text.charAt(indent)) >= 0) {
      Matcher prompt = PROMPT.matcher(text);
      prompted = prompt.lookingAt();
      text = prompted ? " ".repeat(prompt.end()) + text.substring(prompt.end()) : text;
    }
    if (text.indexOf('\\') >= 0) {
      text = blank(LATEX, text);
      text = text.replace("\\\\", "; ").replace("\\[", " [");
    }
    if (text.indexOf('@') >= 0 || text.indexOf('*') >= 0) {
      text = blank(MAGMA_BRACKETS, text);
    }
    boolean european = text.indexOf(',') >= 0 && DECIMAL_COMMAS.matcher(text).matches();
    return line.withText(european ? text.replace(',', '.') : text);
  }

  /** The text with spaces for each match, but for any group that the pattern captures. */
  public static String blank(Pattern pattern, String text) {
    return pattern.matcher(text).replaceAll(Decorations::inPlace);
  }

  private static String inPlace(MatchResult found) {
    String kept = "";
    for (int i = 1; i <= found.groupCount(); i++) {
      kept += Objects.requireNonNullElse(found.group(i), "");
    }
    return Matcher.quoteReplacement(" ".repeat(found.group().length() - kept.length()) + kept);
  }

  /** The text without LaTeX's fonts, such as that of a blackboard F. */
  public static String withoutFontCommands(String text) {
    return text.indexOf('\\') < 0 ? text : blank(FONT, text);
  }

  /** The text without those, dollar signs, and the emphasis and indices of Markdown and HTML. */
  public static String withoutFonts(String text) {
    return blank(EMPHASIS, withoutFontCommands(text))
        .replace("<sub>", "   _{")
        .replace("<sup>", "^    ");
  }

  /** Whether the last line had a prompt. */
  public boolean wasPrompted() {
    return prompted;
  }

  /** Whether the last line had a prompt, and this text, which comes next, is its answer. */
  public boolean isAnswer(String next) {
    return prompted && !next.isEmpty() && !PROMPT.matcher(next).lookingAt();
  }

  /** Where a block comment that is still open began, or null. */
  public Place openComment() {
    return openComment;
  }

  private String blocks(Line line) {
    String text = line.text();
    StringBuilder kept = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      if (openComment != null) {
        kept.setCharAt(i, ' ');
        if (text.startsWith("*/", i)) {
          kept.setCharAt(++i, ' ');
          openComment = null;
        }
      } else if (text.startsWith("/*", i) && (i == 0 || !Character.isLetter(text.charAt(i - 1)))) {
        openComment = line.at(i);
        kept.setCharAt(i, ' ');
        kept.setCharAt(++i, ' ');
      } else if ("#%".indexOf(text.charAt(i)) >= 0 || text.startsWith("//", i)) {
        break;
      }
    }
    return kept.toString();
  }
}
