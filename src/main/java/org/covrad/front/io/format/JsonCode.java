package org.covrad.front.io.format;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covrad.Automorphism;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.Draft;
import org.covrad.front.io.draft.FieldClaim;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.draft.Resolver;
import org.covrad.front.io.draft.Role;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.Characters;

/** One code in covrad's own JSON. Keys that do not define the code are only searched for hints. */
final class JsonCode {
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");

  private static final Pattern ORDER = Pattern.compile("q|(?:field|alphabet)[ _]?(?:order|size)");

  private static final int MAX_REMARKS = 1000;

  private final JsonReader json;
  private final Place start;
  private final boolean locating;
  private final Claims claims;
  private final FileHints fileHints;
  private final Map<String, Token> remarks = new LinkedHashMap<>();
  private final Map<Role, Draft> matrices = new EnumMap<>(Role.class);
  private final List<Integer> modulus = new ArrayList<>();
  private final List<Automorphism> automorphisms = new ArrayList<>();

  private JsonCode(String object, Place start, boolean locating, FileHints hints) {
    this.claims = new Claims(hints.copy());
    this.fileHints = hints;
    this.json = new JsonReader(new StringReader(object));
    this.start = start;
    this.locating = locating;
    json.setStrictness(Strictness.STRICT);
  }

  static CodeRecord read(String object, Place start, ReadOptions options, FileHints hints) {
    try {
      return new JsonCode(object, start, false, hints).code(options);
    } catch (InputException unplaced) {
      // Gson tells its position only in a message, which is too slow to ask for until it is needed.
      return new JsonCode(object, start, true, hints).code(options);
    }
  }

  /** Whether a key gives the order of the field. */
  static boolean isOrder(String key) {
    return ORDER.matcher(key).matches();
  }

  private CodeRecord code(ReadOptions options) {
    try {
      readKeys();
    } catch (IOException malformed) {
      throw here(1).error("the JSON is malformed or cut short");
    }
    if (matrices.isEmpty() && claims.field != null) {
      remarks.put("q", new Token(String.valueOf(claims.field.q()), start));
    }
    // An object without a matrix may be about all that follow.
    FileHints hints = matrices.isEmpty() ? fileHints : claims.hints;
    if (matrices.isEmpty()
        || claims.field == null
        || (claims.field.q() > 3 && modulus.isEmpty())
        || remarks.containsKey("transposed")) {
      remarks.forEach((key, value) -> hints.search(key, value.text(), value.place()));
    }
    if (matrices.isEmpty()) {
      throw start.error("the object has neither \"generator\" nor \"parity_check\"");
    }
    if (!modulus.isEmpty()) {
      int q = claims.field == null ? 0 : claims.field.q();
      claims.field = new FieldClaim(q, modulus, start, true);
    }
    claims.header = claims.header == null ? start : claims.header;
    CodeRecord chosen = null;
    for (Map.Entry<Role, Draft> matrix : matrices.entrySet()) {
      Role role = matrix.getKey();
      claims.stateRole(role, start);
      ReadOptions own = matrices.size() == 1 ? options : options.withRole(role);
      CodeRecord code = Resolver.resolve(matrix.getValue(), claims, own);
      if (chosen != null && !chosen.code().equals(code.code())) {
        throw start.error("\"generator\" and \"parity_check\" give different codes");
      }
      chosen = chosen == null || role == options.role() ? code : chosen;
    }
    try {
      return automorphisms.isEmpty() ? chosen : chosen.withAutomorphisms(automorphisms);
    } catch (IllegalArgumentException badMap) {
      throw start.error(badMap.getMessage());
    }
  }

  private void readKeys() throws IOException {
    Set<String> seen = new HashSet<>();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName().strip().toLowerCase(Locale.ROOT);
      if (!seen.add(key)) {
        throw here(1).error("the key " + Characters.quote(key) + " is given twice");
      }
      switch (json.peek() == JsonToken.NULL ? "" : isOrder(key) ? "q" : key) {
        case "name" -> {
          remarks.put(key, scalar("text"));
          claims.name = remarks.get(key).text();
        }
        case "q" -> claims.stateOrder(integer(), here(1));
        case "n" -> {
          claims.length = size();
          InputLimits.checkShape(1, claims.length, here(1));
        }
        case "k" -> claims.dimension = size();
        case "modulus" -> Arrays.stream(integers("a list of coefficients")).forEach(modulus::add);
        case "automorphisms" -> readAutomorphisms(key);
        case "generator" -> matrices.put(Role.GENERATOR, matrix());
        case "parity_check" -> matrices.put(Role.PARITY_CHECK, matrix());
        default -> readRemark(key);
      }
    }
    json.endObject();
  }

  /** Anything but a list, such as the order of the group, is only a remark. */
  private void readAutomorphisms(String key) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      readRemark(key);
      return;
    }
    json.beginArray();
    while (json.hasNext()) {
      automorphisms.add(
          json.peek() == JsonToken.BEGIN_OBJECT
              ? automorphism()
              : Automorphism.of(integers("an automorphism, as a list or an object")));
    }
    json.endArray();
  }

  private Automorphism automorphism() throws IOException {
    int[] permutation = null;
    int[] scalars = null;
    int frobenius = 0;
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      switch (json.peek() == JsonToken.NULL ? "" : key) {
        case "permutation" -> permutation = integers("a list of positions");
        case "scalars" -> scalars = integers("a list of scalars");
        case "frobenius" -> frobenius = integer();
        case "" -> json.skipValue();
        default -> throw here(1).error("an automorphism has no key " + Characters.quote(key));
      }
    }
    json.endObject();
    if (permutation == null) {
      throw here(1).error("this automorphism has no \"permutation\"");
    }
    return Automorphism.of(
        permutation, scalars == null ? Automorphism.of(permutation).scalars() : scalars, frobenius);
  }

  private int[] integers(String what) throws IOException {
    IntStream.Builder values = IntStream.builder();
    beginList(what);
    while (json.hasNext()) {
      values.add(integer());
    }
    json.endArray();
    return values.build().toArray();
  }

  /** Keeps a value that we do not know, and those within it; of a list, only the strings. */
  private void readRemark(String key) throws IOException {
    switch (json.peek()) {
      case BEGIN_OBJECT -> {
        json.beginObject();
        while (json.hasNext()) {
          readRemark(key + " " + json.nextName());
        }
        json.endObject();
      }
      case STRING, NUMBER -> remarks.put(key, scalar("a value"));
      case NULL -> {
        json.nextNull();
        if (isOrder(key) || key.equals("field")) {
          remarks.put(key, new Token("unknown", here(4)));
        }
      }
      case BOOLEAN -> remarks.put(json.nextBoolean() ? key : "", new Token("true", here(1)));
      default -> {
        remarks.put(key, new Token("[...]", here(1)));
        json.beginArray();
        while (json.hasNext()) {
          if (json.peek() == JsonToken.STRING && remarks.size() < MAX_REMARKS) {
            Token text = scalar("text");
            remarks.put(text.text(), new Token("", text.place()));
          } else {
            json.skipValue();
          }
        }
        json.endArray();
      }
    }
  }

  /** Each row is a list of entries, or a string that holds it as a line of text would. */
  private Draft matrix() throws IOException {
    Draft draft = new Draft();
    beginList("a list of rows");
    while (json.hasNext()) {
      if (json.peek() == JsonToken.STRING) {
        Token row = scalar("a row");
        BareRows.read(Line.of(row.text(), row.place()), 0, false, false, draft);
        continue;
      }
      beginList("a row, as a list or a string");
      draft.nested = true;
      draft.startRow(Draft.Break.BRACKET, here(1));
      while (json.hasNext()) {
        draft.add(scalar("an entry"));
      }
      json.endArray();
      draft.endRow();
    }
    json.endArray();
    return draft;
  }

  private void beginList(String what) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      throw here(1).error("expected " + what);
    }
    json.beginArray();
  }

  private Token scalar(String what) throws IOException {
    JsonToken kind = json.peek();
    if (kind != JsonToken.NUMBER && kind != JsonToken.STRING) {
      throw here(1).error("expected " + what);
    }
    String text = json.nextString();
    return new Token(text, here(text.length() + (kind == JsonToken.STRING ? 1 : 0)));
  }

  private int integer() throws IOException {
    Token token = scalar("an integer");
    long number = token.integer();
    if (number != (int) number) {
      throw token.error("is past the limit for this key");
    }
    return (int) number;
  }

  private int size() throws IOException {
    int size = integer();
    claims.header = claims.header == null ? here(1) : claims.header;
    if (size < 0) {
      throw here(1).error("n and k must not be negative");
    }
    return size;
  }

  /** The place that many characters before Gson's. */
  private Place here(int back) {
    Matcher position = locating ? POSITION.matcher(json.toString()) : null;
    if (position == null || !position.find()) {
      return start;
    }
    int line = Integer.parseInt(position.group(1)) - 1;
    int column = Integer.parseInt(position.group(2)) + (line == 0 ? start.column() - 1 : 0);
    return new Place(start.line() + line, Math.max(1, column - back));
  }
}
