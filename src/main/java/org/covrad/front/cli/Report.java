package org.covrad.front.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.covrad.LinearCode;
import org.covrad.front.cli.FileCommand.Item;
import org.covrad.front.io.CodeWriter;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.FieldNotation;

/** What was found for one code, as text for people or as a JSON object. */
final class Report {
  /** A value, in JSON already. */
  private record Member(String key, String value) {}

  private final List<Member> members = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  Report distance(OptionalInt found) {
    return member("minimum_distance", found.isPresent() ? found.getAsInt() : null)
        .line("minimum distance", found.isPresent() ? found.getAsInt() : "none");
  }

  Report member(String key, Object json) {
    members.add(new Member(key, String.valueOf(json)));
    return this;
  }

  Report line(String label, Object text) {
    lines.add("  " + label + ": " + text + "\n");
    return this;
  }

  Report radius(int radius) {
    return member("covering_radius", radius).line("covering radius", radius);
  }

  Report leaders(List<BigInteger> counts) {
    String list = join(counts, ", ");
    return radius(counts.size() - 1)
        .member("coset_leader_distribution", "[" + list.replace(" ", "") + "]")
        .line("coset leaders by weight", list);
  }

  Report word(String key, String label, int[] word) {
    return member(key, CodeWriter.list(word)).line(label, spell(word));
  }

  static String spell(int[] word) {
    return Arrays.toString(word).replace(",", "");
  }

  /** The text names only the weights that occur. */
  Report weights(List<BigInteger> counts) {
    OptionalInt distance = OptionalInt.empty();
    StringJoiner text = new StringJoiner(", ");
    StringJoiner json = new StringJoiner(",", "[", "]");
    for (int weight = 0; weight < counts.size(); weight++) {
      String count = counts.get(weight).toString();
      json.add(count);
      if (!count.equals("0")) {
        text.add("A" + weight + " = " + count);
        distance = distance.isEmpty() && weight > 0 ? OptionalInt.of(weight) : distance;
      }
    }
    return distance(distance).member("weight_distribution", json).line("weight distribution", text);
  }

  private static String join(List<?> values, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    values.forEach(value -> joined.add(value.toString()));
    return joined.toString();
  }

  String text(Item item) {
    LinearCode code = item.record().code();
    return Characters.printable(item.label())
        + (": [" + code.length() + ", " + code.dimension() + "] code over ")
        + (FieldNotation.describe(code.field()) + ", from its " + item.record().role() + "\n")
        + String.join("", lines);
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
    for (Member member : members) {
      json.name(member.key()).jsonValue(member.value());
    }
    json.endObject();
    return text + "\n";
  }
}
