package org.covrad.front.gateway;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * JSON to and from maps, lists and scalars, by Gson's streams: its object mapper would add a tenth
 * to a cold start.
 *
 * <p>An integer past 64 bits comes in as a string in hexadecimal, and goes out as {"big": i}, where
 * i is its number among the {@link BigNumbers}. Decimal digits would not convert in linear time.
 */
final class Json {
  private static final int PAGE_CHARS = 1 << 18;

  private Json() {}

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

  /** The value's text, in pieces that each cross quickly. */
  static Queue<String> pages(Object value, BigNumbers numbers) {
    Pages pages = new Pages();
    try (JsonWriter out = new JsonWriter(pages)) {
      out.setStrictness(Strictness.LENIENT); // Estimates may be infinite.
      write(out, value, numbers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pages.finished;
  }

  private static void write(JsonWriter out, Object value, BigNumbers numbers) throws IOException {
    if (value == null) {
      out.nullValue();
    } else if (value instanceof String text) {
      out.value(text);
    } else if (value instanceof Boolean truth) {
      out.value(truth);
    } else if (value instanceof Double real) {
      out.value(real.doubleValue());
    } else if (value instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      out.beginObject().name("big").value(numbers.add(big)).endObject();
    } else if (value instanceof Number integer) {
      out.value(integer.longValue());
    } else if (value instanceof int[] integers) {
      out.beginArray();
      for (int integer : integers) {
        out.value(integer);
      }
      out.endArray();
    } else if (value instanceof List<?> list) {
      out.beginArray();
      for (Object element : list) {
        write(out, element, numbers);
      }
      out.endArray();
    } else {
      out.beginObject();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        write(out.name((String) entry.getKey()), entry.getValue(), numbers);
      }
      out.endObject();
    }
  }

  private static final class Pages extends Writer {
    final Queue<String> finished = new ArrayDeque<>();
    private final StringBuilder page = new StringBuilder();

    @Override
    public void write(char[] characters, int offset, int length) {
      page.append(characters, offset, length);
      // A page crosses as UTF-8, so it must not end in half a character.
      if (page.length() >= PAGE_CHARS
          && !Character.isHighSurrogate(page.charAt(page.length() - 1))) {
        Job.checkCancelled();
        close();
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
      finished.add(page.toString());
      page.setLength(0);
    }
  }
}
