package org.covrad.front.gateway;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * JSON to and from maps, lists and scalars, by Gson's streams: its object mapper would add a tenth
 * to a cold start.
 *
 * <p>An integer past 64 bits comes in as a string in hexadecimal. It goes out, as bytes do, as
 * {"frame": i}, where i counts such frames of the {@link Wire}.
 */
final class JsonCodec {
  /** A longer array of ints is a frame too, as {"int32": i}. */
  private static final int MOST_AS_TEXT = 64;

  private final StringWriter text = new StringWriter();
  private final JsonWriter out = new JsonWriter(text);
  private final IdentityHashMap<Object, Integer> frames = new IdentityHashMap<>(2);
  private final Wire wire;

  private JsonCodec(Wire wire) {
    this.wire = wire;
    out.setStrictness(Strictness.LENIENT); // Estimates may be infinite.
  }

  /** Reads one value. A number is a Long if it can be, and otherwise its text. */
  static Object read(Reader text) throws IOException {
    return read(new JsonReader(text));
  }

  private static Object read(JsonReader in) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> object = new HashMap<>();
        for (in.beginObject(); in.hasNext(); ) {
          object.put(in.nextName(), read(in));
        }
        in.endObject();
        return object;
      }
      case BEGIN_ARRAY -> {
        List<Object> array = new ArrayList<>();
        for (in.beginArray(); in.hasNext(); ) {
          array.add(read(in));
        }
        in.endArray();
        return array;
      }
      case NUMBER -> {
        String digits = in.nextString();
        return digits.length() <= 18 ? Long.valueOf(digits) : digits;
      }
      case BOOLEAN -> {
        return in.nextBoolean();
      }
      case NULL -> {
        in.nextNull();
        return null;
      }
      default -> {
        return in.nextString();
      }
    }
  }

  /** The value's text. Its bytes and its large integers are sent ahead. */
  static String write(Object value, Wire wire) throws IOException {
    JsonCodec json = new JsonCodec(wire);
    json.write(value);
    return json.text.toString();
  }

  private void write(Object value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else if (value instanceof String string) {
      out.value(string);
    } else if (value instanceof Boolean truth) {
      out.value(truth);
    } else if (value instanceof Double real) {
      out.value(real.doubleValue());
    } else if (value instanceof byte[]
        || (value instanceof BigInteger big && big.bitLength() >= Long.SIZE)) {
      out.beginObject().name("frame").value(frame(value)).endObject();
    } else if (value instanceof Number integer) {
      out.value(integer.longValue());
    } else if (value instanceof int[] integers && integers.length > MOST_AS_TEXT) {
      out.beginObject().name("int32").value(frame(Packed.write(integers))).endObject();
    } else if (value instanceof int[] integers) {
      out.beginArray();
      for (int integer : integers) {
        out.value(integer);
      }
      out.endArray();
    } else if (value instanceof List<?> list) {
      out.beginArray();
      for (Object element : list) {
        write(element);
      }
      out.endArray();
    } else {
      out.beginObject();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        out.name((String) entry.getKey());
        write(entry.getValue());
      }
      out.endObject();
    }
  }

  /** Each object crosses once: a weight distribution is often its own mirror image. */
  private int frame(Object value) throws IOException {
    if (frames.putIfAbsent(value, frames.size()) == null) {
      if (value instanceof BigInteger big) {
        wire.send(Wire.NUMBER, big.toByteArray());
      } else {
        wire.send(Wire.BYTES, (byte[]) value);
      }
    }
    return frames.get(value);
  }
}
