package org.covrad.front.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Among any prose and markup, a matrix is read as its author meant it, or refused. */
class SurroundingsTest {
  private static final int TRIALS = Integer.getInteger("covrad.test.surroundings", 1000);

  private static final String[] FILLER = {
    "",
    "",
    "Some codes that we found.",
    "## Results",
    "{% include header %}",
    "{{ page.title }}",
    "<div class=\"code\">",
    "</div>",
    "```",
    "\\section{An example}",
    "\\noindent This is Theorem 2 of \\cite{key}.",
    "% TODO: check the table",
    "// written on 2024-05-01",
    "* a point to remember",
    "import numpy as np",
    "print(\"done\")",
    "See [1] for details.",
    "The minimum distance is $d = 3$.",
    "end",
    "**Example.**",
    "It took a long search, and 40 hours."
  };

  private static final String[] FIELDS = {
    "A code over GF(%d)",
    "q = %d",
    "Let $q=%d$.",
    "We work in $\\mathbb{F}_{%d}$.",
    "over F_%d",
    "# field: %d",
    "The code over $\\mathbf{F}_%d$ has",
    "F = GF(%d)",
    "K := FiniteField(%d);",
    "field_order = %d",
    "A %d-ary code",
    "Entries lie in the field with %d elements.",
    "<p>All over F<sub>%d</sub></p>",
    "An $[n,k]_{%d}$ code",
    "%% alphabet size %d",
    "GF = galois.GF(%d)",
    "Everything is over \\mathrm{GF}(%d)."
  };

  private static final String[] MODULI = {
    "modulus %s",
    "# primitive polynomial: %s",
    "where x is a root of $%s$",
    "Here %s = 0.",
    "f = %s",
    "We reduce by %s throughout.",
    "The field is F[x]/(%s)."
  };

  private static final String[] ROLES = {
    "%s:", "The %s is", "# %s", "Its %s is given by", "\\paragraph{The %s}"
  };

  /** The text before the rows, between entries, between rows, and after them. */
  private static final String[][] LAYOUTS = {
    {"%s =\n", " ", "\n", ""},
    {"%s = [[", ", ", "], [", "]]"},
    {"%s := [\n[", ",", "],\n[", "]\n];"},
    {"%s = np.array([[", ", ", "],\n  [", "]])"},
    {"%s = [", " ", "; ", "];"},
    {"$$%s = \\begin{pmatrix} ", " & ", " \\\\ ", " \\end{pmatrix}.$$"},
    {
      "\\[\n\\mathbf{%s} =\n\\left[\\begin{array}{ccc}\n",
      "&",
      " \\\\\n",
      "\n\\end{array}\\right],\n\\]"
    }
  };

  private final Random random = new Random(14);

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int[][] matrix(int bound) {
    int n = 4 + random.nextInt(5);
    int[][] rows = new int[1 + random.nextInt(3)][];
    Arrays.setAll(rows, i -> random.ints(n, 0, bound).toArray());
    rows[0][0] = bound - 1;
    return rows;
  }

  private static String join(int[][] rows, String entries, String lines) {
    return Arrays.stream(rows)
        .map(
            row ->
                Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(entries)))
        .collect(Collectors.joining(lines));
  }

  private String written(String name, int[][] rows) {
    String[] layout = LAYOUTS[random.nextInt(LAYOUTS.length)];
    return layout[0].formatted(name) + join(rows, layout[1], layout[2]) + layout[3];
  }

  /** The parts in any order, among filler. */
  private String page(String... parts) {
    List<String> lines = new ArrayList<>(List.of(parts));
    for (int i = random.nextInt(6); i > 0; i--) {
      lines.add(any(FILLER));
    }
    Collections.shuffle(lines, random);
    return String.join(any("\n", "\n\n"), lines);
  }

  /** Returns 1 if the text was read, and 0 if it was refused. */
  private static int check(String text, ReadOptions options, String... meant) {
    List<String> found = Reading.read(text, options);
    assertEquals(meant.length, found.size(), text + "\ngave " + found);
    for (int i = 0; i < meant.length; i++) {
      assertTrue(
          found.get(i).equals(meant[i]) || found.get(i).startsWith("!"), text + "\ngave " + found);
    }
    return found.equals(List.of(meant)) ? 1 : 0;
  }

  @Test
  void fillerAloneChangesNothing() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int[][] rows = matrix(2);
      String text = page(written("H", rows));
      assertEquals(
          1,
          check(text, Reading.NO_OPTIONS, "H 2 " + join(rows, " ", "/")),
          text + "\ngave " + Reading.read(text, Reading.NO_OPTIONS));
    }
  }

  @Test
  void aFieldIsNeverPassedOver() {
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int q = Integer.parseInt(any("3", "4", "5", "7", "8", "9", "11", "16"));
      int[][] rows = matrix(2);
      String text = page(any(FIELDS).formatted(q), written("G", rows));
      String meant = "G " + q + " " + join(rows, " ", "/");
      read += check(text, Reading.NO_OPTIONS, meant);
      assertEquals(
          1,
          check(text, Reading.options(null, q), meant),
          text + "\ngave " + Reading.read(text, Reading.options(null, q)));
    }
    assertTrue(read > TRIALS / 10, "only " + read + " were read");
  }

  @Test
  void aModulusIsNeverPassedOver() {
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String[] field =
          any(
                  "8:1,0,1,1 x^3+x^2+1",
                  "9:1,0,1 x^2 + 1",
                  "9:2,1,1 2 + x + x^{2}",
                  "16:1,0,0,1,1 x**4 + x**3 + 1")
              .split(" ", 2);
      int q = Integer.parseInt(field[0].split(":", 2)[0]);
      int[][] rows = matrix(q);
      String text = page(any(MODULI).formatted(field[1]), written("G", rows));
      read += check(text, Reading.options(null, q), "G " + field[0] + " " + join(rows, " ", "/"));
    }
    assertTrue(read > TRIALS / 20, "only " + read + " were read");
  }

  @Test
  void oneOptionNeverGivesBothMatricesOneRole() {
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int[][][] matrices = {matrix(2), matrix(2)};
      boolean byName = random.nextBoolean();
      String[] parts = new String[2];
      String[] meant = new String[2];
      for (int i = 0; i < 2; i++) {
        Role role = i == trial % 2 ? Role.GENERATOR : Role.PARITY_CHECK;
        String name = role.letter() + any("", "_1", "_MATRIX", "_golay");
        parts[i] =
            page(
                byName
                    ? written(name, matrices[i])
                    : any(ROLES).formatted(role) + "\n" + written("M" + i, matrices[i]));
        meant[i] = role.letter() + " 2 " + join(matrices[i], " ", "/");
      }
      read +=
          check(
              String.join("\n\n", parts),
              Reading.options(Role.withKey(any("generator", "parity_check")), null),
              meant);
    }
    assertTrue(read > TRIALS / 10, "only " + read + " were read");
  }

  @Test
  void aTransposeIsNeverDropped() {
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int[][] rows = matrix(2);
      int[][] columns =
          IntStream.range(0, rows[0].length)
              .mapToObj(j -> Arrays.stream(rows).mapToInt(row -> row[j]).toArray())
              .toArray(int[][]::new);
      String mark = any("^T", "^{\\top}", "^t");
      String text =
          switch (random.nextInt(3)) {
            case 0 ->
                page(
                    "H = \\begin{bmatrix}"
                        + join(columns, "&", "\\\\")
                        + "\\end{bmatrix}"
                        + any("", "\n")
                        + mark);
            case 1 ->
                page(
                    "H = [["
                        + join(columns, ",", "],[")
                        + "]]"
                        + any("", "\n")
                        + any(mark, ".T", "'"));
            default ->
                page(
                    any("It is shown transposed.", "# each line is a column"),
                    "H = [[" + join(columns, ",", "],[") + "]]");
          };
      read += check(text, Reading.NO_OPTIONS, "H 2 " + join(rows, " ", "/"));
    }
    assertTrue(read > TRIALS / 10, "only " + read + " were read");
  }
}
