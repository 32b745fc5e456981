package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.covrad.core.algebra.Primes;
import org.covrad.front.io.Draft.Integers;
import org.covrad.front.io.Draft.Standing;
import org.covrad.front.io.ReadOptions.Format;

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

  private final InputStream stream;
  private final IOSupplier<InputStream> again; // Null for a pipe.
  private final Path file; // Null for a pipe and for bytes.
  private final ReadOptions options;
  private final Queue<Draft> drafts = new ArrayDeque<>();
  private FirstPass survey = new FirstPass();

  /** Reads a little further, and says whether there may be more. */
  private BooleanSupplier reading;

  private boolean ended;
  private boolean surveyed;
  private boolean anySelected;
  private long entries;

  private CodeReader(InputStream in, IOSupplier<InputStream> again, Path file, ReadOptions how) {
    this.stream = in;
    this.again = again;
    this.file = file;
    this.options = how;
  }

  /** Opens a file, or raises {@link InputException}. */
  public static CodeReader open(Path file, ReadOptions options) {
    try {
      Text.NOWHERE.check(!Files.isDirectory(file), "this is a directory, not a file");
      InputLimits.checkFile(Files.size(file));
      IOSupplier<InputStream> source = () -> Files.newInputStream(file);
      return Files.isRegularFile(file)
          ? new CodeReader(source.get(), source, file, options)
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
    IOSupplier<InputStream> source = () -> new ByteArrayInputStream(bytes);
    return new CodeReader(new ByteArrayInputStream(bytes), source, null, options);
  }

  /** Reads text. */
  public static CodeReader of(String text, ReadOptions options) {
    return of(text.getBytes(UTF_8), options);
  }

  private static InputStream unzipped(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    return magic(in).startsWith("1f8b") ? new BufferedInputStream(new GZIPInputStream(in)) : in;
  }

  private static String magic(InputStream in) throws IOException {
    in.mark(4);
    String magic = HexFormat.of().formatHex(in.readNBytes(4));
    in.reset();
    return magic;
  }

  /** Starts on the stream. Text is read as it is asked for, and NumPy's files at once. */
  private BooleanSupplier start() {
    Consumer<Draft> sink = draft -> entries += draft.grid.size;
    sink = sink.andThen(drafts::add).andThen(survey::count);
    try {
      InputStream raw = new BufferedInputStream(stream);
      Path archive = magic(raw).startsWith("504b") ? file : null;
      InputStream in = unzipped(raw);
      if (!magic(in).matches("934e554d|504b0(?:304|506)")) {
        return new Document(new Lines(in, survey), options, survey, sink)::advance;
      }
      Text.NOWHERE.check(options.format() != Format.COLUMNS, "the format columns is for text only");
      new NumPyFiles(survey, sink).read(in, magic(in).startsWith("504b"), archive);
    } catch (IOException e) {
      sink.accept(Draft.faulty(InputException.unreadable(e)));
    } catch (InputException fault) {
      sink.accept(Draft.faulty(fault));
    }
    return () -> false;
  }

  private void advance() {
    reading = reading == null ? start() : reading;
    ended = !reading.getAsBoolean();
  }

  private void surveyAll() {
    surveyed = true;
    for (entries = 0; !ended && drafts.size() <= KEPT_MATRICES && entries <= KEPT_ENTRIES; ) {
      advance();
    }
    survey.partial = !ended && again == null;
    if (!ended && again != null) {
      survey = survey.copy();
      // The words of the file are enough, unless the roles or the entries of later matrices matter.
      boolean overruled = options.role() != null && survey.roles.contains(options.role().other());
      if (!pass(lines -> survey.skim(lines) || options.q() != null) || overruled) {
        pass(lines -> new Document(lines, options, survey, survey::count).readAll());
      }
    }
  }

  /** Goes through the file once more. If it cannot be read, the main pass will say so. */
  private boolean pass(Predicate<Lines> reader) {
    try (InputStream in = again.get()) {
      return reader.test(new Lines(unzipped(in), survey));
    } catch (IOException | InputException unreadable) {
      survey.partial = true;
      return true;
    }
  }

  /** Whether the rest of the input bears on a draft. The writer of a pipe may be waiting. */
  private boolean waits(Draft draft) {
    Integer q = options.q();
    boolean given = q != null && (Primes.isPrime(q) || !options.modulus().isEmpty());
    // A script that makes a code over its own field leaves nothing to a default.
    return draft.survey == null
        && (draft.variable == null
            ? again != null || !given || !draft.is(Standing.CODE)
            : !draft.isMade || draft.integers != Integers.PRIME_FIELD);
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
    Text start = drafts.isEmpty() ? Text.NOWHERE : drafts.peek().start;
    try {
      boolean found = !drafts.isEmpty() || options.matrix() == null || survey.labels.isEmpty();
      start.check(found, "no matrix has that name or line: give %s", found ? "" : survey.choice());
      start.check(!drafts.isEmpty(), Resolver.NO_MATRIX, "in the file");
      return Resolver.resolve(drafts.remove(), options, survey);
    } catch (IllegalArgumentException fault) {
      // The engine too refuses what a file may hold: a field that is none, or a false automorphism.
      var placed = fault instanceof InputException ? fault : start.error("%s", fault.getMessage());
      throw new InputException(options.caller().spell(placed.getMessage()));
    }
  }

  @Override
  public void close() {
    ended = true;
    Uncheck.run(stream::close);
  }
}
