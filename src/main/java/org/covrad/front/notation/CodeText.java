package org.covrad.front.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.LinearCode;

/**
 * Reads a code that is written as in Python, such as {@code bch(127, 13).extended()}. It knows the
 * names of {@link Construction}, integers, lists and text, and it evaluates nothing. A polynomial
 * may go without quotes.
 */
public final class CodeText {
  /** The rows of a quasi-cyclic code, with lists of coefficients, lie deepest. */
  private static final int MAX_DEPTH = 3;

  private static final Pattern NAME = Pattern.compile("\\s*(\\w+)");
  private static final Pattern KEYWORD = Pattern.compile("\\s*(\\w+)\\s*=");
  private static final Pattern QUOTED = Pattern.compile("\\s*(?:\"([^\"]*)\"|'([^']*)')");
  private static final Pattern BARE = Pattern.compile("(?:[^,()\\[\\]=]++|\\([^,()]*+\\))++");
  private static final Pattern DECIMAL = Pattern.compile("0|-?[1-9]\\d*");

  private final String text;
  private int at;

  private CodeText(String text) {
    this.text = Characters.normalise(text).strip();
  }

  /** The code that the text describes. All of the text is read before anything is built. */
  public static LinearCode parse(String text) {
    CodeText reader = new CodeText(text);
    Construction constructor = reader.call(Construction.CONSTRUCTORS);
    List<Construction> methods = new ArrayList<>();
    while (reader.at < reader.text.length()) {
      reader.expect('.');
      methods.add(reader.call(Construction.METHODS));
    }
    LinearCode code = constructor.code();
    for (Construction method : methods) {
      code = method.applyTo(code);
    }
    return code;
  }

  private Construction call(Map<String, List<String>> known) {
    int start = at;
    Matcher name = take(NAME);
    if (name == null || !known.containsKey(name.group(1))) {
      at = start;
      throw expected("one of " + String.join(", ", known.keySet()));
    }
    List<String> parameters = known.get(name.group(1));
    String signature = name.group(1) + "(" + String.join(", ", parameters) + ")";
    Map<String, Object> arguments = new HashMap<>();
    boolean named = false;
    expect('(');
    while (!take(')')) {
      Matcher keyword = take(KEYWORD);
      named |= keyword != null;
      int index = arguments.size();
      if (keyword == null
          && (named || index >= parameters.size() || parameters.get(index).equals("*"))) {
        throw expected("')' or a named argument of " + signature);
      }
      String parameter = keyword == null ? parameters.get(index) : keyword.group(1);
      if (!parameters.contains(parameter)) {
        throw new IllegalArgumentException(signature + " has no argument " + parameter);
      }
      if (arguments.put(parameter, value(0)) != null) {
        throw new IllegalArgumentException(signature + " is given " + parameter + " twice");
      }
      separator(')');
    }
    return new Construction(name.group(1), arguments);
  }

  private Object value(int depth) {
    if (depth < MAX_DEPTH && take('[')) {
      List<Object> list = new ArrayList<>();
      while (!take(']')) {
        list.add(value(depth + 1));
        separator(']');
      }
      return list;
    }
    Matcher quoted = take(QUOTED);
    if (quoted != null) {
      return quoted.group(quoted.group(1) == null ? 2 : 1);
    }
    Matcher bare = take(BARE);
    if (bare == null || bare.group().isBlank()) {
      throw expected("a number, a polynomial or a list");
    }
    String word = bare.group().strip();
    return DECIMAL.matcher(word).matches() ? new BigInteger(word) : word;
  }

  /** Takes a comma, unless the closing bracket comes next. */
  private void separator(char closing) {
    if (!take(',') && !text.startsWith(String.valueOf(closing), at)) {
      throw expected("',' or '" + closing + "'");
    }
  }

  private void expect(char symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Passes over spaces, and then over the symbol if it is there. */
  private boolean take(char symbol) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private IllegalArgumentException expected(String what) {
    String place = at == text.length() ? "the end" : Characters.quote(text.substring(at));
    return new IllegalArgumentException("expected " + what + " at " + place);
  }
}
