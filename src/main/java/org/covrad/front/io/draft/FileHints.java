package org.covrad.front.io.draft;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.text.Decorations;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;

/**
 * Whatever in a file speaks against a default, whether or not a reader has understood it. Every
 * line is searched, and generously: a hint never changes a reading, it only demands an option.
 */
public final class FileHints {

  /** What a hint may be about, besides the field and its modulus. */
  public enum Topic {
    EXPONENTS(
        "exponent(?!ial)|powers? of|logarithm|\\blogs?\\b(?= (?:form|of|to|repr|table))|zech"
            + "|discrete log|(?:power|index) (?:form\\b|repr|notation)"
            + "|(?:stands for|means|denotes|represents) +\\S{1,8}\\^[({]?[a-z]\\b"),
    DIGITS("digit|scipy|numpy|galois(?! field)|(?:integer|polynomial|vector) (?:repr|basis|form)"),
    TRANSPOSED(
        "transpos|\\^[\\s{]{0,20}(?:t|\\\\top)\\b|\\b(?-i:[GH])(?:[_.]?t\\b|'\\s*=)|rows?[ -]first|CodingTheory"
            + "|(?:is|are|as|one|by|its) (?:an? |the )?column|column[ -]?(?:major|wise|vectors)"),
    /** An identity beside a block, as in "[I_4 | P]", or talk of one that is left out. */
    IDENTITY(
        besideIdentity(BAR + BLOCK + "?", BLOCK + "?" + BAR)
            + "|identity.{0,30}(?:omit|left out|implied|not shown)"
            + "|(?:without|omit|prepend|append|adjoin).{0,20}identity"
            + "|(?:redundan\\w+|parity|non-?identity) (?:part|block)"),
    /** The same without a bar, as in "(I_4, P)". It counts only for a matrix that has a name. */
    NAMED_BLOCK(besideIdentity(GAP + BLOCK, BLOCK + GAP));

    private final Pattern pattern;

    Topic(String pattern) {
      this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }
  }

  private static final String UNIT =
      "(?:I(?:d|[kmnr]|_[^\\s|\\])]{1,9}|\\d{1,4})?|(?:np\\.)?(?:eye|identity\\w{0,7})\\([^()]{1,20}\\))";
  private static final String BLOCK = "(?:-?\\b[A-Z](?:['^_.][\\w{}\\\\]{0,6}|\\b))";
  private static final String BAR = "[\\s\\\\,;]{0,20}(?:\\||mid|vert)[\\s\\\\,;]{0,20}";
  private static final String GAP = "[\\s\\\\,;:]{1,9}";
  private static final Pattern DIGIT = Pattern.compile("[1-9]");
  private static final int MARGIN = 80;
  private static final int MAX_FORMS = 1000;

  final FieldMentions fields = new FieldMentions();
  final ModulusMentions moduli = new ModulusMentions();
  private final Map<Topic, Token> topics = new EnumMap<>(Topic.class);

  /**
   * Titles and headers repeat, but for their numbers. These forms hint at nothing or, if true, only
   * at a field.
   */
  private Map<String, Boolean> plainForms = new HashMap<>();

  /** The roles that the file gives its matrices. */
  final Set<Role> roles = EnumSet.noneOf(Role.class);

  /** The pattern of an identity that opens a bracket or that closes one. */
  private static String besideIdentity(String after, String before) {
    String form = "(?-i:[\\[(=]\\s{0,20}%s|%s\\s{0,20}(?:[\\])]|\\\\right))";
    return form.formatted(UNIT + after, before + UNIT);
  }

  /** The hints so far, to which one code may add its own. */
  public FileHints copy() {
    FileHints copy = new FileHints();
    copy.fields.addAll(fields);
    copy.moduli.addAll(moduli);
    copy.topics.putAll(topics);
    copy.plainForms = plainForms;
    return copy;
  }

  /** Searches a key and its value, which stand at that place. */
  public void search(String key, Object value, Place place) {
    search(Line.of(key + ": " + value, place));
  }

  /** Searches the stretches of a line that have words. Most of a file is rows, which have none. */
  public void search(Line line) {
    String text = line.text();
    int first = -1;
    int last = -1;
    for (int i = 0; i <= text.length(); i++) {
      if (first >= 0 && (i == text.length() || i > last + MARGIN)) {
        searchWords(line.part(Math.max(0, first - MARGIN), i));
        first = -1;
      }
      if (i < text.length() && isInWord(text, i)) {
        first = first < 0 ? i : first;
        last = i;
      }
    }
  }

  private static boolean isInWord(String text, int i) {
    char c = text.charAt(i);
    return c == '%'
        || (c > '9'
            && ("=_:FTpqx".indexOf(c) >= 0
                || (i > 0 && Character.isLetter(c) && Character.isLetter(text.charAt(i - 1)))));
  }

  private void searchWords(Line line) {
    String form = DIGIT.matcher(line.text()).replaceAll("0");
    Boolean namesField = plainForms.get(form);
    if (namesField != null && !namesField) {
      return;
    }
    String text = Decorations.withoutFonts(line.text());
    boolean field = fields.search(text, line);
    if (namesField == null) {
      boolean other = moduli.search(text, line);
      for (Topic topic : Topic.values()) {
        Matcher found = topic.pattern.matcher(text);
        if (found.find()) {
          other = true;
          topics.putIfAbsent(topic, hint(line, found));
        }
      }
      if (!other && plainForms.size() < MAX_FORMS && form.length() < InputLimits.STATEMENT) {
        plainForms.put(form, field);
      }
    }
  }

  static String before(Matcher found, String text) {
    return text.substring(Math.max(0, found.start() - 40), found.start());
  }

  /** What was found, in whole words. */
  static Token hint(Line line, Matcher found) {
    String text = line.text();
    int start = found.start();
    int end = found.end();
    while (start > Math.max(0, found.start() - 12) && text.charAt(start - 1) > ' ') {
      start--;
    }
    while (end < Math.min(text.length(), found.end() + 12) && text.charAt(end) > ' ') {
      end++;
    }
    return new Token(text.substring(start, end), line.at(start));
  }

  /** The first hint on a topic, or null. */
  public Token on(Topic topic) {
    return topics.get(topic);
  }
}
