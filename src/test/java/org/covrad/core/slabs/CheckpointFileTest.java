package org.covrad.core.slabs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFileTest {
  @TempDir Path directory;

  @Test
  void anEmptyFileGoesWhileItIsLockedIfTheSystemAllows() throws IOException {
    CheckpointFile file = CheckpointFile.acquire(directory.resolve("run"));
    FileChannel channel = file.data.getChannel();
    List<Boolean> open = new ArrayList<>();
    file.close(path -> open.add(channel.isOpen()));
    assertEquals(List.of(true), open);
  }

  @Test
  void anEmptyFileGoesOnceItIsClosedOnASystemLikeWindows() throws IOException {
    CheckpointFile file = CheckpointFile.acquire(directory.resolve("run"));
    FileChannel channel = file.data.getChannel();
    file.close(path -> !channel.isOpen() && path.toFile().delete());
    assertFalse(Files.exists(directory.resolve("run")));
  }

  @Test
  void anEmptyFileThatCannotGoServesTheNextRun() throws IOException {
    Path path = directory.resolve("run");
    CheckpointFile.acquire(path).close(unused -> false);
    try (CheckpointFile next = CheckpointFile.acquire(path)) {
      assertEquals(0, next.data.length());
    }
  }
}
