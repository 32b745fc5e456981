package org.covrad.core.slabs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Builds and reads checkpoints by docs/checkpoint-format.md alone, with none of the engine's code.
 */
final class CheckpointBytes {
  private CheckpointBytes() {}

  static byte[] header(String fingerprint, long committed, boolean closed) {
    ByteBuffer header = ByteBuffer.allocate(65).put("covrad checkpoint\n".getBytes(US_ASCII));
    header.putShort((short) 1).put(HexFormat.of().parseHex(fingerprint));
    header.putLong(committed).put((byte) (closed ? 1 : 0));
    return header.putInt(check(0, Arrays.copyOf(header.array(), 61))).array();
  }

  /** A closed file. Each record is given as its kind, then the bytes of its body. */
  static byte[] file(String fingerprint, int[]... records) {
    ByteBuffer file = ByteBuffer.allocate(1000).position(65);
    int check = check(0, HexFormat.of().parseHex(fingerprint));
    for (int[] record : records) {
      byte[] body = new byte[record.length - 1];
      for (int i = 0; i < body.length; i++) {
        body[i] = (byte) record[i + 1];
      }
      byte[] frame = ByteBuffer.allocate(5).put((byte) record[0]).putInt(body.length).array();
      for (byte[] part : new byte[][] {frame, body}) {
        check = check(check, part);
        file.put(part).putInt(check);
      }
    }
    file.put(0, header(fingerprint, file.position(), true));
    return Arrays.copyOf(file.array(), file.position());
  }

  /** How many slabs each section lacks, in a file whose sections have under 128 slabs. */
  static Map<String, Integer> missingSlabs(byte[] bytes) {
    List<String> sections = new ArrayList<>();
    Map<String, Integer> missing = new HashMap<>();
    ByteBuffer file = ByteBuffer.wrap(bytes);
    for (int at = 65; at < bytes.length; at += 13 + file.getInt(at + 1)) {
      int body = at + 9;
      if (bytes[at] == 'S') {
        int textBytes = file.getInt(at + 1) - 1;
        sections.add(new String(bytes, body, textBytes, US_ASCII));
        missing.put(sections.get(sections.size() - 1), (int) bytes[body + textBytes]);
      } else {
        missing.merge(sections.get(bytes[body]), -1, Integer::sum);
      }
    }
    return missing;
  }

  private static int check(int previous, byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(ByteBuffer.allocate(4 + bytes.length).putInt(previous).put(bytes).array());
    return (int) crc.getValue();
  }
}
