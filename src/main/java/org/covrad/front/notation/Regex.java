package org.covrad.front.notation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Regular expressions as plain strings. Each is compiled once, when it is first needed. */
public final class Regex {
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private Regex() {}

  public static Matcher matcher(CharSequence text, String regex) {
    return COMPILED.computeIfAbsent(regex, Pattern::compile).matcher(text);
  }

  /** Whether all of the text matches. */
  public static boolean fits(CharSequence text, String regex) {
    return matcher(text, regex).matches();
  }

  /** Whether some part of the text matches. */
  public static boolean has(CharSequence text, String regex) {
    return matcher(text, regex).find();
  }

  public static String replace(String text, String regex, String replacement) {
    return matcher(text, regex).replaceAll(replacement);
  }
}
