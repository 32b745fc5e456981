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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.covrad.core.runtime.Context;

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
  final Path path;
  private final Object identity;
  private final boolean created;

  private CheckpointFile(RandomAccessFile data, Path path, Object identity, boolean created) {
    this.data = data;
    this.path = path;
    this.identity = identity;
    this.created = created;
  }

  /** Why a file cannot serve. The reason goes on from "the checkpoint X". */
  static IllegalArgumentException refusal(Path path, String reason) {
    return new IllegalArgumentException("the checkpoint " + path + " " + reason);
  }

  IllegalArgumentException damaged(String how) {
    return refusal(path, "is damaged: " + how);
  }

  /** Opens or makes the file, and locks it. */
  static CheckpointFile acquire(Path path) throws IOException {
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS; ) {
      CheckpointFile file = tryAcquire(path);
      if (file != null) {
        return file;
      }
      LockSupport.parkNanos(20_000_000);
      Context.of(1).checkCancelled();
    }
    throw refusal(path, "is in use by another run");
  }

  /** Null while another run has it. */
  private static synchronized CheckpointFile tryAcquire(Path path) throws IOException {
    boolean created = create(path);
    Object identity = identity(path);
    if (identity == null || HELD.contains(identity)) {
      return null;
    }
    RandomAccessFile data = new RandomAccessFile(path.toFile(), "rw");
    boolean locked = false;
    try {
      // The last holder may have removed the file between our opening it and locking it.
      locked = data.getChannel().tryLock() != null && identity.equals(identity(path));
      return locked && HELD.add(identity)
          ? new CheckpointFile(data, path, identity, created)
          : null;
    } finally {
      if (!locked) {
        data.close();
      }
    }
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
        throw refusal(path, "is a link to a file that does not exist");
      }
      return false;
    } catch (NoSuchFileException e) {
      throw refusal(path, "is in a directory that does not exist");
    }
  }

  private static Object identity(Path path) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!file.isRegularFile()) {
        throw refusal(path, file.isDirectory() ? "is a directory" : "is not a plain file");
      }
      return file.fileKey() == null ? path.toRealPath() : file.fileKey();
    } catch (NoSuchFileException e) {
      return null;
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
