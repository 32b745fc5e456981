package org.covrad.front.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covrad.LinearCode;
import org.covrad.front.cli.FileCommand.Item;
import org.covrad.front.io.CodeWriter;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.FieldNotation;

/** What was found for one code, as text for people or as a JSON object. */
final class Report {
  private final Map<String, Object> members = new LinkedHashMap<>();
  private final List<Supplier<String>> lines = new ArrayList<>();

  /** The zero code's distance is null. */
  Report distance(Integer distance) {
    return member("minimum_distance", distance)
        .line("minimum distance", distance == null ? "none" : distance);
  }

  /** The value is a string, or else spells itself in JSON, as numbers and their lists do. */
  Report member(String key, Object value) {
    members.put(key, value);
    return this;
  }

  Report line(String label, Object text) {
    lines.add(() -> "  " + label + ": " + text + "\n");
    return this;
  }

  Report radius(int radius) {
    return member("covering_radius", radius).line("covering radius", radius);
  }

  Report leaders(List<BigInteger> counts) {
    String list = counts.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return radius(counts.size() - 1)
        .member("coset_leader_distribution", counts)
        .line("coset leaders by weight", list);
  }

  Report word(String key, String label, int[] word) {
    return member(key, IntStream.of(word).boxed().toList()).line(label, spell(word));
  }

  static String spell(int[] word) {
    return Arrays.toString(word).replace(",", "");
  }

  /** The text names only the weights that occur. */
  Report weights(List<BigInteger> counts) {
    List<Integer> weights =
        IntStream.range(0, counts.size()).filter(w -> counts.get(w).signum() > 0).boxed().toList();
    // A long code's counts are slow to spell, so each is spelled only for the form that is printed.
    distance(weights.size() > 1 ? weights.get(1) : null).member("weight_distribution", counts);
    lines.add(
        () ->
            weights.stream()
                .map(w -> "A" + w + " = " + counts.get(w))
                .collect(Collectors.joining(", ", "  weight distribution: ", "\n")));
    return this;
  }

  String text(Item item) {
    LinearCode code = item.record().code();
    return Characters.printable(item.label())
        + (": [" + code.length() + ", " + code.dimension() + "] code over ")
        + (FieldNotation.describe(code.field()) + ", from its " + item.record().role() + "\n")
        + lines.stream().map(Supplier::get).collect(Collectors.joining());
  }

  String json(Item item, boolean withFile) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.setHtmlSafe(true);
    json.beginObject();
    if (withFile) {
      json.name("file").value(item.file());
    }
    CodeWriter.identify(item.record(), json.name("index").value(item.index()));
    for (String key : members.keySet()) {
      if (members.get(key) instanceof String string) {
        json.name(key).value(string);
      } else {
        json.name(key).jsonValue(String.valueOf(members.get(key)).replace(" ", ""));
      }
    }
    json.endObject();
    return text + "\n";
  }
}
