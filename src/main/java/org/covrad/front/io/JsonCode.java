package org.covrad.front.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covrad.Automorphism;
import org.covrad.LinearCode;
import org.covrad.front.io.Draft.Claim;
import org.covrad.front.notation.Characters;

/** One code in JSON. Keys that do not define the code are only surveyed. */
final class JsonCode {
  static final Pattern ORDER = Pattern.compile("q|(?:field|alphabet)[ _]?(?:order|size)");
  private static final Pattern MATRIX =
      Pattern.compile("[GH]|(?i:rows|(?:generator|parity_check)(?:_matrix)?)");

  private final Place start;
  private final JsonReader json;
  private final List<Draft> matrices = new ArrayList<>();
  private final Map<String, JsonElement> values = new LinkedHashMap<>();

  private JsonCode(String object, Place start) {
    this.start = start;
    json = new JsonReader(new StringReader(object));
    json.setStrictness(Strictness.STRICT);
  }

  /** The survey is that of the text above. An object without a matrix adds to it. */
  static Draft read(String object, Place start, ReadOptions options, FirstPass survey) {
    JsonCode code = new JsonCode(object, start);
    try {
      code.readKeys();
      return code.draft(options, survey);
    } catch (IOException | JsonParseException | IllegalStateException malformed) {
      return Draft.faulty(
          start.error(
              "the JSON is malformed or cut short, at " + Characters.quote(code.json.getPath())));
    } catch (InputException fault) {
      return Draft.faulty(fault);
    }
  }

  /** The text of a string in JSON's quotes; any other text is left as it is. */
  static String unquote(String text) {
    try {
      return text.startsWith("\"") ? JsonParser.parseString(text).getAsString() : text;
    } catch (JsonParseException notJson) {
      return text;
    }
  }

  private void readKeys() throws IOException {
    for (json.beginObject(); json.hasNext(); ) {
      String key = json.nextName().strip();
      if (MATRIX.matcher(key).matches() && json.peek() == JsonToken.BEGIN_ARRAY) {
        matrices.add(matrix(Heading.roleOf(key)));
      } else {
        start.check(
            values.put(key.toLowerCase(Locale.ROOT), JsonParser.parseReader(json)) == null,
            "the key %s is given twice",
            Characters.quote(key));
      }
    }
    json.endObject();
  }

  /** Each row is a list of entries, or a string that holds it as a line of text would. */
  private Draft matrix(Role role) throws IOException {
    Draft draft = new Draft(start);
    draft.role = role;
    for (json.beginArray(); json.hasNext(); draft.grid.endRow()) {
      if (json.peek() == JsonToken.STRING) {
        Lexer.entries(Line.of(json.nextString(), start)).forEach(draft.grid::add);
      } else {
        draft.grid.wholeNumbers = true;
        for (json.beginArray(); json.hasNext(); ) {
          draft.grid.add(new Token(json.nextString(), start));
        }
        json.endArray();
      }
    }
    json.endArray();
    return draft;
  }

  private Draft draft(ReadOptions options, FirstPass above) {
    // Other programs have a key "columns" too, so it counts only beside n and k, which check it.
    JsonElement columns =
        matrices.isEmpty() && number("n") > 0 && number("k") >= 0 ? values.remove("columns") : null;
    if (columns != null) {
      matrices.add(new Draft(start));
      matrices.get(0).role = Role.PARITY_CHECK;
    }
    FirstPass survey = matrices.isEmpty() ? above : above.copy();
    Heading heading = new Heading();
    values.forEach((key, value) -> readValue(key, value, heading.facts, survey));
    heading.facts.parameters =
        new Draft.Parameters(
            number("n"),
            number("k"),
            number("d") > 0 ? number("d") : number("minimum_distance"),
            start);
    long roles =
        matrices.stream().map(matrix -> matrix.role).filter(Objects::nonNull).distinct().count();
    start.check(
        matrices.size() == 1 || (matrices.size() == 2 && roles == 2),
        "the object must have \"generator\" or \"parity_check\" or both, or else \"rows\"");
    for (Draft matrix : matrices) {
      heading.describe(matrix);
      matrix.survey = survey;
    }
    Draft chosen =
        matrices.remove(matrices.size() == 2 && matrices.get(1).role == options.role() ? 1 : 0);
    if (columns != null) {
      Columns.fill(
          chosen,
          columns.getAsJsonArray().asList().stream()
              .map(column -> Columns.value(new Token(column.toString(), start)))
              .toList(),
          options);
    }
    chosen.finish = record -> finish(record, options);
    return chosen;
  }

  private void readValue(String key, JsonElement value, Draft facts, FirstPass survey) {
    if (ORDER.matcher(key).matches() && !value.isJsonNull()) {
      facts.state(Claim.of(Math.max(1, integer(value)), start));
    } else if (key.equals("modulus") && !value.isJsonNull() && !value.toString().equals("[]")) {
      facts.state(new Claim(0, IntStream.of(integers(value)).boxed().toList(), start, true));
    } else if (key.equals("name") && value.isJsonPrimitive()) {
      facts.name = value.getAsString();
    }
    boolean settled =
        values.containsKey("q")
            && !matrices.isEmpty()
            && (number("q") == 2 || number("q") == 3 || values.containsKey("modulus"));
    if (!settled && !key.equals("modulus")) {
      survey.search(Line.of(key + ": " + value, start));
    }
  }

  /** The number under a key, or -1. */
  private int number(String key) {
    JsonElement value = values.getOrDefault(key, JsonNull.INSTANCE);
    return value.isJsonNull() || (!key.matches("[nk]") && !Lexer.isDigits(value.toString()))
        ? -1
        : integer(value);
  }

  private int integer(JsonElement value) {
    return new Token(value.isJsonPrimitive() ? value.getAsString() : value.toString(), start)
        .integer();
  }

  private int[] integers(JsonElement list) {
    start.check(
        list != null && list.isJsonArray(),
        "expected a list of integers, not %s",
        Characters.quote("" + list));
    return list.getAsJsonArray().asList().stream().mapToInt(this::integer).toArray();
  }

  private CodeRecord finish(CodeRecord record, ReadOptions options) {
    for (Draft other : matrices) {
      LinearCode code = Resolver.resolve(other, options.withRole(other.role), other.survey).code();
      start.check(
          code.equals(record.code()), "\"generator\" and \"parity_check\" give different codes");
    }
    // Anything but a list, such as the order of the group, is only a remark.
    if (!(values.get("automorphisms") instanceof JsonArray maps)) {
      return record;
    }
    try {
      return record.with(
          record.rows(),
          record.code().withAutomorphisms(maps.asList().stream().map(this::automorphism).toList()));
    } catch (IllegalArgumentException badMap) {
      throw badMap instanceof InputException placed ? placed : start.error(badMap.getMessage());
    }
  }

  private Automorphism automorphism(JsonElement map) {
    if (!(map instanceof JsonObject object)) {
      return Automorphism.of(integers(map));
    }
    object.entrySet().removeIf(entry -> entry.getValue().isJsonNull());
    start.check(
        object.has("permutation")
            && Set.of("permutation", "scalars", "frobenius").containsAll(object.keySet()),
        "an automorphism has \"permutation\", and may have \"scalars\" and \"frobenius\"");
    int[] permutation = integers(object.get("permutation"));
    int[] scalars =
        object.has("scalars")
            ? integers(object.get("scalars"))
            : Automorphism.of(permutation).scalars();
    return Automorphism.of(
        permutation, scalars, object.has("frobenius") ? integer(object.get("frobenius")) : 0);
  }
}
