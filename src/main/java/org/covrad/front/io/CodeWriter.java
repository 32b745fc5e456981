package org.covrad.front.io;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covrad.Automorphism;
import org.covrad.Field;
import org.covrad.LinearCode;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.FieldNotation;

/**
 * Writes codes one after another. Each keeps the role of its matrix, and {@link CodeReader} reads
 * it back with no options. Source code leaves the last code in C, and all of them in Codes.
 */
public final class CodeWriter {
  /** The formats that can be written, with the first lines of a file and the sign of a comment. */
  public enum Format {
    ROWS("", "#"),
    JSON("", ""),
    SAGE("Codes = []\n\n", "#"),
    GAP("LoadPackage(\"guava\", false);;\nCodes := [];;\n\n", "#"),
    MAGMA("Codes := [* *];\n\n", "//");

    private final String preamble;
    private final String comment;

    Format(String preamble, String comment) {
      this.preamble = preamble;
      this.comment = comment;
    }
  }

  /** What could mean something in a comment: a line break, "coding:", a comment mark or a quote. */
  private static final String ACTIVE = "[^\\w .,+^()\\[\\]-]";

  private final Writer out;
  private final Format format;
  private Field field; // That of the last code.
  private String[] spellings; // Those of its elements.

  public CodeWriter(Writer out, Format format) {
    this.out = out;
    this.format = format;
  }

  public void write(CodeRecord record) throws IOException {
    LinearCode code = record.code();
    if (format == Format.JSON) {
      json(record);
      return;
    }
    out.write(field == null ? format.preamble : "\n");
    spellings = code.field().equals(field) ? spellings : spell(code.field());
    field = code.field();
    // Source code has independent rows, and at least one: Sage and GUAVA mistake anything less.
    boolean asGiven = format == Format.ROWS;
    Role role =
        asGiven || record.role().matrix(code).length > 0 ? record.role() : record.role().other();
    int[][] rows = asGiven ? record.rows() : role.matrix(code);
    String name = Characters.escape(ACTIVE, record.name().orElse(""));
    out.write(record.name().isEmpty() ? "" : format.comment + " name: \"" + name + "\"\n");
    out.write(format.comment + " " + role + " of a [" + code.length() + ", " + code.dimension());
    out.write("] code over " + FieldNotation.describe(field) + "\n");
    if (asGiven) {
      rows(rows.length > 0 ? rows : new int[1][code.length()], "", " ", "\n", "\n");
    } else {
      source(rows, role == Role.GENERATOR, role.letter());
    }
  }

  /** Writes the keys that say which code an object is about: name, n, k, q and modulus. */
  public static void identify(CodeRecord record, JsonWriter json) throws IOException {
    LinearCode code = record.code();
    if (record.name().isPresent()) {
      json.name("name").value(record.name().get());
    }
    json.name("n").value(code.length()).name("k").value(code.dimension());
    json.name("q").value(code.field().order());
    if (code.field().degree() > 1) {
      json.name("modulus").jsonValue(list(code.field().modulus()));
    }
  }

  /** Integers as a JSON array. */
  public static String list(int[] values) {
    return Arrays.toString(values).replace(" ", "");
  }

  private void json(CodeRecord record) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setHtmlSafe(true);
    identify(record, json.beginObject());
    json.name(record.role().key()).beginArray();
    for (int[] row : record.rows()) {
      json.jsonValue(list(row));
    }
    json.endArray();
    var maps = record.code().givenAutomorphisms().stream().map(CodeWriter::automorphism).toList();
    out.write(maps.isEmpty() ? "}\n" : ",\"automorphisms\":[" + String.join(",", maps) + "]}\n");
  }

  /** A map as a code's JSON holds it. */
  private static String automorphism(Automorphism map) {
    String permutation = list(map.permutation());
    String rest = ",\"scalars\":" + list(map.scalars()) + ",\"frobenius\":" + map.frobenius();
    return map.isPermutation() ? permutation : "{\"permutation\":" + permutation + rest + "}";
  }

  private void source(int[][] basis, boolean generates, String letter) throws IOException {
    String shape = basis.length + ", " + basis[0].length;
    String order = "GF(" + field.order();
    List<Integer> modulus = FieldNotation.modulus(field);
    if (format == Format.SAGE) { // It is plain Python too, so it needs no preparser.
      String extension = ", \"a\", modulus=" + modulus + ")\na = F.gen(";
      out.write("F = " + order + (field.degree() == 1 ? "" : extension) + ")\n");
      out.write(letter + " = matrix(F, " + shape + ", [\n");
      rows(basis, "  [", ", ", "],\n", "]\n])\nC = ");
      out.write(
          (generates ? "LinearCode(G)" : "LinearCode(H).dual_code()") + "\nCodes.append(C)\n");
    } else if (format == Format.GAP) {
      out.write("F := " + order + ");;\n" + letter + " := [\n");
      rows(basis, "  [", ", ", "],\n", "]\n];;\nC := ");
      out.write(
          (generates ? "GeneratorMatCode(G" : "CheckMatCode(H") + ", F);;\nAdd(Codes, C);;\n");
    } else {
      String base = "GF(" + field.characteristic() + ")";
      String extension = "ext<" + base + " | " + FieldNotation.polynomial(modulus, "x", "^") + ">";
      boolean usual = field.equals(Field.of(field.order()));
      out.write(usual ? "" : "P<x> := PolynomialRing(" + base + ");\n");
      out.write((field.degree() == 1 ? "F := " : "F<w> := ") + (usual ? order + ")" : extension));
      out.write(";\n" + letter + " := Matrix(F, " + shape + ", [F |\n");
      rows(basis, "  ", ", ", ",\n", "\n]);\nC := ");
      out.write((generates ? "LinearCode(G)" : "Dual(LinearCode(H))") + ";\nAppend(~Codes, C);\n");
    }
  }

  /** GAP has only Conway's fields, so under another modulus it gets an isomorphic image. */
  private String[] spell(Field field) {
    int q = field.order();
    String[] names = new String[q];
    String variable = format == Format.SAGE ? "a" : "w";
    String power = format == Format.SAGE ? "**" : "^";
    IntFunction<String> sum = x -> FieldNotation.element(field, x, variable, power);
    Arrays.setAll(names, format == Format.ROWS ? String::valueOf : sum);
    for (int i = 0, root = FieldNotation.conwayRoot(field);
        format == Format.GAP && i < q - 1;
        i++) {
      names[field.power(root, i)] = "Z(" + q + ")^" + i;
      names[0] = "0*Z(" + q + ")";
    }
    return names;
  }

  private void rows(int[][] rows, String open, String comma, String close, String end)
      throws IOException {
    for (int i = 0; i < rows.length; i++) {
      List<String> entries = IntStream.of(rows[i]).mapToObj(x -> spellings[x]).toList();
      out.write(open + String.join(comma, entries) + (i + 1 < rows.length ? close : end));
    }
  }
}
