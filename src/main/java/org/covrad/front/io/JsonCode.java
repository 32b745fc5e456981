package org.covrad.front.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.Automorphism;
import org.covrad.LinearCode;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.io.Draft.Parameters;
import org.covrad.front.notation.Regex;

/** One code in JSON. Keys that do not define the code are only surveyed. */
final class JsonCode {
  static final String ORDER = "q|(?:field|alphabet)[ _]?(?:order|size)";
  private static final String MATRIX = "[GH]|(?i:rows|(?:generator|parity_check)(?:_matrix)?)";
  private static final String MALFORMED = "the JSON is malformed or cut short";

  private final Text start;
  private final List<Draft> matrices = new ArrayList<>();
  private final Map<String, String> values = new LinkedHashMap<>();

  private JsonCode(Text start) {
    this.start = start;
  }

  /** The survey is that of the text above. An object without a matrix adds to it. */
  static Draft read(List<String> members, Text start, ReadOptions options, FirstPass survey) {
    try {
      return new JsonCode(start).readKeys(members).draft(options, survey);
    } catch (InputException fault) {
      return Draft.faulty(fault);
    }
  }

  /** The text of a string in JSON's quotes; any other text is left as it is. */
  static String unquote(String text) {
    try {
      String plain = Regex.replace(text, "^\"([^\"\\\\]*)\"$", "$1");
      return plain.startsWith("\"") ? JsonParser.parseString(text).getAsString() : plain;
    } catch (JsonParseException notJson) {
      return text;
    }
  }

  private JsonCode readKeys(List<String> members) {
    int count = members.size();
    start.check(count > 0 && count % 2 == 0 && members.get(count - 1).endsWith("}"), MALFORMED);
    for (int i = 0; i < count; i += 2) {
      Matcher name = Regex.matcher(members.get(i), "\"\\s*(.*?)\\s*\"\\s*:");
      String value = members.get(i + 1);
      start.check(name.matches() && !value.endsWith(":"), MALFORMED);
      String key = name.group(1);
      value = value.substring(0, value.length() - 1).strip();
      if (value.startsWith("[") && Regex.fits(key, MATRIX)) {
        matrices.add(matrix(Heading.roleOf(key), value));
      } else if (values.put(key.toLowerCase(Locale.ROOT), value) != null) {
        throw start.error("the key %s is given twice", start.with(key));
      }
    }
    return this;
  }

  /** Each row is a list of entries, or a string that holds it as a line of text would. */
  private Draft matrix(Role role, String rows) {
    Draft draft = new Draft(start);
    draft.role = role;
    Lexer lexer = new Lexer(start.with(rows));
    for (lexer.at = 1; lexer.peek() == '[' || lexer.peek() == '"'; ) {
      boolean list = lexer.peek() == '[';
      int end = rows.indexOf(list ? ']' : '"', lexer.at + 1);
      String row = rows.substring(lexer.at + 1, Math.max(lexer.at + 1, end));
      start.check(end > 0 && row.indexOf('[') < 0, MALFORMED);
      draft.grid.wholeNumbers |= list;
      int due = draft.grid.size + row.length() - row.replace(",", "").length() + 1;
      draft.grid.addRow(start.with(row));
      start.check(!list || draft.grid.size == due, MALFORMED);
      lexer.at = end + 1;
      lexer.at = lexer.peek() == ',' ? lexer.at + 1 : lexer.at;
    }
    boolean sound = Stream.of("#", "%", "/", ";", ",,", ", ,", "[,").noneMatch(rows::contains);
    start.check(sound && lexer.at == rows.length() - 1, MALFORMED);
    return draft;
  }

  private Draft draft(ReadOptions options, FirstPass above) {
    // Other programs have a key "columns" too, so it counts only beside n and k, which check it.
    boolean sized = matrices.isEmpty() && number("n") > 0 && number("k") >= 0;
    String columns = sized ? values.remove("columns") : null;
    if (columns != null) {
      matrices.add(new Draft(start));
      matrices.get(0).role = Role.PARITY_CHECK;
    }
    FirstPass survey = matrices.isEmpty() ? above : above.copy();
    Heading heading = new Heading();
    values.forEach((key, value) -> readValue(key, value, heading.facts, survey));
    int d = number("d") > 0 ? number("d") : number("minimum_distance");
    heading.facts.parameters = new Parameters(number("n"), number("k"), d, start);
    long roles = matrices.stream().map(x -> x.role).filter(Objects::nonNull).distinct().count();
    String why = "the object must have \"generator\" or \"parity_check\" or both, or else \"rows\"";
    start.check(matrices.size() == Math.max(1, roles), why);
    matrices.forEach(heading::describe);
    matrices.forEach(matrix -> matrix.survey = survey);
    Draft chosen = matrices.remove(roles == 2 && matrices.get(1).role == options.role() ? 1 : 0);
    if (columns != null) {
      Columns.fill(chosen, Lexer.entries(start.with(columns)), options);
    }
    chosen.finish = record -> finish(record, options);
    return chosen;
  }

  private void readValue(String key, String value, Draft facts, FirstPass survey) {
    if (Regex.fits(key, ORDER) && !value.equals("null")) {
      facts.state(new Claim(Math.max(1, start.with(unquote(value)).integer()), start, true));
    } else if (key.equals("modulus") && !Regex.fits(value, "null|\\[\\s*\\]")) {
      facts.state(new Claim(0, IntStream.of(integers(value)).boxed().toList(), start, true));
    } else if (key.equals("name") && !Regex.has(value, "^(?:null|[\\[{])")) {
      facts.name = unquote(value);
    }
    boolean small = number("q") == 2 || number("q") == 3;
    boolean settled =
        !matrices.isEmpty() && (small || (number("q") > 0 && values.containsKey("modulus")));
    if (!settled && !key.equals("modulus")) {
      survey.search(start.with(key + ": " + unquote(value)));
    }
  }

  /** The number under a key, or -1. Only n and k must be numbers. */
  private int number(String key) {
    String value = values.getOrDefault(key, "null");
    boolean size = (key.equals("n") || key.equals("k")) && !value.equals("null");
    return size || Lexer.isDigits(value) ? start.with(unquote(value)).integer() : -1;
  }

  private int[] integers(Object value) {
    Text list = start.with(String.valueOf(value));
    start.check(
        Regex.fits(list.text(), "\\[[^\\[{]*\\]"), "expected a list of integers, not %s", list);
    return Lexer.entries(list).stream().mapToInt(Text::integer).toArray();
  }

  private CodeRecord finish(CodeRecord record, ReadOptions options) {
    for (Draft other : matrices) {
      LinearCode code = Resolver.resolve(other, options.withRole(other.role), other.survey).code();
      start.check(code.equals(record.code()), "the two matrices give different codes");
    }
    // Anything but a list, such as the order of the group, is only a remark.
    String maps = values.getOrDefault("automorphisms", "");
    if (!maps.startsWith("[")) {
      return record;
    }
    try {
      var list = JsonParser.parseString(maps).getAsJsonArray().asList().stream();
      LinearCode code = record.code().withAutomorphisms(list.map(this::automorphism).toList());
      return record.with(record.rows(), code);
    } catch (JsonParseException malformed) {
      throw start.error(MALFORMED);
    }
  }

  private Automorphism automorphism(JsonElement map) {
    if (!(map instanceof JsonObject keys)) {
      return Automorphism.of(integers(map));
    }
    keys.entrySet().removeIf(entry -> entry.getValue().isJsonNull());
    String why = "an automorphism has \"permutation\", and may have \"scalars\" and \"frobenius\"";
    boolean known = Set.of("permutation", "scalars", "frobenius").containsAll(keys.keySet());
    start.check(known && keys.has("permutation"), why);
    Automorphism plain = Automorphism.of(integers(keys.get("permutation")));
    int[] scalars = keys.has("scalars") ? integers(keys.get("scalars")) : plain.scalars();
    int power = keys.has("frobenius") ? start.with(keys.get("frobenius").toString()).integer() : 0;
    return Automorphism.of(plain.permutation(), scalars, power);
  }
}
