package org.covrad.front.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covrad.LinearCode;

/**
 * A page of codetables.de: numbered steps, of which the first stores a matrix and the last is the
 * page's code.
 *
 * <pre>
 * page = header "Construction from a stored generator matrix:" matrix {header step}
 * step = ("Puncturing" | "Shortening") "of" [i] "at" positions | "ExtendCode" [i] "by" count
 * </pre>
 */
final class CodeTables {
  private static final Pattern STEP =
      Pattern.compile(
          "(?:Puncturing of|Shortening of|ExtendCode) \\[(?<of>\\d+)\\] (?:(?<=of.{4,12})at \\{(?<at>[\\d,. ]+)\\}|by (?<by>\\d{1,4}))");

  private record Step(String number, Heading header, Token text) {}

  private CodeTables() {}

  static boolean startsAt(Line line) {
    return line.first() == '['
        && line.text().contains("]:")
        && line.head().matches("\\[\\d+\\]: *[\\[(].* over .*");
  }

  static void read(Lines lines, Draft draft, ReadOptions options) {
    Draft.Parameters title = draft.parameters;
    List<Step> steps = new ArrayList<>(List.of(step(lines)));
    Token stored = steps.get(0).text;
    boolean found =
        stored.text().startsWith("Construction from a stored generator")
            && lines.nextIs(line -> line.first() == '[');
    stored.place().check(found, "%s", Resolver.noMatrix(" in this step", options));
    Script script = new Script();
    Line line = lines.next();
    List<Draft> matrices = script.run(new Statement(line, lines, script, false, options), line);
    stored.check(
        matrices.size() == 1 && matrices.get(0).untraced == null,
        "is followed by no matrix that can be read");
    draft.parameters = null;
    draft.role = Role.GENERATOR;
    draft.grid = matrices.get(0).grid;
    draft.oneList = matrices.get(0).oneList;
    draft.fault = matrices.get(0).fault;
    steps.get(0).header.describe(draft);
    Optional.ofNullable(matrices.get(0).field).ifPresent(draft::state);
    while (lines.nextIs(next -> next.first() == '[' && !next.head().startsWith("[1]:"))) {
      steps.add(step(lines));
    }
    String advice =
        "print the code's matrix in Magma, or take the stored one with "
            + options.caller().matrix(Set.of(draft.label()));
    draft.finish =
        record -> options.matrix() != null ? record : carryOut(record, steps, title, advice);
  }

  /** Reads a header, and the description under it. */
  private static Step step(Lines lines) {
    Line line = lines.next();
    Heading header = new Heading();
    header.read(line);
    line.token()
        .check(
            header.magma && header.facts.parameters != null && lines.peek(0) != null,
            "starts no step of a linear code");
    Token text = lines.next().token();
    while (text.text().matches(".*\\{[^}]{0,9999}") && lines.peek(0) != null) {
      text = new Token(text.text() + " " + lines.next().head(), text.place());
    }
    return new Step(line.head().replaceFirst("\\[(\\d+).*", "$1"), header, text);
  }

  private static CodeRecord carryOut(
      CodeRecord stored, List<Step> steps, Draft.Parameters title, String advice) {
    LinearCode code = stored.code();
    Map<String, LinearCode> codes = new HashMap<>(Map.of(steps.get(0).number, code));
    for (Step step : steps.subList(1, steps.size())) {
      Matcher found = STEP.matcher(step.text.text());
      step.text.check(
          found.matches() && codes.containsKey(found.group("of")),
          "is a step that covrad does not carry out: %s",
          advice);
      code = codes.get(found.group("of"));
      if (found.group("at") != null) {
        int[] positions = positions(found.group("at"), code.length(), step.text);
        code =
            found.group().startsWith("P") ? code.punctured(positions) : code.shortened(positions);
      }
      for (int i = found.group("by") == null ? 0 : Integer.parseInt(found.group("by"));
          i > 0;
          i--) {
        code = code.extended();
      }
      code = Resolver.stated(code, step.header.facts.parameters);
      codes.put(step.number, code);
    }
    code = title == null ? code : Resolver.stated(code, title);
    return stored.with(steps.size() == 1 ? stored.rows() : code.generatorMatrix(), code);
  }

  /** The positions, from 0, of a set such as "1, 5 .. 7". */
  private static int[] positions(String set, int length, Token step) {
    BitSet positions = new BitSet();
    for (String range : set.replace(" ", "").split(",", -1)) {
      int[] ends =
          Stream.of(range.split("\\.\\.", -1))
              .mapToInt(end -> new Token(end, step.place()).integer())
              .toArray();
      step.check(
          ends[0] > 0 && ends[0] <= ends[ends.length - 1] && ends[ends.length - 1] <= length,
          "names a position that the code does not have");
      positions.set(ends[0] - 1, ends[ends.length - 1]);
    }
    step.check(positions.cardinality() < length, "leaves no position");
    return positions.stream().toArray();
  }
}
