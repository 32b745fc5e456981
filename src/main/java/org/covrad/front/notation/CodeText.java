package org.covrad.front.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import org.covrad.LinearCode;

/**
 * Reads a code that is written as in Python, such as {@code bch(127, 13).extended()}. It knows the
 * names of {@link Construction}, integers, lists and text, and it evaluates nothing. A polynomial
 * may go without quotes.
 */
public final class CodeText {
  private static final int MAX_DEPTH = 3; // That of the coefficients of a quasi-cyclic code.
  private static final String WORD =
      "\"[^\"]*\"|'[^']*'|(0|-?[1-9]\\d*+)(?=\\s*(?:[,)\\]]|$))|((?:[^,()\\[\\]=]++|\\([^,()]*+\\))++)";

  private String rest;
  private Matcher taken;

  private CodeText(String text) {
    rest = Characters.normalise(text).strip();
  }

  /** The code that the text describes. All of the text is read before anything is built. */
  public static LinearCode parse(String text) {
    CodeText reader = new CodeText(text);
    Construction constructor = reader.call(Construction.CONSTRUCTORS);
    List<Construction> methods = new ArrayList<>();
    while (!reader.rest.isEmpty()) {
      reader.expect(reader.take("\\."), "'.'");
      methods.add(reader.call(Construction.METHODS));
    }
    LinearCode code = constructor.code();
    for (Construction method : methods) {
      code = method.applyTo(code);
    }
    return code;
  }

  private Construction call(Map<String, String> known) {
    Set<String> names = new TreeSet<>(known.keySet());
    expect(take("(?:" + String.join("|", names) + ")\\b"), "one of " + String.join(", ", names));
    String name = taken.group();
    List<String> parameters = List.of(known.get(name).split(", ", -1));
    String signature = name + "(" + known.get(name) + ")";
    Map<String, Object> arguments = new HashMap<>();
    expect(take("\\("), "'('");
    for (int index = 0; !take("\\)"); expect(take(",|(?=\\))"), "',' or ')'")) {
      index = take("(\\w+)\\s*=") ? -1 : index < 0 ? parameters.size() : index;
      boolean due =
          index < 0 || (index < parameters.size() && parameters.get(index).matches("\\w+"));
      expect(due, "')' or a named argument of " + signature);
      String key = index < 0 ? taken.group(1) : parameters.get(index++);
      Construction.require(parameters.contains(key), "%s has no argument %s", signature, key);
      boolean first = arguments.put(key, value(0)) == null;
      Construction.require(first, "%s is given %s twice", signature, key);
    }
    return new Construction(name, arguments);
  }

  private Object value(int depth) {
    if (depth < MAX_DEPTH && take("\\[")) {
      List<Object> list = new ArrayList<>();
      for (; !take("\\]"); expect(take(",|(?=\\])"), "',' or ']'")) {
        list.add(value(depth + 1));
      }
      return list;
    }
    expect(take(WORD), "a number, a polynomial or a list");
    String word = taken.group().strip();
    return taken.group(1) != null
        ? new BigInteger(word)
        : word.replaceAll("^([\"'])(.*)\\1$", "$2");
  }

  /** Passes over a match and the spaces after it, if it is there. */
  private boolean take(String regex) {
    taken = Regex.matcher(rest, regex);
    boolean found = taken.lookingAt();
    rest = found ? rest.substring(taken.end()).stripLeading() : rest;
    return found;
  }

  private void expect(boolean found, String what) {
    String place = rest.isEmpty() ? "the end" : Characters.quote(rest);
    Construction.require(found, "expected %s at %s", what, place);
  }
}
