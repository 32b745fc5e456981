package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.io.ReadOptions.Format;
import org.covrad.front.notation.FieldNotation;

/**
 * Streams the codes of a file, in whichever format it is.
 *
 * <p>{@link #next} raises {@link InputException} for a bad code, and the reader then goes on with
 * the one after it. A file without any code gives one such exception, so there is always a first
 * item. Messages do not name the file.
 *
 * <p>No default is taken before a first pass has surveyed the whole file. If that pass finds few
 * matrices, it keeps them, and there is no second.
 */
public final class CodeReader implements Iterator<CodeRecord>, AutoCloseable {
  private static final int KEPT_MATRICES = 1000;
  private static final long KEPT_ENTRIES = 10_000_000;

  /** Bytes that can be read more than once. */
  private interface Source {
    InputStream open() throws IOException;
  }

  private final InputStream stream;

  /** Both are null for a pipe. */
  private final Source source;

  private final Path file;
  private final ReadOptions options;
  private final Queue<Draft> drafts = new ArrayDeque<>();
  private FirstPass survey = new FirstPass();

  /** Reads a little further, and says whether there may be more. */
  private BooleanSupplier reading;

  private boolean ended;
  private boolean surveyed;
  private boolean anySelected;
  private long entries;

  private CodeReader(InputStream stream, Source source, Path file, ReadOptions options) {
    this.stream = stream;
    this.source = source;
    this.file = file;
    this.options = options;
  }

  /**
   * Opens a file.
   *
   * @throws InputException if it cannot be opened or is past the limit on size
   */
  public static CodeReader open(Path file, ReadOptions options) {
    try {
      Place.NOWHERE.check(!Files.isDirectory(file), "this is a directory, not a file");
      InputLimits.checkFile(Files.size(file));
      return Files.isRegularFile(file)
          ? new CodeReader(
              Files.newInputStream(file), () -> Files.newInputStream(file), file, options)
          : of(new FileInputStream(file.toFile()), options);
    } catch (NoSuchFileException e) {
      throw new InputException("no such file");
    } catch (AccessDeniedException e) {
      throw new InputException("permission denied");
    } catch (IOException e) {
      throw new InputException("cannot be opened: " + e.getMessage());
    }
  }

  /** Reads a pipe, and closes it when this reader is closed. */
  public static CodeReader of(InputStream stream, ReadOptions options) {
    return new CodeReader(stream, null, null, options);
  }

  /** Reads the bytes of a file. */
  public static CodeReader of(byte[] bytes, ReadOptions options) {
    return new CodeReader(
        new ByteArrayInputStream(bytes), () -> new ByteArrayInputStream(bytes), null, options);
  }

  /** Reads text. */
  public static CodeReader of(String text, ReadOptions options) {
    return of(text.getBytes(UTF_8), options);
  }

  /** Starts on a stream. What it finds is surveyed, and goes to the sink. */
  private BooleanSupplier start(InputStream raw, FirstPass into, Consumer<Draft> sink) {
    Consumer<Draft> counting = sink.andThen(into::count);
    try {
      InputStream in = new BufferedInputStream(raw);
      boolean zipped = magic(in).startsWith("1f8b");
      in = zipped ? new BufferedInputStream(new GZIPInputStream(in)) : in;
      if (!magic(in).matches("934e554d|504b0(?:304|506)")) {
        return new Document(in, options, into, counting)::advance;
      }
      Place.NOWHERE.check(
          options.format() != Format.COLUMNS, "the format columns is for text only");
      if (magic(in).startsWith("93")) {
        new NumPyFiles(into, counting).readArray(in);
      } else {
        new NumPyFiles(into, counting).readArchive(in, zipped ? null : file);
      }
    } catch (IOException e) {
      counting.accept(Draft.faulty(InputException.unreadable(e)));
    } catch (InputException fault) {
      counting.accept(Draft.faulty(fault));
    }
    return () -> false;
  }

  private static String magic(InputStream in) throws IOException {
    in.mark(4);
    String magic = HexFormat.of().formatHex(in.readNBytes(4));
    in.reset();
    return magic;
  }

  private void advance() {
    if (reading == null) {
      reading =
          start(
              stream,
              survey,
              draft -> {
                drafts.add(draft);
                entries += draft.grid.entries;
              });
    }
    ended = !reading.getAsBoolean();
  }

  private void surveyAll() {
    surveyed = true;
    entries = 0;
    while (!ended && drafts.size() <= KEPT_MATRICES && entries <= KEPT_ENTRIES) {
      advance();
    }
    survey.partial = !ended && source == null;
    if (!ended && source != null) {
      survey = new FirstPass();
      try (InputStream again = source.open()) {
        BooleanSupplier pass = start(again, survey, draft -> {});
        for (boolean more = true; more; ) {
          more = pass.getAsBoolean();
        }
      } catch (IOException e) {
        throw InputException.unreadable(e);
      }
    }
  }

  /**
   * Whether the rest of the input can have a bearing on a draft. A pipe's writer may be waiting.
   */
  private boolean waits(Draft draft) {
    Integer q = options.q();
    boolean fieldGiven =
        q != null && (FieldNotation.characteristic(q) == q || !options.modulus().isEmpty());
    // A script that makes a code over its own field leaves nothing to a default.
    boolean made = draft.isMade && draft.integers == Integers.PRIME_FIELD && draft.variable != null;
    return draft.survey == null
        && !made
        && !(source == null
            && fieldGiven
            && draft.standing == Standing.CODE
            && draft.variable == null);
  }

  @Override
  public boolean hasNext() {
    while (!drafts.isEmpty() || !ended) {
      if (drafts.isEmpty()) {
        advance();
      } else if (!surveyed && waits(drafts.peek())) {
        surveyAll();
      } else if (survey.selects(drafts.peek(), options)) {
        return true;
      } else {
        drafts.remove();
      }
    }
    return !anySelected;
  }

  @Override
  public CodeRecord next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    anySelected = true;
    if (drafts.isEmpty()) {
      boolean misnamed = options.matrix() != null && !survey.labels.isEmpty();
      throw new InputException(
          misnamed
              ? "no matrix has that name or line: give " + options.caller().matrix(survey.labels)
              : Resolver.noMatrix(" in the file", options));
    }
    return Resolver.resolve(drafts.remove(), options, survey);
  }

  @Override
  public void close() {
    ended = true;
    try {
      stream.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
