package org.covrad.front.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Pending;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;

/**
 * Refuses a matrix that a statement may change. Such a statement assigns to a part of the matrix,
 * or hands it to a call whose result is dropped. A name for one of its rows counts as the matrix.
 */
final class Changes {
  private static final String INDEX = "\\[(?:[^\\[\\]]|\\[[^\\[\\]]*+\\])*+\\]";
  private static final String GROUP = INDEX + "|\\((?:[^()]|\\([^()]*+\\))*+\\)";
  private static final String NAME = "(?<![\\w.])(?:self\\.)?(\\w++)";
  private static final Pattern STATEMENT = Pattern.compile("(?:" + GROUP + "|[^;])*+");

  /** The heads of the loops and conditions that a statement stands in. */
  private static final Pattern HEADS =
      Pattern.compile(
          "(?:(?:for|while|if|elif|else|try|def)\\b(?:"
              + GROUP
              + "|[^\\[(])*?"
              + "(?::(?!=)|\\bdo\\b|\\bthen\\b|\\{|(?<=\\))(?=\\s*(?:\\w+[\\[.]|for|if)))\\s*)*+");

  /** What gives new names to a matrix or its rows: "for row in G" or "row = G[0]". */
  private static final Pattern BINDING =
      Pattern.compile(
          "(?:\\bfor\\b([\\w, ()&]+?)(?:\\bin|\\bof|:) +(?!range)(?:\\w+\\((?:\\w+, ?)*?)?|^(\\w+)\\s*:?=\\s*(?=\\w+(?:"
              + INDEX
              + "|\\.T)*$))(\\w++)(?!\\()");

  private static final Pattern PART =
      Pattern.compile(NAME + "((?:\\s*(?:" + GROUP + ")|\\.\\w+)*+)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:"
              + PART
              + "\\s*,\\s*)*+"
              + PART
              + "\\s*(?<operator>[-+*/%^@|&]?:?=(?!=)|\\+\\+|--(?!.))");

  /** These change what they name, even where their result is used. */
  private static final Pattern IN_PLACE =
      Pattern.compile(
          "(?:\\(~|\\b(?:Add|Append|Remove|Unbind)\\(\\s*|^del |\\bout=)(\\w++)|"
              + NAME
              + "(?:"
              + INDEX
              + ")*+"
              + "\\.(?:add_|swap|rescale|set_|permute|append|extend\\(|insert|pop|remove|resize|fill)");

  private static final Pattern CALL =
      Pattern.compile("(?:\\w++(?:" + INDEX + ")*+\\.)*+(\\w++)\\(.*\\)");
  private static final Pattern OPERAND =
      Pattern.compile("(?:^|(?<!len)\\(|[,=])\\s*" + NAME + "(?:" + INDEX + ")*+\\s*(?=[.,)])");

  /** The calls that only show, keep or measure a matrix. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)\\w*(?:print|show|disp|view|write|save|dump|assert|plot|rank|kernel|space|echelon_?form)\\w*"
              + "|append|add|info|log|spy|len|length|size|n(?:rows|cols)|numberof\\w+|dimensions?|transpose|rref");

  private final Script script;
  private final Pending pending;
  private final Map<String, Claims> parts = new HashMap<>();

  Changes(Script script, Pending pending) {
    this.script = script;
    this.pending = pending;
  }

  /**
   * Refuses the matrix that the first statement of the text may change, and returns that
   * statement's length; or 0, if it changes none.
   *
   * @param answered whether a session shows the statement's result, which is then not dropped
   */
  int refuse(String text, Place place, boolean answered) {
    String statement = start(STATEMENT, text);
    for (Matcher binding = BINDING.matcher(statement); binding.find(); ) {
      Claims source = holding(binding.group(3));
      for (String name : binding.group(binding.group(1) != null ? 1 : 2).split("\\W+", -1)) {
        parts.compute(name, (key, old) -> parts.size() < InputLimits.STATEMENT ? source : null);
      }
    }
    String heads = start(HEADS, statement);
    List<String> targets =
        targets(statement.substring(heads.length()).strip(), !heads.isEmpty(), answered);
    targets.forEach(script::forget);
    List<Claims> changed = targets.stream().map(this::holding).filter(Objects::nonNull).toList();
    String fault = "changes the matrix, or may do so: print the matrix that results";
    changed.forEach(claims -> claims.fail(new Token(statement, place).error(fault)));
    return changed.isEmpty() ? 0 : statement.length();
  }

  private static String start(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.lookingAt() ? found.group() : "";
  }

  private Claims holding(String name) {
    return Optional.ofNullable(pending.holding(name)).orElse(parts.get(name));
  }

  /** The names that a statement may change, but for a plain assignment, which is followed. */
  private List<String> targets(String body, boolean conditional, boolean answered) {
    List<String> names = new ArrayList<>();
    IN_PLACE
        .matcher(body)
        .results()
        .forEach(found -> names.add(found.group(found.group(1) != null ? 1 : 2)));
    Matcher assignment = ASSIGNMENT.matcher(body);
    Matcher call = CALL.matcher(body);
    if (assignment.lookingAt()) {
      boolean plain = assignment.group("operator").matches(":?=");
      List<MatchResult> sides = PART.matcher(assignment.group()).results().toList();
      for (MatchResult side : sides) {
        if (!plain
            || !side.group(2).isEmpty()
            || ((conditional || sides.size() > 1) && pending.holding(side.group(1)) != null)) {
          names.add(side.group(1));
        } else if (!BINDING.matcher(body).lookingAt()) {
          parts.remove(side.group(1));
        }
      }
    } else if (call.matches()
        && !answered
        && !HARMLESS.matcher(call.group(1)).matches()
        && !Script.makesCode(body)) {
      for (Matcher operand = OPERAND.matcher(body); operand.find(); ) {
        Claims held = holding(operand.group(1));
        if (held != null && !held.codes.contains(operand.group(1))) {
          names.add(operand.group(1));
        }
      }
    }
    return names;
  }
}
