package org.covrad.front.io;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  /** The formats that can be written. */
  public enum Format {
    ROWS,
    JSON,
    SAGE,
    GAP,
    MAGMA
  }

  /** What could mean something in a comment: a line break, "coding:", a comment mark or a quote. */
  private static final Pattern ACTIVE = Pattern.compile("[^\\w .,+^()\\[\\]-]");

  private final Writer out;
  private final Format format;
  private boolean first = true;

  /** The field of the code in hand, and the logarithms of its elements once GAP has needed them. */
  private Field field;

  private int[] logarithms;

  public CodeWriter(Writer out, Format format) {
    this.out = out;
    this.format = format;
  }

  public void write(CodeRecord record) throws IOException {
    logarithms = record.code().field().equals(field) ? logarithms : null;
    field = record.code().field();
    switch (format) {
      case JSON -> json(record);
      case ROWS -> rows(record);
      default -> source(record);
    }
    first = false;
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
    List<Automorphism> maps = record.code().givenAutomorphisms();
    if (!maps.isEmpty()) {
      json.name("automorphisms").beginArray();
      for (Automorphism map : maps) {
        automorphism(map, json);
      }
      json.endArray();
    }
    json.endObject();
    out.write('\n');
  }

  /** Writes a map as a code's JSON holds it. */
  public static void automorphism(Automorphism map, JsonWriter json) throws IOException {
    if (map.isPermutation()) {
      json.jsonValue(list(map.permutation()));
      return;
    }
    json.beginObject().name("permutation").jsonValue(list(map.permutation()));
    json.name("scalars").jsonValue(list(map.scalars()));
    json.name("frobenius").value(map.frobenius()).endObject();
  }

  private void rows(CodeRecord record) throws IOException {
    heading("", "#", record, record.role());
    for (int[] row :
        record.rows().length > 0 ? record.rows() : new int[1][record.code().length()]) {
      out.write(
          Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
    }
  }

  /** Writes independent rows, and at least one: Sage and GUAVA refuse or mistake anything less. */
  private void source(CodeRecord record) throws IOException {
    Role role = record.role();
    role = role.matrix(record.code()).length > 0 ? role : role.other();
    int[][] basis = role.matrix(record.code());
    String letter = role.letter();
    boolean generates = role == Role.GENERATOR;
    String shape = basis.length + ", " + basis[0].length;
    String order = "GF(" + field.order();
    if (format == Format.SAGE) {
      // It is plain Python too, so it needs no preparser.
      heading("Codes = []\n", "#", record, role);
      String extension = ", \"a\", modulus=" + FieldNotation.modulus(field) + ")\na = F.gen(";
      out.write("F = " + order + (field.degree() == 1 ? "" : extension) + ")\n");
      out.write(letter + " = matrix(F, " + shape + ", [");
      matrix(basis, "[", "]", element -> FieldNotation.element(field, element, "a", "**"));
      out.write("])\nC = " + (generates ? "LinearCode(G)" : "LinearCode(H).dual_code()"));
      out.write("\nCodes.append(C)\n");
    } else if (format == Format.GAP) {
      heading("LoadPackage(\"guava\", false);;\nCodes := [];;\n", "#", record, role);
      out.write("F := " + order + ");;\n" + letter + " := [");
      matrix(basis, "[", "]", this::gapElement);
      out.write("];;\nC := " + (generates ? "GeneratorMatCode(G, F)" : "CheckMatCode(H, F)"));
      out.write(";;\nAdd(Codes, C);;\n");
    } else {
      heading("Codes := [* *];\n", "//", record, role);
      out.write(magmaField() + letter + " := Matrix(F, " + shape + ", [F |");
      matrix(basis, "", "", element -> FieldNotation.element(field, element, "w", "^"));
      out.write("]);\nC := " + (generates ? "LinearCode(G)" : "Dual(LinearCode(H))"));
      out.write(";\nAppend(~Codes, C);\n");
    }
  }

  /** GAP has only Conway's fields, so under another modulus this is an isomorphic image. */
  private String gapElement(int element) {
    int q = field.order();
    if (logarithms == null) {
      logarithms = new int[q];
      int root = FieldNotation.conwayRoot(field);
      for (int i = 0, power = 1; i < q - 1; i++, power = field.multiply(power, root)) {
        logarithms[power] = i;
      }
    }
    return element == 0 ? "0*Z(" + q + ")" : "Z(" + q + ")^" + logarithms[element];
  }

  private String magmaField() {
    if (field.equals(Field.of(field.order()))) {
      return (field.degree() == 1 ? "F" : "F<w>") + " := GF(" + field.order() + ");\n";
    }
    String base = "GF(" + field.characteristic() + ")";
    String modulus = FieldNotation.polynomial(FieldNotation.modulus(field), "x", "^");
    return "P<x> := PolynomialRing(" + base + ");\nF<w> := ext<" + base + " | " + modulus + ">;\n";
  }

  private void heading(String preamble, String comment, CodeRecord record, Role role)
      throws IOException {
    out.write(first ? preamble : "");
    out.write(first && preamble.isEmpty() ? "" : "\n");
    if (record.name().isPresent()) {
      out.write(comment + " name: \"" + Characters.escape(ACTIVE, record.name().get()) + "\"\n");
    }
    LinearCode code = record.code();
    out.write(comment + " " + role + " of a [" + code.length() + ", " + code.dimension() + "]");
    out.write(" code over " + FieldNotation.describe(code.field()) + "\n");
  }

  private void matrix(int[][] rows, String open, String close, IntFunction<String> spelling)
      throws IOException {
    Map<Integer, String> spelled = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      Stream<String> entries =
          Arrays.stream(rows[i]).mapToObj(x -> spelled.computeIfAbsent(x, spelling::apply));
      out.write("\n  " + open + entries.collect(Collectors.joining(", ")));
      out.write(close + (i + 1 < rows.length ? "," : "\n"));
    }
  }
}
