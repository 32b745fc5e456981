package org.covrad.front.io.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;
import org.covrad.front.notation.FieldNotation;

/** The fields that a file speaks of, in any notation and for any reason. */
final class FieldMentions {
  /** How much the mention of a field says of a matrix. */
  private enum Weight {
    PLAIN,
    /** Nothing, if the file says that its code is binary: those are often built from others. */
    ASIDE,
    /** GAP's Z(q), or another matrix's entry: nothing, for a matrix whose entries show a field. */
    ELEMENT
  }

  /** The order is 0 for a field that is not GF(2), or may not be. */
  private record Mention(int q, Weight weight) {}

  /** A mention of another field than the one that a matrix is taken to be over. */
  record OtherField(int q, Token hint) {}

  private static final List<String> NUMBERS =
      List.of("two", "three", "four", "five", "six", "seven", "eight", "nine");
  private static final Map<String, Integer> ADJECTIVES =
      Map.of("bin", 2, "ter", 3, "tet", 3, "tri", 3, "qua", 4, "hex", 4, "qui", 5, "sep", 7);
  private static final Pattern FIELD =
      Pattern.compile(
          """
          (?: (?<![\\p{L}\\d])
              (?: (?<maker> (?i: GF | Finite_?Field | Galois_?Field ) | FF?(?!\\d) )   # GF(9), F_3
                  [\\s_}]{0,20} (?<open> [({\\[] \\s{0,9} )?
                | (?<key> (?i: (?:base_?)?field | alphabet | char(?:acteristic)? | q(?![-_]\\d) | gf | ^order ) )
                  (?i: [\\s_"':=>{(,-] | of | with | has | is | order | size | cardinality | in\\s\\w ){1,20}
                | (?: (?<= (?i: over | in | from | field | of ) [\\s:]{1,3} ) | (?= \\w+ -linear ) ) (?: FF? | Z )
                | (?<element> Z\\( )
                | ^p\\s | p["']? \\s{0,3} :?[:=] \\s{0,3}
                | (?i: [pb]?mod(?:ulo|ulus)? | base(?!64) | radix | prime ) [-\\s{}(~\\\\:=>]{0,9}
                | ZZ? [\\s}]{0,9} [_/] [\\s{(]{0,9} | (?: Zmod | Integer\\w{1,7} ) \\( )
            | [\\])] _\\{?                                                          # [7,4]_3
            | (?<remainder>
                [\\])A-Z] \\s{0,3} % \\s{0,3} (?= \\d+ \\s* (?:[\\]),;=\\#]|for|$) )
              | \\b (?:mod|rem|remainder|gf[a-z]{2,8}) \\( .{1,60}? , \\s? (?= \\d+ \\) ) )
            | (?<![\\w.]) (?= \\w{1,5} (?: -ary | -element | \\s Element(?:en|os) | \\s éléments ) ) )
          (?<p> \\d{1,9} | (?<!\\p{L}) (?: two | three | four | five | seven | eight | nine ) )
          (?! [\\p{L}\\d&&[^Z]] | \\.\\d | -ary \\s (?:[PF]SK|[PQ]AM|modulation) )
          (?: (?<power> \\^ | \\*\\* | ,\\s? ) \\{? (?<m> \\d{1,2} | \\p{L} ) )?
          | (?<!\\p{L})                                                             # no number
            (?: (?i: (?<other> non-?\\s?binary | odd \\s characteristic
                  | (?:field|alphabet|gf|q) (?:[\\s_]?(?:order|size))? :\\s (?:\\[\\.|unknown) )
                | (?<adjective> (?:bin|tern|quatern|quin|septen) [aä]i?r \\p{L}{0,3}
                  | (?:tetra|hexa)code | trits? ) (?= \\b | _ | code ) (?! \\s (?:operator|search|tree) ) )
              | (?i: GF | FiniteField ) \\s{0,20} [({] \\s? \\p{L} | F [\\s}]{0,20} _\\{? [qp]\\b
              | [qp] \\s? -ary | q (?:,\\s?\\w){0,3} [)\\]] \\s? =
              | (?i:alphabet) [^{]{0,20} \\{ \\d,\\s? \\d,\\s? [^\\s}]
              | (?i:alphabet|entries|symbols|over) [^\\d\\[(]{1,20} (?:0,?\\s?1,?\\s?2|-1,\\s?0,\\s?1) \\b )
          """,
          Pattern.COMMENTS);
  private static final Pattern BINARY = Pattern.compile("(?i)(?<!\\ba )\\b(?:bits?|BCH|Goppa)\\b");

  /** A line on which another field is what a binary code was made from. */
  private static final Pattern BUILT_FROM =
      Pattern.compile(
          "(?i)image|subfield|concatenat|trace|expan[ds]|roots|zeros|residue"
              + "|(?<!non-?|not a |unlike (?:a |the )?)binary (?:\\S+ ){0,3}code\\b");

  /** What makes the next "mod 7" or "Z_3" a matter of positions. */
  private static final Pattern NO_ALPHABET =
      Pattern.compile(
          "(?i)\\b(?:(?:cosets|ind(?:ex|ices)|subscripts|shifts|automorphism|invariant under|qubits|gray)"
              + "(?!.*(?:entri|arithmetic|coeffic))[^,;.]*)$");

  /** Arithmetic on vectors, in a line of a program. */
  private static final Pattern ON_VECTORS = Pattern.compile("[*@]|\\][\\])]\\s*%|\\b[A-Z]|dot|sum");

  /** An index, or a row of numbers, after which "%" starts a comment. */
  private static final Pattern ON_AN_INDEX =
      Pattern.compile("\\b[ijkn]\\b|^\\s*\\[[\\d\\s]*\\]\\s*%");

  /** A title that introduces its own code as binary. */
  private static final Pattern BINARY_TITLE =
      Pattern.compile(
          "(?i)\\W*(?:(?:[\\w-]+ ){1,2}matrix (?:of|for) |let +\\w +be |consider )?(?:(?:the|an?|this) )?"
              + "binary (?:\\S+ ){0,3}code\\b");

  /** What makes the next field that of the matrix. */
  private static final Pattern OF_THE_MATRIX =
      Pattern.compile(
          "(?i)(?:(?<!\\b(?:[a-bd-fi-z]|xi|alpha|beta) )over|(?:entries|symbols) (?:are )?(?:in|from))\\W*$");

  /** The latest of each. */
  private final Map<Mention, Token> fields = new LinkedHashMap<>();

  private boolean binary;

  void addAll(FieldMentions other) {
    fields.putAll(other.fields);
    binary |= other.binary;
  }

  /** Searches a line's plain text, and says whether it has the form of a mention. */
  boolean search(String text, Line line) {
    boolean bits = BINARY.matcher(text).find();
    binary |= bits;
    Matcher field = FIELD.matcher(text);
    if (!field.find()) {
      return bits;
    }
    boolean builtFrom = BUILT_FROM.matcher(text).find();
    int comment = Tokens.commentStart(text);
    do {
      if (!isUnrelated(field, text)) {
        addField(field, text, builtFrom, field.start() > comment, line);
      }
    } while (field.find());
    return true;
  }

  /** Whether what looks like a field is plainly about something else than entries. */
  private static boolean isUnrelated(Matcher found, String text) {
    if (found.group("remainder") != null) {
      int q = order(found);
      boolean ofBits = q > 4 && Integer.bitCount(q) == 1;
      return ofBits
          || (!ON_VECTORS.matcher(text).find() && (q > 5 || ON_AN_INDEX.matcher(text).find()));
    }
    String before = FileHints.before(found, text);
    return found.group().matches("(?:mod|Z).*")
        && NO_ALPHABET.matcher(before).find()
        && !OF_THE_MATRIX.matcher(before).find();
  }

  /** Whether a title says that its code is binary, so that other fields are other codes'. */
  static boolean saysBinary(String title) {
    return BINARY_TITLE.matcher(title).lookingAt() && FIELD.matcher(title).results().count() == 1;
  }

  private void addField(Matcher found, String text, boolean builtFrom, boolean comment, Line line) {
    int q = order(found);
    boolean key = found.group("key") != null;
    boolean named = key || found.group("maker") != null || found.group().startsWith("F");
    binary |= q == 2 && found.group("element") == null && found.group("maker") == null;
    // Binary codes are built from GF(2^m), and other large numbers may be no field at all.
    boolean incidental =
        !key
            && found.group("other") == null
            && (named ? q != 2 && Integer.bitCount(q) <= 1 : q == 0 || q > 5);
    if ((q != 0 && !FieldNotation.isOrder(q)) || (incidental && builtFrom)) {
      return;
    }
    boolean passing =
        (comment || !named) && !OF_THE_MATRIX.matcher(FileHints.before(found, text)).find();
    boolean aside = incidental && (q == 0 || passing);
    Weight weight =
        found.group("element") != null ? Weight.ELEMENT : aside ? Weight.ASIDE : Weight.PLAIN;
    fields.put(new Mention(q, weight), FileHints.hint(line, found));
  }

  private static int order(Matcher found) {
    String p = found.group("p");
    if (p == null) {
      String word = found.group("adjective");
      return word == null ? 0 : ADJECTIVES.get(word.substring(0, 3).toLowerCase(Locale.ROOT));
    }
    if (!Tokens.isDigits(p)) {
      return NUMBERS.indexOf(p) + 2;
    }
    // F_3^4 is a space, and "q = 3, 4" is a list.
    String power = found.group("power");
    boolean enclosed = found.group("open") != null || found.group("element") != null;
    String m = found.group("m");
    boolean raised =
        power != null
            && (power.startsWith(",")
                ? enclosed && Tokens.isDigits(m)
                : enclosed || found.group("key") != null);
    return raised && !Tokens.isDigits(m) ? 0 : FieldNotation.order(p, raised ? m : null);
  }

  /** Takes note of an entry that GF(2) does not hold, in a matrix that names no field. */
  void addEntry(Token entry) {
    fields.putIfAbsent(new Mention(0, Weight.ELEMENT), new Token(entry.text(), entry.place()));
  }

  /**
   * A hint against taking the least field that holds a matrix, or null.
   *
   * @param shown the order of the field that GAP's notation shows; 0 for a matrix of 0 and 1
   */
  Token againstLeastField(int shown) {
    for (Map.Entry<Mention, Token> entry : fields.entrySet()) {
      int q = entry.getKey().q();
      Weight weight = entry.getKey().weight();
      boolean other = shown == 0 ? q != 2 : q > shown && q % shown == 0 && weight != Weight.ELEMENT;
      boolean excused = binary || (q == 0 && fields.containsKey(new Mention(2, Weight.PLAIN)));
      if (other && !(weight == Weight.ASIDE && excused)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** The largest other field that has been named since a loose claim, or null. */
  OtherField namedSince(FieldClaim claim) {
    OtherField largest = null;
    for (Map.Entry<Mention, Token> entry : fields.entrySet()) {
      int q = entry.getKey().q();
      int since = entry.getValue().place().line() - claim.place().line();
      if (entry.getKey().weight() != Weight.ELEMENT
          && (entry.getKey().weight() == Weight.PLAIN || claim.q() != 2)
          && q > (largest == null ? 0 : largest.q())
          && q != claim.q()
          && (since > 0 || (since == 0 && claim.q() % q != 0))) {
        largest = new OtherField(q, entry.getValue());
      }
    }
    return largest;
  }
}
