package org.covrad.front.gateway;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covrad.Automorphism;
import org.covrad.LinearCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.front.io.Role;

/**
 * Requests from JSON, and answers to it, by Gson's streams: its object mapper would add a tenth to
 * a cold start. A record is written as an object of its components.
 *
 * <p>Bytes and integers past 64 bits go out as {"frame": i}, where i counts such frames of the
 * {@link Wire}. So do long arrays of ints, as {"int32": i}.
 */
final class JsonCodec {
  private static final int MOST_AS_TEXT = 64;

  private final StringWriter text = new StringWriter();
  private final JsonWriter out = new JsonWriter(text);
  private final IdentityHashMap<Object, Integer> frames = new IdentityHashMap<>(2);
  private final Wire wire;

  private JsonCodec(Wire wire) {
    this.wire = wire;
    out.setStrictness(Strictness.LENIENT); // Estimates may be infinite.
  }

  /** Reads one object. A number is a Long if it can be, and otherwise its text. */
  static Map<?, ?> read(String request) throws IOException {
    return (Map<?, ?>) read(new JsonReader(new StringReader(request)));
  }

  private static Object read(JsonReader in) throws IOException {
    return switch (in.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> object = new HashMap<>();
        for (in.beginObject(); in.hasNext(); ) {
          object.put(in.nextName(), read(in));
        }
        in.endObject();
        yield object;
      }
      case BEGIN_ARRAY -> {
        List<Object> array = new ArrayList<>();
        for (in.beginArray(); in.hasNext(); ) {
          array.add(read(in));
        }
        in.endArray();
        yield array;
      }
      case NUMBER -> {
        String digits = in.nextString();
        yield digits.length() <= 18 ? Long.valueOf(digits) : digits;
      }
      case NULL -> {
        in.nextNull();
        yield null;
      }
      case BOOLEAN -> in.nextBoolean();
      default -> in.nextString();
    };
  }

  /** The value's text. Its frames are sent ahead. */
  static String write(Object value, Wire wire) throws IOException, ReflectiveOperationException {
    JsonCodec json = new JsonCodec(wire);
    json.write(value);
    return json.text.toString();
  }

  private void write(Object value) throws IOException, ReflectiveOperationException {
    if (value == null || value instanceof Boolean) {
      out.value((Boolean) value);
    } else if (value instanceof String || value instanceof Enum) {
      out.value(value.toString());
    } else if (value instanceof Double real) {
      out.value(real.doubleValue());
    } else if (value instanceof byte[]
        || (value instanceof BigInteger big && big.bitLength() >= Long.SIZE)) {
      out.beginObject().name("frame").value(frame(value)).endObject();
    } else if (value instanceof Number integer) {
      out.value(integer.longValue());
    } else if (value instanceof int[] integers && integers.length > MOST_AS_TEXT) {
      ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(Integer.BYTES, integers.length));
      bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(integers);
      out.beginObject().name("int32").value(frame(bytes.array())).endObject();
    } else if (value instanceof int[] integers) {
      out.jsonValue(Arrays.toString(integers));
    } else if (value instanceof List<?> list) {
      out.beginArray();
      for (Object element : list) {
        write(element);
      }
      out.endArray();
    } else if (value instanceof Map<?, ?> object) {
      out.beginObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        out.name((String) entry.getKey());
        write(entry.getValue());
      }
      out.endObject();
    } else {
      write(plain(value));
    }
  }

  /** The lists and maps that stand for the other values. */
  private static Object plain(Object value) throws ReflectiveOperationException {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof WordBatch rows) {
      return List.of(rows.count, rows.length, rows.width, rows.bytes);
    } else if (value instanceof Automorphism map) {
      return List.of(map.permutation(), map.scalars(), map.frobenius());
    } else if (value instanceof LinearCode code) {
      return Packed.writeCode(code, Role.ofSmaller(code), Role.ofSmaller(code).matrix(code));
    }
    Map<String, Object> components = new HashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      components.put(component.getName(), component.getAccessor().invoke(value));
    }
    return components;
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
