package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingsTest {
  static List<Reading> all() {
    return Reading.all();
  }

  static List<Reading> clean() {
    return Reading.all().stream().filter(Reading::isClean).toList();
  }

  @ParameterizedTest
  @MethodSource("all")
  void eachTextHasItsReading(Reading reading) {
    List<String> found = new ArrayList<>(Reading.read(reading.text(), reading.options()));
    for (int i = 0; i < Math.min(found.size(), reading.expected().size()); i++) {
      String[] wanted = reading.expected().get(i).split(" ", 2);
      String message = found.get(i);
      if (wanted[0].equals("!")
          && message.startsWith("!")
          && Arrays.stream(wanted[1].split(" ~ ", -1)).allMatch(message::contains)) {
        found.set(i, reading.expected().get(i));
      }
    }
    assertEquals(reading.expected(), found, reading.name());
  }

  @ParameterizedTest
  @MethodSource("clean")
  void theWayAFileIsSavedChangesNothing(Reading reading) throws IOException {
    String text = reading.text();
    String mark = "\ufeff";
    Map<String, byte[]> variants = new LinkedHashMap<>();
    variants.put("byte-order mark", (mark + text).getBytes(UTF_8));
    variants.put("UTF-16LE", (mark + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
    variants.put("UTF-16BE", (mark + text).getBytes(UTF_16BE));
    variants.put("UTF-32", (mark + text).getBytes(Charset.forName("UTF-32LE")));
    variants.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
    variants.put("no last newline", text.stripTrailing().getBytes(UTF_8));
    variants.put("trailing spaces", text.replaceAll("(?<!\\\\)\n", "  \n").getBytes(UTF_8));
    variants.put("empty rows", text.replaceAll("(?<!\\\\)\n", "\n\n").getBytes(UTF_8));
    variants.put("Unicode minus", text.replace("-1", "−1").getBytes(UTF_8));
    variants.put("no-break spaces", text.replace(" ", "\u00a0").getBytes(UTF_8));
    variants.put("title", ("My results, 3 May 2024\n\n" + text).getBytes(UTF_8));
    variants.put("colours", text.replace("\n", "\n\u001b[0;32m").getBytes(UTF_8));
    variants.put("gzip", gzip(text));
    if (text.chars().allMatch(c -> c < 128)) {
      variants.put("code page", ("Résumé\n" + text).getBytes(Charset.forName("windows-1252")));
    }
    variants.forEach(
        (name, bytes) ->
            assertEquals(
                reading.expected(),
                Reading.read(bytes, reading.options()),
                reading.name() + ", " + name));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
