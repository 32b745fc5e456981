package org.covrad.core.slabs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file of one code's finished slabs: what its records mean. See docs/checkpoint-format.md. */
final class Checkpoint implements AutoCloseable {
  private static final byte SECTION = 'S';
  private static final byte TALLY = 'T';

  /** It holds nothing and records nothing. */
  static final Checkpoint NONE = new Checkpoint(null);

  private final CheckpointLog log;

  /** The sections that the file declares, in order. */
  private final List<CheckpointSection> sections = new ArrayList<>();

  private Checkpoint(CheckpointLog log) {
    this.log = log;
  }

  /**
   * Locks and reads the file. Nothing is written to it until a slab is recorded.
   *
   * @param fingerprints the SHA-256, in hexadecimal, of each code whose file will do. A new file
   *     gets the first.
   * @throws IllegalArgumentException if the file cannot serve this code
   */
  static Checkpoint open(Path path, List<String> fingerprints) {
    try {
      Checkpoint checkpoint =
          new Checkpoint(new CheckpointLog(CheckpointFile.acquire(path), fingerprints));
      try {
        checkpoint.log.read(checkpoint::replay);
      } catch (IOException | RuntimeException | Error e) {
        checkpoint.log.close();
        throw e;
      }
      return checkpoint;
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IllegalArgumentException("cannot open the checkpoint " + path + ": " + cause, e);
    }
  }

  boolean isOfFirstCode() {
    return log != null && log.isOfFirstCode();
  }

  private void replay(byte kind, ByteBuffer body) {
    try {
      switch (kind) {
        case SECTION -> sections.add(new CheckpointSection(text(body), text(body), number(body)));
        case TALLY -> sections.get(Math.toIntExact(number(body))).add(number(body), tally(body));
        default -> throw log.file.damaged("it has a record of unknown kind " + kind);
      }
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | NegativeArraySizeException
        | ArithmeticException
        | IllegalStateException e) {
      throw log.file.damaged("a record is malformed, or repeats a slab");
    }
  }

  /** The layouts recorded under this name, in the file's order, each with its finished fraction. */
  synchronized Map<String, Double> layouts(String name) {
    Map<String, Double> layouts = new LinkedHashMap<>();
    for (CheckpointSection section : sections) {
      if (section.name.equals(name)) {
        layouts.merge(section.layout, section.fraction(), Math::max);
      }
    }
    return layouts;
  }

  /** What is recorded of a job. Under another layout, the same name is another section. */
  synchronized CheckpointSection section(String name, String layout, long count) {
    return sections.stream()
        .filter(s -> s.name.equals(name) && s.layout.equals(layout) && s.count == count)
        .findFirst()
        .orElseGet(() -> new CheckpointSection(name, layout, count));
  }

  /** Counts a finished slab, writes it to the file, and returns the section's new sum. */
  Tally record(CheckpointSection section, long slab, Tally tally) {
    Tally sum = section.add(slab, tally);
    if (log != null) {
      write(section, slab, tally);
    }
    return sum;
  }

  private synchronized void write(CheckpointSection section, long slab, Tally tally) {
    try {
      if (sections.lastIndexOf(section) < 0) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        put(body, section.name);
        put(body, section.layout);
        put(body, section.count);
        log.append(SECTION, body.toByteArray());
        sections.add(section);
      }
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      put(body, sections.lastIndexOf(section));
      put(body, slab);
      put(body, tally);
      log.append(TALLY, body.toByteArray());
      log.commitIfDue();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static void put(ByteArrayOutputStream out, Tally tally) {
    put(out, tally.witness() + 1);
    long[] counts = tally.counts();
    for (int weight = 0, next = 0; weight < counts.length; weight++) {
      if (counts[weight] != 0) {
        put(out, weight - next);
        put(out, counts[weight]);
        next = weight + 1;
      }
    }
  }

  private static Tally tally(ByteBuffer in) {
    long witness = number(in) - 1;
    long[] counts = new long[32];
    for (int weight = 0; in.hasRemaining(); weight++) {
      weight = Math.toIntExact(weight + number(in));
      if (weight >= counts.length) {
        counts = Arrays.copyOf(counts, Math.addExact(weight, weight / 2));
      }
      counts[weight] = number(in);
    }
    return new Tally(counts, witness);
  }

  private static void put(ByteArrayOutputStream out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    put(out, bytes.length);
    out.writeBytes(bytes);
  }

  private static String text(ByteBuffer in) {
    int length = Math.toIntExact(number(in));
    ByteBuffer bytes = in.slice(in.position(), length);
    in.position(in.position() + length);
    return UTF_8.decode(bytes).toString();
  }

  /** Unsigned LEB128. */
  private static void put(ByteArrayOutputStream out, long number) {
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  private static long number(ByteBuffer in) {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw new ArithmeticException("a number of over 64 bits");
  }

  private UncheckedIOException unwritable(IOException e) {
    String message = "cannot write the checkpoint " + log.file.path + ": " + e.getMessage();
    return new UncheckedIOException(message, new IOException(message, e));
  }

  @Override
  public synchronized void close() {
    try {
      if (log != null) {
        log.close();
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }
}
