package org.covrad.core.algebra;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, which names codes and cosets in checkpoints. */
public final class Digest {
  private Digest() {}

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** The digest, in hexadecimal, of the entries as big-endian 32-bit numbers. */
  public static String of(int[] vector) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * vector.length);
    buffer.asIntBuffer().put(vector);
    return HexFormat.of().formatHex(sha256().digest(buffer.array()));
  }
}
