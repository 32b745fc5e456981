package org.covrad.front.io;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.Field;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * What a first pass finds in a file: its matrices, and whatever speaks against a default. The
 * search is generous, as a mention never changes a reading. It only makes the default an error.
 */
final class FirstPass {
  /** What may be mentioned, besides fields and polynomials. */
  enum Topic {
    EXPONENTS("exponents|logarithms"),
    POWERS(
        "exponent(?!ial)|powers? of|logarithm|zech|(?:log|power|index) (?:form|repr|notation)|\\^\\(?i\\b"),
    DIGITS("digit|scipy|numpy"),
    MODULUS(
        "(?:modulus|irreducible|(?:prim|irr|min|defining)\\w*[ _]?poly\\w*|\\bgf\\(\\w+, ?\\d+,)(?![^^]*\\^|.*conway)"),
    TRANSPOSED(
        "transpos|\\b(?-i:[GH])[_.^]?t\\b|(?:is|are|as) (?:an? |the )?column|rows?[ -]first"),
    IDENTITY(
        "(?-i:[\\[(=] ?(?:I(?:_[\\w-]+|\\d+)?|eye\\(\\w+\\))[\\s\\\\,]*(?:\\||mid|[ ,])[\\s\\\\,]*-?[A-Z]\\b|\\b[A-Z][\\^T']* ?(?:\\||\\\\mid) ?I(?:_|\\b))|identity.{0,30}(?:omit|left out)|(?:without|omit).{0,20}identity");

    private final Pattern pattern;

    Topic(String pattern) {
      this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }
  }

  private static final Pattern FIELD =
      Pattern.compile(
          """
          (?: (?<![\\p{L}\\d])
              (?: (?i: GF | Finite_?Field | Galois_?Field ) [\\s_]? (?<call> [(\\[] \\s? )? | F_? (?<enclosed> \\( ) | FF?_
                | (?<= (?: over | in | from | field ) \\s ) [FZ] | ^p\\s | p["']? \\s? :?[:=] \\s? | (?i: base | prime ) [\\s:=]+
                | (?<key> (?i: (?: field | alphabet | characteristic | q(?![-_]\\d) ) (?: [\\s_"':=(,{-] | of | with | is | order | size ){1,20} ) )
                | (?<ring> (?i: p?mod(?:ulo)? ) [-\\s(\\\\]{0,3} | ZZ?[_/] | (?: Zmod | Integer\\w{1,7} ) \\( ) )
            | [\\])]_ | (?<![\\w.]) (?= \\d+ -ary (?! \\s [PF]SK ) ) | \\b (?:mod|rem) \\( .{1,60}? , \\s? (?= \\d+ \\) )
            | (?: [*@] [^%\\#]{1,60} | \\]\\]\\)? \\s? | \\b[GH] \\s? | [-+] \\s? [a-z] \\) \\s? (?= %\\s?[35] ) ) % \\s? (?= \\d+ \\s* (?: [\\]),;=\\#] | for | $ ) ) )
          (?<p> \\d{1,9} ) (?! [\\p{L}\\d&&[^Z]] | \\.\\d ) (?: (?<power> \\^ | \\*\\* | ,\\s? ) (?<m> \\d{1,2} | \\p{L}\\b ) )? \\)?
          | (?<!\\p{L}) (?: (?<binary> [Bb]inary \\b ) | (?i: (?<ternary> ternar\\p{L}+ | tetracode | trits? \\b ) | (?<quaternary> quaternar\\p{L}+ | hexacode ) )
            | (?<unknown> (?i: (?:quin|septen)ary | non-?\\s?binary | (?:three|four|five|seven|eight|nine) [\\s-] elements? | (?:GF|FiniteField) \\( \\s? \\p{L}
              | (?:field|q)\\w*:\\s null | (?:alphabet|entries|symbols|over) [^\\d\\[(]{1,20} (?: 0,?\\s?1,?\\s?2 | -1,\\s?0,\\s?1 ) ) | F_[qp]\\b | [qp]-ary ) )
          """,
          Pattern.COMMENTS);

  /** A line on which "mod 7" or "Z_3" is a matter of positions. */
  private static final Pattern POSITIONS =
      Pattern.compile("(?i)(?!.*(?:entri|arithmetic|over)).*(?:cosets|indices|shifts|group)");

  private static final String SUM =
      "-?%1$s(?: ?[-+] ?%1$s){0,17}"
          .formatted(
              "(?:(?:\\d{1,5}\\*?)?\\\\?(?:alpha|beta|omega|xi|\\p{L})\\d?\\b(?:(?:\\^|\\*\\*)\\d{1,2})?|\\d{1,5})");
  private static final Pattern POLYNOMIAL =
      Pattern.compile(
          "(?<![\\w^\\\\])(?=[^=]{0,60}(?:\\^|\\*\\*))(" + SUM + ")(?: ?= ?(" + SUM + "))?");
  private static final Pattern CODE_POLYNOMIAL =
      Pattern.compile("(?i)(?:generat\\w+|check)[ _]poly|\\b[gh]\\(x\\)|weight");
  private static final int KEPT = 1000;

  /** The latest mention of each order. It is 0 for a field that need not be GF(2). */
  private final Map<Integer, Token> fields = new LinkedHashMap<>();

  private final Map<List<Integer>, Token> polynomials = new LinkedHashMap<>();
  final Map<Topic, Token> topics = new EnumMap<>(Topic.class);

  /** Titles repeat but for their numbers. These forms mention nothing. */
  private Set<String> barren = new HashSet<>();

  private final Set<String> searched = new HashSet<>();

  /** The roles that the file gives its matrices, and the labels of the first few. */
  final Set<Role> roles = EnumSet.noneOf(Role.class);

  final Set<String> labels = new LinkedHashSet<>();

  /** How many matrices, lists and statements there are. */
  long items;

  /** Whether the input is a pipe that goes on. */
  boolean partial;

  /** The mentions so far, to which one code may add its own. */
  FirstPass copy() {
    FirstPass copy = new FirstPass();
    copy.fields.putAll(fields);
    copy.polynomials.putAll(polynomials);
    copy.topics.putAll(topics);
    copy.barren = barren;
    return copy;
  }

  /** Searches the stretches of a line that have words. Most of a file is rows, which have none. */
  void search(Line line) {
    String raw = line.raw();
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c == '%'
          || (c > '<'
              && (c > '~'
                  || "=_pqxF".indexOf(c) >= 0
                  || (i > 0 && Character.isLetter(c) && Character.isLetter(raw.charAt(i - 1)))))) {
        int from = Math.max(0, i - 80);
        i = Math.min(raw.length(), i + InputLimits.PHRASE);
        search(raw.substring(from, i), new Place(line.number(), from + 1));
      }
    }
  }

  /** Searches a text that stands at that place. */
  void search(String written, Place place) {
    char[] form = written.toCharArray();
    for (int i = 0; i < form.length; i++) {
      form[i] =
          Lexer.isDigit(form[i]) && (form[i] > '2' || (i > 0 && form[i - 1] == '3'))
              ? '3'
              : form[i];
    }
    if (!barren.contains(String.valueOf(form))
        && !finds(Latex.unmarked(Characters.normalise(written)), place)
        && barren.size() < 10 * KEPT) {
      barren.add(String.valueOf(form));
    }
  }

  private boolean finds(String text, Place place) {
    Function<Matcher, Token> token =
        found -> new Token(found.group(), new Place(place.line(), place.column() + found.start()));
    boolean powers = text.contains("^") || text.contains("**");
    boolean any = powers;
    for (Matcher found = FIELD.matcher(text); found.find(); any = true) {
      int q = order(found);
      if ((q == 0 || FieldNotation.isOrder(q))
          && (found.group("ring") == null || !POSITIONS.matcher(text).lookingAt())) {
        fields.put(q, token.apply(found));
      }
    }
    if (any && searched.size() < KEPT && !searched.add(text)) {
      return true; // Of all else, only the first mention counts.
    }
    for (Matcher found = POLYNOMIAL.matcher(powers ? text : ""); found.find(); ) {
      // A relation such as "a^2 = a + 1" is the polynomial that has all its terms on the left.
      String right = found.group(2) == null ? "" : ("+" + found.group(2)).replace("+-", "-");
      List<Integer> polynomial =
          Expression.polynomial(
              found.group(1) + right.replace('+', '#').replace('-', '+').replace('#', '-'));
      if (polynomial != null
          && polynomial.get(0) != 0
          && polynomials.size() < KEPT
          && !CODE_POLYNOMIAL.matcher(text).region(0, found.start()).find()) {
        polynomials.putIfAbsent(polynomial, token.apply(found));
      }
    }
    for (Topic topic : Topic.values()) {
      for (Matcher found = topic.pattern.matcher(text); found.find(); any = true) {
        topics.putIfAbsent(topic, token.apply(found));
      }
    }
    return any;
  }

  private static int order(Matcher found) {
    String m = found.group("m");
    if (found.group("p") == null) {
      return found.group("binary") != null
          ? 2
          : found.group("ternary") != null ? 3 : found.group("quaternary") != null ? 4 : 0;
    }
    // F_3^4 is a space, and "q = 3, 4" is a list.
    boolean called = found.group("call") != null || found.group("enclosed") != null;
    boolean raised =
        m != null
            && (found.group("power").startsWith(",")
                ? called && Lexer.isDigits(m)
                : called || found.group("key") != null);
    return raised && !Lexer.isDigits(m)
        ? 0
        : FieldNotation.order(found.group("p"), raised ? m : null);
  }

  /** Counts a matrix of which the file has no more to say. Its field is a mention too. */
  void count(Draft draft) {
    items += draft.standing == Standing.PART ? 0 : 1;
    if (draft.standing != Standing.ASIDE && draft.parts.isEmpty() && labels.size() < 8) {
      labels.add(draft.label());
    }
    if (draft.standing == Standing.CODE && draft.ownRole() != null) {
      roles.add(draft.ownRole());
    }
    if (draft.standing != Standing.CODE || (draft.survey != null && draft.survey != this)) {
      return;
    } else if (draft.field != null) {
      fields.computeIfAbsent(
          draft.field.q(),
          q -> new Token(q == 0 ? draft.label() : "GF(" + q + ")", draft.field.place()));
    } else if (!fields.containsKey(-1)) {
      draft.grid.tokens.stream()
          .filter(Entries::isAboveOne)
          .findFirst()
          .ifPresent(entry -> fields.put(-1, entry));
    }
  }

  /** Whether a draft is one of the codes that the user asks for. */
  boolean selects(Draft draft, ReadOptions options) {
    if (options.matrix() != null) {
      return (draft.start.line() == 0 && draft.fault != null)
          || List.of(draft.label(), "" + draft.start.line()).contains(options.matrix());
    }
    Role given = options.role();
    return switch (draft.standing) {
      case CODE -> true;
      case SPARE ->
          roles.isEmpty()
              || (given != null
                  && (!roles.contains(given) || Character.isUpperCase(draft.label().charAt(0))));
      case ASIDE -> items == 1 || options.format() == ReadOptions.Format.WORDS;
      case PART -> false;
    };
  }

  /**
   * The first mention, from a line on, of an order that passes a test; or null. An entry above 1
   * has -1.
   */
  Token field(int line, IntPredicate order) {
    return fields.entrySet().stream()
        .filter(entry -> order.test(entry.getKey()) && entry.getValue().place().line() >= line)
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** The mention of another modulus than this extension field's, or null. */
  Token otherModulus(Field field) {
    for (Map.Entry<List<Integer>, Token> entry : polynomials.entrySet()) {
      try {
        List<Integer> reduced =
            entry.getKey().stream().map(c -> Math.floorMod(c, field.characteristic())).toList();
        if (!FieldNotation.of(field.order(), reduced).equals(field)) {
          return entry.getValue();
        }
      } catch (IllegalArgumentException reducible) {
        // It is no modulus of this field.
      }
    }
    return field.order() > 4 ? topics.get(Topic.MODULUS) : null;
  }
}
