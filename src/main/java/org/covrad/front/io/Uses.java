package org.covrad.front.io;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.notation.Regex;

/**
 * Tells whether an expression that is not understood only uses the matrices in it. Just the uses
 * listed here are harmless. Any other call that is given a matrix, one of its rows or its code may
 * change it or make another of it, whatever the call or its result is named.
 */
final class Uses {
  private static final int MOST_CALLS = 100;

  /** A matrix or a code, perhaps transposed; and what may be a vector. */
  private static final String MATRIX = "([§©®]\\d+)'?";

  private static final String VECTOR = "(?:[¶¿]\\d+|\\b[a-z]\\w*+(?![(.]))'?";
  private static final String TRANSPOSE = "(?<=\\d)(?:\\.T\\b|\\.'|\\.transpose\\(\\))";

  /** An entry, a row or a column. A range or a list of indices would give another matrix. */
  private static final String INDEX =
      "[§®¶](\\d+)'?[\\[(](?:(?:[a-z]\\b|\\d+|row|col|end|pos|[¶¿]\\d+|[-+,])|(?<![\\w]):(?!\\w))++[\\])]";

  /** A matrix times a vector is a word, and one times a transpose is a test. */
  private static final String PRODUCT =
      VECTOR + "[*@]" + MATRIX + "|" + MATRIX + "[*@](?:" + VECTOR + "|[§®]\\d+')";

  private static final String CALL =
      "((?:[§©®¶¿]\\d+'?\\.)?)(?:\\w+\\.){0,9}(?<![\\w§©®¶¿])([A-Za-z_]\\w*+)?(?:\\(([^()]*+)\\)|(?<=\\d'?\\.\\w{1,30})(?![(.\\w]))";

  /** Calls that give a number, a text or a group. */
  private static final String QUESTION =
      "(?i)[fs]?print\\w*|disp\\w*|show|latex|str|repr|format|\\w*2str|assert\\w*|save\\w*|to_?(?:csv|file)|dump\\w*|\\w*write\\w*|imshow|imagesc|plot|spy"
          + "|len|size|sizeof|shape|ndim|dtype|numel|nnz|count\\w*|all|any|allclose|array_equal|det|n(?:umber_?of_?)?(?:rows|col(?:umn)?s)|is_?\\w+"
          + "|set_immutable|(?:base_?)?(?:ring|field)|alphabet|cardinality|rate|redundancy|spectrum|parameters|information_?set|pivots"
          + "|\\w*(?:rank|length|dimensions?(?:mat)?|group(?:_gens)?|(?:weights?|distance|radius|distribution|enumerator)(?:codeword)?)";

  /** Calls that give words, and calls that give another matrix of the same code. */
  private static final String WORDS =
      "(?i)(?:en|de)cod\\w*|\\w*_(?:en|de)code|\\w*(?:synd|syndromes?|leaders?)(?:_?table)?|(?:code|minimum_?|all_?|random_?)?words?|random(?:_element)?|sum|max|min|elements";

  private static final String VIEW =
      "(?i)\\w*(?:generator|check)_?mat(?:rix)?|generators|gens|basis|echelon_?form|rref|gen2par";

  /** Calls that hand on what they are given. */
  private static final String PLAIN =
      "|mod|rem|list|tuple|int|join|enumerate|zip|range|(?:as)?array|vector|if|for|while|in|not|return";

  private static final String MAKES_CODE =
      "(?i).*(?:code|dual|punctur|shorten|extend|direct_?sum|hull|span|space|kernel).*";

  private Uses() {}

  /** What is left of a statement, or of "=" and a value. Other calls refuse their matrices. */
  static String rest(String value, Calls calls) {
    String text = value.length() > InputLimits.PHRASE ? "" : value;
    // A flat list is a word, or a row of some matrix.
    for (Draft draft : calls.touched(text)) {
      text = draft.is(Standing.ASIDE) ? text.replaceAll("§(?=" + draft.mark + "\\b)", "¶") : text;
    }
    String before = null;
    for (int round = 0; round < MOST_CALLS && !text.equals(before); round++) {
      before = text;
      text = Regex.replace(text, TRANSPOSE, "'");
      text = Regex.replace(text, "\\b(?:np\\.|numpy\\.)?[Tt]ranspose(?:dMat)?\\((.\\d+)\\)", "$1'");
      text = Regex.replace(text, "\\b(?:np|numpy)\\.(?:dot|matmul)\\(([^(),]+),", "($1*");
      text = Regex.replace(text, "\\.dot\\(([^()]+)\\)", "*$1");
      text =
          Regex.replace(
              Regex.replace(text, INDEX, "¶$1"), "#[§©®¶¿]\\d+|\\bmap(?=\\((?:str|int),)", " ");
      text = Regex.matcher(text, PRODUCT).replaceAll(product -> weak(product.group()));
      text =
          text.equals(before) ? Regex.matcher(text, CALL).replaceFirst(c -> call(c, calls)) : text;
    }
    calls.refuseIf(
        value.length() > InputLimits.PHRASE
            || Regex.has(text, "\\w[(<].*[§©®¶]|[§©®¶]\\d+\\.\\w+\\(|¶\\d+\\+[¶\\[]"),
        value);
    return text;
  }

  private static String call(MatchResult call, Calls calls) {
    String name = Objects.requireNonNullElse(call.group(2), "");
    String given = call.group(1).replace(".", ",") + Objects.requireNonNullElse(call.group(3), "");
    if (Regex.fits(name, PLAIN)) {
      return " " + given.replaceAll(",(?:\\w+=?[\\w.]*)?$", "");
    } else if (Regex.fits(name, VIEW) && Regex.fits(given, "[§©®]\\d+(?:,[\\w\"=]*)*")) {
      return given.replaceFirst(".(\\d+).*", "®$1");
    } else if (Regex.fits(name, QUESTION)) {
      // What is asked of a code must be asked of the literal's own.
      boolean measures = Regex.has(name, "(?i)radius|minimum_?distance|distribution");
      calls.refuseIf(
          measures && !Regex.fits(given, "(?:[§©®]\\d+)?(?:,[\\w\"=.]*)*|[^§©®¿]*"), given);
      return "0";
    }
    // A code cannot be changed, so a call that is given one does no harm if its result is dropped.
    boolean dropped = call.start() == 0 && !Regex.has(given, "[§¶]");
    boolean makes = Regex.fits(name, MAKES_CODE);
    calls.refuseIf(
        !Regex.fits(name, WORDS) && (makes || !dropped), makes ? given : given.replace('¿', '?'));
    return weak(given);
  }

  /** The marks of a text, as those of something that is computed from the literals. */
  static String weak(String text) {
    Stream<String> marks =
        Regex.matcher(text, "(?<=[§©®¶¿])\\d+").results().map(MatchResult::group);
    return marks.distinct().limit(9).map("¿"::concat).reduce(String::concat).orElse("x");
  }
}
