package org.covrad.front.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.Draft.Parameters;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;
import org.covrad.front.notation.Regex;

/**
 * What the titles and comments above a matrix state. Only set phrases count: a comment may well
 * speak of another code, or of the field that a binary code was built from.
 */
final class Heading {
  private static final String PARAMETERS =
      "\\[ *(?<n>\\d{1,18}) *, *(?<k>\\d{1,18}) *(?:, *(?<d>\\d{1,9}) *|,[^\\[\\],]{1,20})?\\]";
  private static final String KIND =
      "(?i)(?:generat(?:or|ing)|parity[- _]?check|check)[ _]?mat(?:ri(?:x|ces))?";

  /** The first line of a code as Magma prints it, under which a matrix must follow. */
  static final String MAGMA =
      "(?:\\[\\d+\\]: *)?" + PARAMETERS + "[^\\[\\]]*Linear +Code +over +\\S.*";

  /** Names that give a role: G, H_1, Hx, gen_mat, PARITY_CHECK_MATRIX. */
  private static final String NAME =
      "(?i)(?:(?-i:[GH])|generator|(?:gen|parity|check)(?=_?mat)|pcm|parity_?check|h(?=_?[xz]))"
          + "(?:_?mat(?:rix)?)?(?:sys|std|[xz]|\\d+|_\\w+)?";

  private static final String SPEAKS = "^[^=]*?" + KIND;
  private static final String STATES = "(?i)(?:an? |the )?" + KIND + "(?:\\W.*)?";
  private static final String LEADS_UP =
      KIND
          + "(?: \\w)?(?: ?\\([^()]*\\)+)?(?: (?:of|for) [^.,=]*)?(?: is)?(?: given by)?(?: \\w ?)?[:=]?$";
  private static final String LABEL = "(?:.*(?i:matrix) )?(\\w+)(?: ?\\([\\dx ]+\\))?:?";
  private static final String DUAL =
      "(?i)dual(?<!\\p{L}dual|self.?dual)(?![- ](?:contain|distance))|orthogonal (?:complement|code)|perp\\b|⊥";

  /** Words after which a phrase may be about another matrix or code. */
  private static final String ELSEWHERE =
      "(?i)image|subfield|concatenat|unlike|compar|transpos|its columns|identity|generat.*check|check.*generat"
          + "|\\b(?:from|into|to|not?|than|other)\\b|\\bsee\\b.*(?:code|matri)";

  private static final String SUBJECT =
      "(?i)(?:(?:.*matrix(?: \\w)?|[GH]|Construction) (?:of|for) |let \\w+ be |consider |\\w+ is (?=an? )|\\w+ ?\\d*[:.] )?";
  private static final String TITLE_WORDS =
      "(?!.*(?:exten|shorten|punctur|\\].*\\[\\d+,.*code))(?:(?!(?:is|of|with|by|in|and|on) )[\\w-]+ ){0,4}";
  private static final String CODE =
      "(?i)(?=.*(?:code|matrix)|\\[[^\\]]*\\]$)" + SUBJECT + TITLE_WORDS + PARAMETERS + ".*";
  private static final String BINARY =
      SUBJECT
          + "(?:(?:the|an?|this) )?binary (?:\\S+ ){0,3}code\\b.*|.*\\bbit \\w (?:of [\\w ]+)?is row.*";
  private static final String NOT_LINEAR =
      "(?i).{0,9}[\\[(]\\d.*(?:quantum code|additive code|over IntegerRing).*|stabili[sz]er matrix:?";
  private static final String PAIR =
      "(?:^[\\w ]{3,20}: )?(\\w)(?: *(?::?=|:) *| (?=\\d+$))(\\d{1,9})(?:(?:\\^|\\*\\*)(\\d))?(?:$|[.,;]++ *+(?!\\d)| +(?=\\w *[:=]))";
  private static final String OVER =
      "(?i)(?:(?<line>^field *[:=])|(?:code|matrix|matrices|\\]),? +(?:[A-Z] +)?(?:is +)?(?:defined +)?over(?! +\\d))"
          + " *(?:the )?(?:(?:finite )?field (?:(?:in \\w+ )?of (?:size|order) )?)?"
          + "(?:(?:(?:GF|F)_?)?\\(?(?<p>\\d{1,30}+)(?:(?<![_F]\\d{1,9})(?:\\^|\\*\\*|(?<=\\(\\d{1,9}), ?)(?<m>\\d{1,9}))?+(?!\\^))?";
  private static final String MODULUS =
      "(?i)(?:^(?:primitive|irreducible|defining)[ _]polynomial|(?:^|[,)] ?(?:with )?)modulus|PrimitiveP\\(\\w\\))"
          + " *(?:is|[:=])? *(?:\\w\\(\\w\\) *=)?(.*?\\^.*?) *(?:Format:.*|[.:;])?$";
  private static final String RESULT =
      "^(?!code\\W+\\w+:).*(?:distribution|spectrum|enumerator|words?\\b|message|syndrome|received|leader|automorphism|group|radius|distance|hole|polynomial)";

  /** A line without words or a label is typesetting, and leaves the title above it in force. */
  private static final String WORDS = "(?<![\\\\\\p{L}])\\p{L}{3}|^[GH]";

  private static final String MARKS = "^[#%/*\"\\s]+|[\\s,;\"](?<![\\s,;\"].)[\\s,;\"]*+$";

  final Draft facts = new Draft(Text.NOWHERE);
  private final Map<String, Integer> pairs = new HashMap<>();
  private List<Integer> modulus = List.of();
  private String title = ""; // The last line with words, without its markup.
  private boolean result; // That line speaks of a result.
  boolean titled; // A line that is no comment has been read.
  boolean magma; // A header of Magma's has been read.

  /** The role that a name gives by itself, or null. */
  static Role roleOf(String name) {
    boolean generator = name.startsWith("G") || name.startsWith("g");
    boolean named = Regex.fits(name, NAME) && !Regex.has(name, "(?i)dual|perp|inv|_t$|transp");
    return !named ? null : generator ? Role.GENERATOR : Role.PARITY_CHECK;
  }

  /** Whether it states something of a matrix, so that rows below it cannot go on from above. */
  boolean startsAnother() {
    boolean named = facts.name != null || roleOf(title.replace(":", "")) != null;
    boolean field = facts.field != null && facts.field.firm();
    return named || field || facts.role != null || facts.parameters != null;
  }

  /** Whether it speaks of one matrix. */
  boolean introduces() {
    return facts.namedRole != null || startsAnother();
  }

  boolean announcesMatrix() {
    boolean code = Regex.has(title, "(?i)^(?:\\S+ ){0,2}(?:code|matrix)\\b");
    return introduces() || (code && !announcesResult());
  }

  boolean announcesResult() {
    return result && !introduces();
  }

  boolean announcesWords() {
    return Regex.has(title, "(?i)^(?:all |the )?(?:code ?words|syndromes|coset leaders)\\b");
  }

  /** Gives a matrix what has been stated. */
  void describe(Draft draft) {
    boolean disputed = draft.namedRole != null && facts.ownRole() == draft.namedRole.other();
    Text doubt = draft.namedRole == null ? facts.roleDoubt : null;
    draft.roleDoubt = disputed ? facts.start.with(title) : doubt;
    draft.role = draft.role != null || disputed ? draft.role : facts.role;
    draft.namedRole = draft.namedRole != null ? draft.namedRole : facts.namedRole;
    draft.name = draft.name != null ? draft.name : facts.name;
    draft.parameters = draft.parameters != null ? draft.parameters : facts.parameters;
    draft.fault = draft.fault != null ? draft.fault : facts.fault;
    draft.integers = magma ? Integers.PRIME_FIELD : draft.integers;
    // A script's own field outweighs a loose phrase, and its variable q.
    boolean own = draft.field != null && draft.field.q() != 0;
    boolean variable = titled && pairs.containsKey("q");
    if (facts.field != null && (!own || (facts.field.firm() && !variable))) {
      draft.state(facts.field);
    }
    if (!modulus.isEmpty()) {
      draft.state(new Claim(0, modulus, facts.start, draft.field != null));
    }
  }

  /** Reads a title or a comment. */
  Heading read(Text line) {
    Matcher name = Regex.matcher(line.raw(), "[#%/\\s]+name:\\s*");
    if (name.lookingAt()) {
      facts.name = JsonCode.unquote(line.raw().substring(name.end()).strip());
      return this;
    }
    titled |= line.first() != Lexer.END;
    String text = Regex.replace(Latex.unmarked(line.head()), MARKS, "");
    String lower = text.toLowerCase(Locale.ROOT);
    boolean header = text.contains("Linear") && Regex.fits(text, MAGMA);
    // Each phrase is sought only beside its key word, as a file may have very many titles.
    boolean speaks = !header && lower.contains("mat") && Regex.has(text, SPEAKS);
    boolean field = lower.contains("over") || lower.contains("field");
    boolean binary = lower.contains("binary") || lower.contains("bit ");
    boolean other = text.contains("[") || text.contains("^");
    boolean own = header || ((speaks || field || binary || other) && !Regex.has(text, ELSEWHERE));
    boolean dual =
        !header && (speaks || other || lower.contains("matrix")) && Regex.has(text, DUAL);
    boolean states = speaks && own && !dual && Regex.fits(text, STATES);
    magma |= header;
    facts.start = line;
    if (!header && Regex.has(text, WORDS)) {
      // A line that leads up to a matrix only names its role, as G does. Other talk leaves a doubt.
      Role role = lower.contains("generat") != dual ? Role.GENERATOR : Role.PARITY_CHECK;
      Matcher label = Regex.matcher(text, LABEL);
      boolean doubt = speaks && own && !states && (dual || !Regex.has(text, LEADS_UP));
      title = text;
      result = Regex.has(lower, RESULT);
      facts.role = states ? role : facts.role;
      facts.roleDoubt = doubt ? line.with(text) : null;
      facts.namedRole =
          speaks && own ? role : !dual && label.matches() ? roleOf(label.group(1)) : null;
    }
    String why = "this is a quantum, additive or ring code, not a linear code over a field";
    facts.check(!Regex.fits(text, NOT_LINEAR), line, why);
    readParameters(text, own && !dual && text.contains("["), header);
    Matcher over = Regex.matcher(own && field ? text : "", OVER);
    boolean named = over.find() && (over.group("p") != null || over.group("line") != null || magma);
    if (named) {
      int q = over.group("p") == null ? 0 : FieldNotation.order(over.group("p"), over.group("m"));
      facts.state(new Claim(q, line, header || states || over.group("line") != null));
    } else if (own && binary && Regex.fits(text, BINARY)) {
      facts.state(new Claim(2, line, false));
    }
    Matcher given = Regex.matcher(own && text.contains("^") ? text : "", MODULUS);
    if (given.find() && (named || given.start() == 0)) {
      modulus = Objects.requireNonNullElse(Expression.polynomial(given.group(1)), modulus);
    }
    return this;
  }

  private void readParameters(String text, boolean bracketed, boolean header) {
    Matcher code = Regex.matcher(bracketed ? text : "", header ? MAGMA : CODE);
    if (code.matches()) {
      long n = Long.parseLong(code.group("n"));
      long k = Long.parseLong(code.group("k"));
      int d = code.group("d") == null ? 0 : Integer.parseInt(code.group("d"));
      boolean possible = n >= k && n >= (header || text.contains(" code ") ? 1 : 2);
      facts.parameters = possible ? new Parameters(n, k, d, facts.start) : facts.parameters;
    }
    for (Matcher pair = Regex.matcher(text, PAIR); pair.lookingAt(); ) {
      int value = pair.group(2).equals("0") ? 0 : FieldNotation.order(pair.group(2), pair.group(3));
      pairs.put(pair.group(1), value);
      if (pair.group(1).equals("q")) {
        facts.field = new Claim(Math.max(1, value), facts.start, true);
      } else if (pairs.containsKey("n") && pairs.containsKey("k")) {
        int d = pairs.getOrDefault("d", 0);
        facts.parameters = new Parameters(pairs.get("n"), pairs.get("k"), d, facts.start);
      }
      pair.region(pair.end(), text.length()).useAnchoringBounds(false);
    }
  }
}
