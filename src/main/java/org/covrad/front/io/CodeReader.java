package org.covrad.front.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.covrad.front.io.draft.Backlog;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.format.Formats;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Lines;

/**
 * Streams the codes of a file, in whichever format it is.
 *
 * <p>{@link #next} raises {@link InputException} for a bad code, and the reader then goes on with
 * the one after it. A file without any code gives one such exception, so there is always a first
 * item. Messages do not name the file.
 */
public final class CodeReader implements Iterator<CodeRecord>, AutoCloseable {
  private final InputStream stream;
  private final Backlog backlog;
  private final Formats formats;
  private boolean ended;

  private CodeReader(InputStream stream, ReadOptions options) {
    this.stream = stream;
    this.backlog = new Backlog(options);
    this.formats = new Formats(new Lines(stream), options, backlog);
  }

  /**
   * Opens a file.
   *
   * @throws InputException if it cannot be opened or is past the limit on size
   */
  public static CodeReader open(Path file, ReadOptions options) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException("this is a directory, not a file");
      }
      InputLimits.checkFile(Files.size(file));
      return of(Files.newInputStream(file), options);
    } catch (NoSuchFileException e) {
      throw new InputException("no such file");
    } catch (AccessDeniedException e) {
      throw new InputException("permission denied");
    } catch (IOException e) {
      throw new InputException("cannot be opened: " + e.getMessage());
    }
  }

  /** Reads a stream, and closes it when this reader is closed. */
  public static CodeReader of(InputStream stream, ReadOptions options) {
    return new CodeReader(stream, options);
  }

  /** Reads text. */
  public static CodeReader of(String text, ReadOptions options) {
    return of(new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  @Override
  public boolean hasNext() {
    while (!backlog.hasReady() && !ended) {
      ended = !formats.advance();
    }
    return backlog.hasReady();
  }

  @Override
  public CodeRecord next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return backlog.take();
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
