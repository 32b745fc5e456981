package org.covrad.front.io;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.covrad.Field;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.io.ReadOptions.Format;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;
import org.covrad.front.notation.Regex;

/**
 * What a first pass finds in a file: its matrices, and whatever speaks against a default. The
 * search is generous, as a mention never changes a reading. It only makes the default an error.
 */
final class FirstPass {
  private static final String TERM =
      "(?:(?:\\d{1,5}\\*?)?\\\\?(?:alpha|beta|omega|xi|\\p{L})\\d?\\b(?:(?:\\^|\\*\\*)\\d{1,2})?|\\d{1,5})";
  private static final String SUM = "(-?" + TERM + "(?: ?[-+] ?" + TERM + "){0,17})";

  /** What may be mentioned. */
  enum Topic {
    FIELD(
        """
        (?x) (?: (?<![\\p{L}\\d])
            (?: (?i: GF | Finite_?Field | Galois_?Field ) [\\s_]? (?<call> [(\\[] \\s? )? | F_? (?<enclosed> \\( ) | FF?_
              | (?<= (?: over | in | from | field ) \\s ) [FZ] | ^p\\s | p["']? \\s? :?[:=] \\s? | (?i: base | prime ) [\\s:=]+
              | (?<key> (?i: (?: field | alphabet | characteristic | q(?![-_]\\d) ) (?: [\\s_"':=(,{-] | of | with | is | order | size ){1,20} ) )
              | (?<ring> (?i: p?mod(?:ulo)? ) [-\\s(\\\\]{0,3} | ZZ?[_/] | (?: Zmod | Integer\\w{1,7} ) \\( ) )
          | [\\])]_ | (?<![\\w.]) (?= \\d+ -ary (?! \\s [PF]SK ) ) | \\b (?:mod|rem) \\( .{1,60}? , \\s? (?= \\d+ \\) )
          | (?: [*@] [^%\\#]{1,60} | \\]\\]\\)? \\s? | \\b[GH] \\s? | [-+] \\s? [a-z] \\) \\s? (?= %\\s?[35] ) ) % \\s? (?= \\d+ \\s* (?: [\\]),;=\\#] | for | $ ) ) )
        (?<p> \\d{1,9} ) (?! [\\p{L}\\d&&[^Z]] | \\.\\d ) (?: (?<power> \\^ | \\*\\* | ,\\s? (?=\\d) ) (?<m> \\d{1,2} | \\p{L}\\b ) )? \\)?
        """),
    BINARY("(?<!\\p{L})[Bb]inary\\b"),
    TERNARY("(?i)(?<!\\p{L})(?:ternar\\p{L}+|tetracode|trits?\\b)"),
    QUATERNARY("(?i)(?<!\\p{L})(?:quaternar\\p{L}+|hexacode)"),
    SOME_FIELD(
        "(?<!\\p{L})(?:F_[qp]\\b|[qp]-ary|(?i)(?:quin|septen)ary|non-?\\s?binary|(?:three|four|five|seven|eight|nine)[\\s-]elements?"
            + "|(?:GF|FiniteField)\\(\\s?\\p{L}|(?:field|q)\\w*:\\snull|(?:alphabet|entries|symbols|over)[^\\d\\[(]{1,20}(?:0,?\\s?1,?\\s?2|-1,\\s?0,\\s?1))"),
    POLYNOMIAL("(?<![\\w^\\\\])(?=[^=]{0,60}(?:\\^|\\*\\*))" + SUM + "(?: ?= ?" + SUM + ")?"),
    EXPONENTS("(?i)exponents|logarithms"),
    POWERS(
        "(?i)exponent(?!ial)|powers? of|logarithm|zech|(?:log|power|index) (?:form|repr|notation)|\\^\\(?i\\b"),
    DIGITS("(?i)digit|scipy|numpy"),
    MODULUS(
        "(?i)(?:modulus|irreducible|(?:prim|irr|min|defining)\\w*[ _]?poly\\w*|\\bgf\\(\\w+, ?\\d+,)(?![^^]*\\^|.*conway)"),
    TRANSPOSED(
        "(?i)transpos|\\b(?-i:[GH])[_.^]?t\\b|(?:is|are|as) (?:an? |the )?column|rows?[ -]first"),
    IDENTITY(
        "[\\[(=] ?(?:I(?:_[\\w-]+|\\d+)?|eye\\(\\w+\\))[\\s\\\\,]*(?:\\||mid|[ ,])[\\s\\\\,]*-?[A-Z]\\b|\\b[A-Z][\\^T']* ?(?:\\||\\\\mid) ?I(?:_|\\b)"
            + "|(?i)identity.{0,30}(?:omit|left out)|(?:without|omit).{0,20}identity");

    private final String regex;

    Topic(String regex) {
      this.regex = regex;
    }

    static List<Topic> in(String text) {
      return Stream.of(values()).filter(topic -> Regex.has(text, topic.regex)).toList();
    }
  }

  /** A line on which "mod 7" or "Z_3" is a matter of positions. */
  private static final String POSITIONS =
      "(?i)^(?!.*(?:entri|arithmetic|over)).*(?:cosets|indices|shifts|group)";

  private static final String OF_A_CODE = "(?i)(?:generat\\w+|check)[ _]poly|\\b[gh]\\(x\\)|weight";
  private static final int KEPT = 1000;

  /** The latest mention of each order: 0 for a field that need not be GF(2), -1 for an entry. */
  private final Map<Integer, Text> fields = new LinkedHashMap<>();

  private final Map<List<Integer>, Text> polynomials = new LinkedHashMap<>();
  final Map<Topic, Text> topics = new EnumMap<>(Topic.class);

  /** Titles repeat but for their numbers, so the topics are kept by the form of a text. */
  private Map<String, List<Topic>> forms = new HashMap<>();

  Set<Role> roles = EnumSet.noneOf(Role.class); // Those that the file gives its matrices.
  Set<String> labels = new LinkedHashSet<>(); // Those of the first few.
  long items; // How many matrices, lists and statements there are.
  boolean partial; // Whether the input goes on, unsurveyed.

  /** A survey that goes on from this one with mentions of its own. */
  FirstPass copy() {
    FirstPass copy = new FirstPass();
    copy.fields.putAll(fields);
    copy.polynomials.putAll(polynomials);
    copy.topics.putAll(topics);
    copy.forms = forms;
    copy.roles = roles;
    copy.labels = labels;
    copy.items = items;
    return copy;
  }

  /** Searches all the lines without parsing them, and says whether their rows hold only bits. */
  boolean skim(Lines lines) {
    boolean bits = true;
    for (Text line = lines.next(); line != null; line = lines.next()) {
      boolean other = false;
      for (int i = 0; bits && !other && i < line.text().length(); i++) {
        char c = line.text().charAt(i);
        other = c == '-' || (c > '1' && Character.isLetterOrDigit(c));
      }
      bits &= !other || line.fits("[#%/].*|[-=]+|[^=]*\\p{L}{3}[^=]*|\\w+ *=[^\\[2-9]*|.*=[^\\[]*");
    }
    return bits;
  }

  /** Searches the stretches of a line that have words. Most of a file is rows, which have none. */
  void search(Text line) {
    String raw = line.raw();
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      boolean word = c > '@' && i > 0 && Character.isLetter(c) && raw.charAt(i - 1) > '@';
      if (word || c == '%' || (c > '<' && (c > '~' || "=_pqxF".indexOf(c) >= 0))) {
        int from = Math.max(0, i - 80);
        i = Math.min(raw.length(), i + InputLimits.PHRASE);
        searchStretch(line.with(raw).part(from, i));
      }
    }
  }

  private void searchStretch(Text stretch) {
    String text = Latex.unmarked(Characters.normalise(stretch.text()));
    forms = forms.size() > 10 * KEPT ? new HashMap<>() : forms;
    String form =
        Regex.replace(text, "[3-9]\\d*|(?<!0)[12]\\d+|(?<=[\\[,])[01](?:, ?[01]){4,}+", "3");
    for (Topic topic : forms.computeIfAbsent(form, Topic::in)) {
      for (Matcher found = Regex.matcher(text, topic.regex); found.find(); ) {
        Text mention = stretch.with(text).part(found.start(), found.end());
        switch (topic) {
          case FIELD -> fields.put(order(found, text), mention);
          case BINARY -> fields.put(2, mention);
          case TERNARY -> fields.put(3, mention);
          case QUATERNARY -> fields.put(4, mention);
          case SOME_FIELD -> fields.put(0, mention);
          case POLYNOMIAL -> addPolynomial(found, text, mention);
          default -> topics.putIfAbsent(topic, mention);
        }
        fields.remove(1);
      }
    }
  }

  /** The order that is mentioned, or 1 if there is none after all. */
  private static int order(Matcher found, String text) {
    String m = found.group("m");
    // F_3^4 is a space, and "q = 3, 4" is a list.
    boolean called = found.group("call") != null || found.group("enclosed") != null;
    boolean keyed = m != null && found.group("key") != null && !found.group("power").contains(",");
    boolean raised = m != null && (called || keyed);
    if (raised && !Lexer.isDigits(m)) {
      return 0;
    }
    int q = FieldNotation.order(found.group("p"), raised ? m : null);
    boolean positions = found.group("ring") != null && Regex.has(text, POSITIONS);
    return FieldNotation.isOrder(q) && !positions ? q : 1;
  }

  /** A relation such as "a^2 = a + 1" is the polynomial that has all its terms on the left. */
  private void addPolynomial(Matcher found, String text, Text mention) {
    String right = found.group(2) == null ? "" : ("+" + found.group(2)).replace("+-", "-");
    String negated = right.replace('+', '#').replace('-', '+').replace('#', '-');
    List<Integer> sum = Expression.polynomial(found.group(1) + negated);
    boolean fits = sum != null && sum.get(0) != 0 && polynomials.size() < KEPT;
    if (fits && !Regex.has(text.substring(0, found.start()), OF_A_CODE)) {
      polynomials.putIfAbsent(sum, mention);
    }
  }

  /** Counts a matrix of which the file has no more to say. Its field is a mention too. */
  void count(Draft draft) {
    items += draft.is(Standing.PART) ? 0 : 1;
    if (!draft.is(Standing.ASIDE) && draft.parts.isEmpty() && labels.size() < 8) {
      labels.add(draft.label());
    }
    if (draft.is(Standing.CODE) && draft.ownRole() != null) {
      roles.add(draft.ownRole());
    }
    boolean counts = draft.is(Standing.CODE) && (draft.survey == null || draft.survey == this);
    if (counts && draft.field != null) {
      Text place = draft.field.place();
      fields.computeIfAbsent(draft.field.q(), q -> place.with(q == 0 ? "?" : "GF(" + q + ")"));
    } else if (counts) {
      draft.grid.tokens.stream()
          .filter(Entries::isAboveOne)
          .forEach(x -> fields.putIfAbsent(-1, x));
    }
  }

  /** The options that take one of the matrices. */
  String choice() {
    return "--matrix " + Characters.printable(String.join(" or --matrix ", labels));
  }

  /** Whether a draft is one of the codes that the user asks for. */
  boolean selects(Draft draft, ReadOptions options) {
    if (options.matrix() != null) {
      return (draft.start.line() == 0 && draft.fault != null)
          || List.of(draft.label(), "" + draft.start.line()).contains(options.matrix());
    }
    boolean wanted = !roles.contains(options.role()) || Regex.has(draft.label(), "^\\p{Lu}");
    return switch (draft.standing) {
      case CODE -> true;
      case SPARE -> roles.isEmpty() || (options.role() != null && wanted);
      case ASIDE -> items == 1 || options.format() == Format.WORDS;
      case PART -> false;
    };
  }

  /** The first mention, from a line on, of an order that passes a test; or null. */
  Text field(int line, IntPredicate order) {
    for (var mention : fields.entrySet()) {
      if (mention.getValue().line() >= line && order.test(mention.getKey())) {
        return mention.getValue();
      }
    }
    return null;
  }

  /** The mention of another modulus than this extension field's, or null. */
  Text otherModulus(Field field) {
    for (var mention : polynomials.entrySet()) {
      var reduced = mention.getKey().stream().map(c -> Math.floorMod(c, field.characteristic()));
      try {
        if (!FieldNotation.of(field.order(), reduced.toList()).equals(field)) {
          return mention.getValue();
        }
      } catch (IllegalArgumentException reducible) {
        // It is no modulus of this field.
      }
    }
    return field.order() > 4 ? topics.get(Topic.MODULUS) : null;
  }
}
