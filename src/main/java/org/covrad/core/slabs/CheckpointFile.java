package org.covrad.core.slabs;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * A file that one run has to itself. If the run made it and leaves it empty, it is removed again.
 *
 * <p>Data goes through {@link RandomAccessFile}: an interrupt would close a channel, and with it
 * the lock, just when the last slabs are to be recorded.
 */
final class CheckpointFile implements Closeable {
  /** A run that was just killed or cancelled may take this long to let go. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  /** POSIX drops a process's lock when it closes any handle on the file, so never open a second. */
  private static final Set<Object> HELD = ConcurrentHashMap.newKeySet();

  final RandomAccessFile data;
  private final Path path;
  private final Object identity;
  private final boolean created;

  private CheckpointFile(RandomAccessFile data, Path path, Object identity, boolean created) {
    this.data = data;
    this.path = path;
    this.identity = identity;
    this.created = created;
  }

  /** Opens or makes the file, and locks it. */
  static CheckpointFile acquire(Path path) throws IOException {
    long start = System.nanoTime();
    while (true) {
      Optional<CheckpointFile> file = tryAcquire(path);
      if (file.isPresent()) {
        return file.get();
      }
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new CheckpointRefusal("is in use by another run");
      }
      try {
        Thread.sleep(20);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the computation was cancelled");
      }
    }
  }

  private static synchronized Optional<CheckpointFile> tryAcquire(Path path) throws IOException {
    boolean created = create(path);
    Optional<Object> identity = identity(path);
    if (identity.isEmpty() || HELD.contains(identity.get())) {
      return Optional.empty();
    }
    RandomAccessFile data = new RandomAccessFile(path.toFile(), "rw");
    boolean locked = false;
    try {
      // The last holder may have removed the file between our opening it and locking it.
      locked = data.getChannel().tryLock() != null && identity.equals(identity(path));
    } finally {
      if (!locked) {
        data.close();
      }
    }
    if (!locked) {
      return Optional.empty();
    }
    HELD.add(identity.get());
    return Optional.of(new CheckpointFile(data, path, identity.get(), created));
  }

  private static boolean create(Path path) throws IOException {
    if (Files.exists(path)) {
      return false;
    }
    try {
      Files.createFile(path);
      return true;
    } catch (FileAlreadyExistsException e) {
      if (Files.isSymbolicLink(path)) {
        throw new CheckpointRefusal("is a link to a file that does not exist");
      }
      return false;
    } catch (NoSuchFileException e) {
      throw new CheckpointRefusal("is in a directory that does not exist");
    }
  }

  private static Optional<Object> identity(Path path) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!file.isRegularFile()) {
        throw new CheckpointRefusal(file.isDirectory() ? "is a directory" : "is not a plain file");
      }
      return Optional.of(file.fileKey() == null ? path.toRealPath() : file.fileKey());
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  void write(long offset, byte[] bytes) throws IOException {
    data.seek(offset);
    data.write(bytes);
  }

  /** Waits until all that was written is on the disk. */
  void sync() throws IOException {
    data.getFD().sync();
  }

  /** Makes the file's name outlast a power cut. */
  void syncName() {
    try (FileChannel directory = FileChannel.open(path.toAbsolutePath().getParent())) {
      directory.force(true);
    } catch (IOException unsupported) {
      // Not every system can sync a directory, and the file is sound without it.
    }
  }

  @Override
  public void close() throws IOException {
    close(file -> file.toFile().delete());
  }

  /**
   * POSIX removes an open file, so there it must go while the lock keeps other runs off. Windows
   * removes no file that any run has open, so there it can go, and safely, only once it is closed.
   * An empty file that stays is a sound checkpoint.
   */
  void close(Predicate<Path> remove) throws IOException {
    try {
      boolean left;
      try (data) {
        left = created && data.length() == 0 && !remove.test(path);
      }
      if (left && path.toFile().length() == 0) {
        var unused = remove.test(path);
      }
    } finally {
      HELD.remove(identity);
    }
  }
}
