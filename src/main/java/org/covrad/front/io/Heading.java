package org.covrad.front.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * What the titles and comments above a matrix state. Only set phrases count: a comment may well
 * speak of another code, or of the field that a binary code was built from.
 */
final class Heading {
  private static final String PARAMETERS =
      "\\[ *(?<n>\\d{1,18}) *, *(?<k>\\d{1,18}) *(?:, *(?<d>\\d{1,9}) *|,[^\\[\\],]{1,20})?\\]";
  private static final String KIND =
      "(?:generat(?:or|ing)|parity[- _]?check|check)[ _]?mat(?:ri(?:x|ces))?";

  /** The first line of a code as Magma prints it, under which a matrix must follow. */
  static final Pattern MAGMA =
      Pattern.compile("(?:\\[\\d+\\]: *)?" + PARAMETERS + "[^\\[\\]]*Linear +Code +over +\\S.*");

  /** Names that give a role: G, H_1, Hx, gen_mat, PARITY_CHECK_MATRIX. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?!.*(?:dual|perp|inv|_t$|transp))(?:(?-i:[GH])|generator|(?:gen|parity|check)(?=_?mat)|pcm|parity_?check|h(?=_?[xz]))(?:_?mat(?:rix)?)?(?:sys|std|[xz]|\\d+|_\\w+)?");

  private static final Pattern ROLE = Pattern.compile("(?i)(?:an? |the )?" + KIND + "(?:\\W.*)?");
  private static final Pattern SPEAKS = Pattern.compile("(?i)^[^=]*?" + KIND);
  private static final Pattern LEADS_UP =
      Pattern.compile(
          "(?i)[^=]*"
              + KIND
              + "(?: \\w)?(?: ?\\([^()]*\\)+)?(?: (?:of|for) [^.,=]*)?(?: is)?(?: given by)?(?: \\w ?)?[:=]?");
  private static final Pattern LABEL =
      Pattern.compile("(?:.*(?i:matrix) )?(\\w+)(?: ?\\([\\dx ]+\\))?:?");
  private static final Pattern DUAL =
      Pattern.compile(
          "(?i)(?<!\\p{L}|self.?)dual(?![- ](?:contain|distance))|orthogonal (?:complement|code)|perp\\b|⊥");

  /** Words after which a phrase may be about another matrix or code. */
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(?i)image|subfield|concatenat|unlike|compar|transpos|its columns|identity|generat.*check|check.*generat|\\b(?:from|into|to|not?|than|other)\\b|\\bsee\\b.*(?:code|matri)");

  private static final String SUBJECT =
      "(?i)(?:(?:.*matrix(?: \\w)?|[GH]|Construction) (?:of|for) |let \\w+ be |consider |\\w+ is (?=an? )|\\w+ ?\\d*[:.] )?";
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?=.*(?:code|matrix)|\\[[^\\]]*\\]$)"
              + SUBJECT
              + "(?!.*(?:exten|shorten|punctur|\\].*\\[\\d+,.*code))(?:(?!(?:is|of|with|by|in|and|on) )[\\w-]+ ){0,4}"
              + PARAMETERS
              + ".*");
  private static final Pattern BINARY =
      Pattern.compile(
          SUBJECT
              + "(?:(?:the|an?|this) )?binary (?:\\S+ ){0,3}code\\b.*|.*\\bbit \\w (?:of [\\w ]+)?is row.*");
  private static final Pattern NOT_LINEAR =
      Pattern.compile(
          "(?i).{0,9}[\\[(]\\d.*(?:quantum code|additive code|over IntegerRing).*|stabili[sz]er matrix:?");
  private static final Pattern PAIR =
      Pattern.compile(
          "\\G(?:^[\\w ]{3,20}: )?(\\w)(?: *(?::?=|:) *| (?=\\d+$))(\\d{1,9})(?:(?:\\^|\\*\\*)(\\d))?(?:$|[.,;]++ *+(?!\\d)| +(?=\\w *[:=]))");
  private static final Pattern OVER =
      Pattern.compile(
          "(?i)(?:(?<line>^field *[:=])|(?:code|matrix|matrices|\\]),? +(?:[A-Z] +)?(?:is +)?(?:defined +)?over(?! +\\d)) *(?:the )?(?:(?:finite )?field (?:(?:in \\w+ )?of (?:size|order) )?)?"
              + "(?:(?:(?:GF|F)_?)?\\(?(?<p>\\d{1,30}+)(?:(?<![_F]\\d{1,9})(?:\\^|\\*\\*|(?<=\\(\\d{1,9}), ?)(?<m>\\d{1,9}))?+(?!\\^))?");
  private static final Pattern MODULUS =
      Pattern.compile(
          "(?i)(?:^(?:primitive|irreducible|defining)[ _]polynomial|(?:^|[,)] ?(?:with )?)modulus|PrimitiveP\\(\\w\\)) *(?:is|[:=])? *(?:\\w\\(\\w\\) *=)?(.*?) *(?:Format:.*|[.:;])?$");
  private static final Pattern MARKS = Pattern.compile("^[#%/*\"\\s]+|(?<![\\s,;\"])[\\s,;\"]++$");

  /** A line without words or a label is typesetting, and leaves the title above it in force. */
  private static final Pattern WORDS = Pattern.compile("(?<![\\\\\\p{L}])\\p{L}{3}|^[GH]");

  private static final Pattern NAME_LINE = Pattern.compile("[#%/\\s]+name:\\s*");
  private static final Pattern TITLE = Pattern.compile("(?i)(?:\\S+ ){0,2}(?:code|matrix)\\b.*");
  private static final Pattern RESULT =
      Pattern.compile(
          "(?i)(?!code\\W+\\w+:).*(?:distribution|spectrum|enumerator|words?\\b|message|syndrome|received|leader|automorphism|group|radius|distance|hole|polynomial).*");

  final Draft facts = new Draft(Place.NOWHERE);
  private final Map<String, Integer> pairs = new HashMap<>();
  private List<Integer> modulus = List.of();

  /** The last line with words, without its markup. */
  private String title = "";

  /** Whether a line that is no comment has been read, and whether that was a header of Magma's. */
  boolean titled;

  boolean magma;

  /** The role that a name gives by itself, or null. */
  static Role roleOf(String name) {
    return !NAME.matcher(name).matches()
        ? null
        : "Gg".indexOf(name.charAt(0)) >= 0 ? Role.GENERATOR : Role.PARITY_CHECK;
  }

  /** Gives a matrix a variable, whose name may tell its role. The first of each counts. */
  static void name(Draft draft, String name) {
    draft.variable = draft.variable == null && !name.isEmpty() ? name : draft.variable;
    draft.namedRole = draft.namedRole == null ? roleOf(name) : draft.namedRole;
  }

  /** Whether it speaks of one matrix. */
  boolean introduces() {
    return facts.namedRole != null || startsAnother();
  }

  /** Whether it states something of one, so that rows below it cannot go on from above. */
  boolean startsAnother() {
    return facts.role != null
        || roleOf(title.replace(":", "")) != null
        || facts.name != null
        || facts.parameters != null
        || (facts.field != null && facts.field.firm());
  }

  boolean announcesMatrix() {
    return introduces() || (TITLE.matcher(title).matches() && !announcesResult());
  }

  boolean announcesResult() {
    return !introduces() && RESULT.matcher(title).matches();
  }

  boolean announcesWords() {
    return title.matches("(?i)(?:all |the )?(?:code ?words|syndromes|coset leaders)\\b.*");
  }

  /** Gives a matrix what has been stated. */
  void describe(Draft draft) {
    boolean disputed = draft.namedRole != null && facts.ownRole() == draft.namedRole.other();
    draft.roleDoubt =
        disputed ? new Token(title, facts.start) : draft.namedRole == null ? facts.roleDoubt : null;
    draft.role = draft.role != null || disputed ? draft.role : facts.role;
    draft.namedRole = draft.namedRole != null ? draft.namedRole : facts.namedRole;
    draft.name = draft.name != null ? draft.name : facts.name;
    draft.parameters = draft.parameters != null ? draft.parameters : facts.parameters;
    draft.fault = draft.fault != null ? draft.fault : facts.fault;
    draft.integers = magma ? Integers.PRIME_FIELD : draft.integers;
    // A script's own field outweighs a loose phrase, and its variable q.
    boolean own = draft.field != null && draft.field.q() != 0;
    if (facts.field != null
        && !(own && (!facts.field.firm() || (titled && pairs.containsKey("q"))))) {
      draft.state(facts.field);
    }
    if (!modulus.isEmpty()) {
      draft.state(new Claim(0, modulus, facts.start, draft.field != null));
    }
  }

  /** Reads a title or a comment. */
  void read(Line line) {
    Matcher name = NAME_LINE.matcher(line.raw());
    if (name.lookingAt()) {
      facts.name = JsonCode.unquote(line.raw().substring(name.end()).strip());
      return;
    }
    titled |= line.first() != Lexer.END;
    String text = MARKS.matcher(Latex.unmarked(line.head())).replaceAll("");
    Place place = line.start();
    boolean header = text.contains("Linear") && MAGMA.matcher(text).matches();
    boolean own = header || !ELSEWHERE.matcher(text).find();
    boolean dual = !header && DUAL.matcher(text).find();
    magma |= header;
    facts.start = place;
    boolean role = !header && WORDS.matcher(text).find() && readRole(text, own, dual);
    Matcher code = (header ? MAGMA : CODE).matcher(own && !dual && text.contains("[") ? text : "");
    if (code.matches()
        && Long.parseLong(code.group("n"))
            >= Math.max(
                header || text.contains(" code ") ? 1 : 2, Long.parseLong(code.group("k")))) {
      int d = code.group("d") == null ? 0 : Integer.parseInt(code.group("d"));
      facts.parameters =
          new Draft.Parameters(
              Long.parseLong(code.group("n")), Long.parseLong(code.group("k")), d, place);
    }
    facts.check(
        !NOT_LINEAR.matcher(text).matches(),
        place,
        "this is a quantum, additive or ring code, not a linear code over a field");
    for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
      pairs.put(
          pair.group(1),
          pair.group(3) == null
              ? Integer.parseInt(pair.group(2))
              : FieldNotation.order(pair.group(2), pair.group(3)));
      if (pair.group(1).equals("q")) {
        facts.field = Claim.of(Math.max(1, pairs.get("q")), place);
      } else if (pairs.containsKey("n") && pairs.containsKey("k")) {
        facts.parameters =
            new Draft.Parameters(pairs.get("n"), pairs.get("k"), pairs.getOrDefault("d", 0), place);
      }
    }
    readField(own ? text : "", header || role);
  }

  /**
   * Says whether the line states the role. One that leads up to a matrix only names it, as G does,
   * and any other talk of a role leaves a doubt.
   */
  private boolean readRole(String text, boolean own, boolean dual) {
    title = text;
    Matcher label = LABEL.matcher(text);
    boolean states = own && ROLE.matcher(text).matches();
    boolean speaks = own && SPEAKS.matcher(text).find();
    Role role =
        text.toLowerCase(Locale.ROOT).contains("generat") != dual
            ? Role.GENERATOR
            : Role.PARITY_CHECK;
    boolean plain = !dual && (states || (speaks && LEADS_UP.matcher(text).matches()));
    facts.roleDoubt = speaks && !plain ? new Token(text, facts.start) : null;
    facts.namedRole = speaks ? role : label.matches() && !dual ? roleOf(label.group(1)) : null;
    facts.role = states && !dual ? role : facts.role;
    return states && !dual;
  }

  private void readField(String text, boolean firm) {
    Matcher over = OVER.matcher(text);
    boolean named = over.find() && (over.group("p") != null || over.group("line") != null || magma);
    if (named) {
      int q = over.group("p") == null ? 0 : FieldNotation.order(over.group("p"), over.group("m"));
      facts.state(new Claim(q, List.of(), facts.start, firm || over.group("line") != null));
    } else if (BINARY.matcher(text).matches()) {
      facts.state(Claim.of(2, facts.start).loosened());
    }
    Matcher found = MODULUS.matcher(text);
    List<Integer> given =
        found.find() && (named || found.start() == 0) && found.group(1).contains("^")
            ? Expression.polynomial(found.group(1))
            : null;
    modulus = given != null ? given : modulus;
  }
}
