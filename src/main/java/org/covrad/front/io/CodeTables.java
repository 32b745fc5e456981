package org.covrad.front.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.covrad.LinearCode;
import org.covrad.front.io.Draft.Parameters;
import org.covrad.front.notation.Regex;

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
  private static final String STEP =
      "(?:Puncturing of|Shortening of|ExtendCode) (?<of>\\[\\d+\\]) (?:(?<=of.{4,12})at \\{(?<at>[\\d,. ]+)\\}|by (?<by>\\d{1,4}))";
  private static final String UNKNOWN =
      "is a step that covrad does not carry out: print the code's matrix in Magma, or take the stored one with --matrix %s";

  private record Step(String number, Heading header, Text text) {}

  private CodeTables() {}

  static boolean startsAt(Text line) {
    return line.first() == '[' && line.fits("\\[\\d+\\]: *[\\[(].* over .*");
  }

  static void read(Lines lines, Draft draft, ReadOptions options) {
    Parameters title = draft.parameters;
    List<Step> steps = new ArrayList<>(List.of(step(lines)));
    Text stored = steps.get(0).text;
    boolean found = stored.fits("Construction from a stored generator.*") && lines.peek(0) != null;
    stored.check(found, Resolver.NO_MATRIX, "in this step");
    Script script = new Script();
    Text line = lines.next();
    var matrices = script.run(new Statement(line, lines, script, false, options).texts, line);
    found = matrices.size() == 1 && matrices.get(0).untraced == null;
    stored.quoting(found, "is followed by no matrix that can be read");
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
    draft.finish = code -> options.matrix() != null ? code : carryOut(code, steps, title, draft);
  }

  /** Reads a header, and the description under it. */
  private static Step step(Lines lines) {
    Text line = lines.next();
    Heading header = new Heading().read(line);
    boolean sound = header.magma && header.facts.parameters != null && lines.peek(0) != null;
    line.quoting(sound, "starts no step of a linear code");
    Text text = lines.next();
    while (text.fits("(?!.{999}).*\\{[^}]*") && lines.peek(0) != null) {
      text = text.with(text.head() + " " + lines.next().head());
    }
    return new Step(line.head().replaceFirst(":.*", ""), header, text);
  }

  private static CodeRecord carryOut(
      CodeRecord stored, List<Step> steps, Parameters title, Draft draft) {
    LinearCode code = stored.code();
    Map<String, LinearCode> codes = new HashMap<>(Map.of(steps.get(0).number, code));
    for (Step step : steps.subList(1, steps.size())) {
      Matcher found = Regex.matcher(step.text.head(), STEP);
      code = found.matches() ? codes.get(found.group("of")) : null;
      step.text.quoting(code != null, UNKNOWN, draft.label());
      if (found.group("at") != null) {
        int[] at = positions(step.text.with(found.group("at")), code.length());
        code = found.group().startsWith("P") ? code.punctured(at) : code.shortened(at);
      }
      for (int i = found.start("by") < 0 ? 0 : Integer.parseInt(found.group("by")); i > 0; i--) {
        code = code.extended();
      }
      code = step.header.facts.parameters.imposeOn(code);
      codes.put(step.number, code);
    }
    code = title == null ? code : title.imposeOn(code);
    return stored.with(steps.size() == 1 ? stored.rows() : code.generatorMatrix(), code);
  }

  /** The positions, from 0, of a set such as "1, 5 .. 7". */
  private static int[] positions(Text set, int length) {
    BitSet positions = new BitSet();
    for (String range : set.text().replace(" ", "").split(",", -1)) {
      int from = set.with(range.replaceFirst("\\.\\..*", "")).integer();
      int to = set.with(range.replaceFirst(".*\\.\\.", "")).integer();
      set.quoting(from > 0 && from <= to && to <= length, "are not positions of the code");
      positions.set(from - 1, to);
    }
    return positions.stream().toArray();
  }
}
