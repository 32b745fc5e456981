package org.covrad.front.notation;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.regex.MatchResult;

/** Undoes what word processors do to text, and makes a file's text safe to show. */
public final class Characters {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

  private static final int QUOTED = 40;

  private Characters() {}

  /** The text with plain spaces, minus signs, quotes, digits and exponents. */
  public static String normalise(String typeset) {
    String text = typeset.replace("𝔽", "F").replace("ℤ", "Z").replace("ᵀ", "^T").replace("⊤", "T");
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String digits = c < 128 ? "" : SUBSCRIPTS.indexOf(c) >= 0 ? SUBSCRIPTS : SUPERSCRIPTS;
      if (digits.indexOf(c) >= 0) {
        boolean first = i == 0 || digits.indexOf(text.charAt(i - 1)) < 0;
        plain.append(!first ? "" : digits.equals(SUBSCRIPTS) ? "_" : "^").append(digits.indexOf(c));
      } else if (c < 128 || Character.getType(c) != Character.FORMAT) {
        plain.append(plain(c));
      }
    }
    return plain.toString();
  }

  /** The ASCII character that this one stands for, else itself. */
  public static char plain(char c) {
    if (c < 128) {
      return c == '\f' || c == 0x1a ? ' ' : c; // 0x1a ends a DOS file
    }
    if (c >= 0xff01 && c <= 0xff5e) { // full-width forms
      return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).charAt(0);
    }
    return switch (Character.getType(c)) {
      case Character.SPACE_SEPARATOR, Character.FORMAT -> ' ';
      case Character.DASH_PUNCTUATION -> '-';
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION -> '"';
      default -> c == '−' ? '-' : c == '×' ? 'x' : c;
    };
  }

  /** The text with control characters escaped, so that it stays on its line in a terminal. */
  public static String printable(String text) {
    return escape("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", text);
  }

  /** The text with JSON's escapes for the characters that match. */
  public static String escape(String characters, String text) {
    Function<MatchResult, String> units =
        x -> HexFormat.of().formatHex(x.group().getBytes(UTF_16BE));
    return Regex.matcher(text, characters)
        .replaceAll(units.andThen(x -> x.replaceAll("....", "\\\\\\\\u$0")));
  }

  /** A short piece of a file, for a message. */
  public static String quote(String text) {
    return "'" + printable(text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
  }
}
