package org.covrad.core.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up trees of the files that Linux shows, on a machine of 1,024,000 bytes. */
class ControlGroupsTest {
  private static final String VERSION_2 =
      "30 23 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate";
  private static final String UNLIMITED = "9223372036854771712";

  @TempDir Path root;

  private void write(String name, String... lines) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), String.join("\n", lines) + "\n");
  }

  @BeforeEach
  void machine() throws IOException {
    write("proc/meminfo", "MemTotal:        1000 kB", "MemFree:          10 kB");
  }

  @Test
  void version2TakesTheLeastLimitOfAllAncestors() throws IOException {
    write("proc/self/mountinfo", "22 1 8:1 / / rw - ext4 /dev/sda1 rw", VERSION_2);
    write("proc/self/cgroup", "0::/slurm/job:7/step/task");
    write("sys/fs/cgroup/slurm/job:7/step/task/memory.max", "max");
    write("sys/fs/cgroup/slurm/job:8/memory.max", "1000");
    write("sys/fs/memory.max", "1000");
    write("sys/fs/cgroup/slurm/memory.max", "2000000");
    assertEquals(OptionalLong.empty(), ControlGroups.memoryLimit(root));
    write("sys/fs/cgroup/slurm/job:7/step/memory.max", "9000");
    assertEquals(OptionalLong.of(9000), ControlGroups.memoryLimit(root));
    write("sys/fs/cgroup/slurm/job:7/memory.max", "4000");
    assertEquals(OptionalLong.of(4000), ControlGroups.memoryLimit(root));
    write("sys/fs/cgroup/slurm/job:7/step/memory.high", "3000");
    assertEquals(OptionalLong.of(3000), ControlGroups.memoryLimit(root));
  }

  @Test
  void version1FollowsTheMemoryControllerBesideOthers() throws IOException {
    write(
        "proc/self/mountinfo",
        "33 32 0:30 / /groups/cpu rw - cgroup cgroup rw,cpu",
        "36 32 0:33 / /groups/the\\040\\134memory rw - cgroup cgroup rw,blkio,memory",
        VERSION_2);
    write("proc/self/cgroup", "5:cpu:/other", "4:blkio,memory:/job/step", "0::/");
    write("groups/cpu/job/memory.limit_in_bytes", "1000");
    write("groups/the \\memory/other/memory.limit_in_bytes", "1000");
    write("groups/the \\memory/job/step/memory.limit_in_bytes", UNLIMITED);
    assertEquals(OptionalLong.empty(), ControlGroups.memoryLimit(root));
    write("groups/the \\memory/job/memory.limit_in_bytes", "4000");
    assertEquals(OptionalLong.of(4000), ControlGroups.memoryLimit(root));
  }

  @Test
  void aContainerSeesOnlyPartOfTheHierarchy() throws IOException {
    write("proc/self/mountinfo", "36 32 0:33 /pod/box /memory ro - cgroup cgroup rw,memory");
    write("proc/self/cgroup", "4:memory:/pod/box/inner");
    write("memory/memory.limit_in_bytes", "8000");
    assertEquals(OptionalLong.of(8000), ControlGroups.memoryLimit(root));
    write("memory/inner/memory.stat", "cache 5", "hierarchical_memory_limit 6000");
    assertEquals(OptionalLong.of(6000), ControlGroups.memoryLimit(root));
    write("proc/self/cgroup", "4:memory:/pod/boxes");
    assertEquals(OptionalLong.empty(), ControlGroups.memoryLimit(root));
  }

  @Test
  void missingOrStrangeFilesMeanNoLimit() throws IOException {
    assertEquals(OptionalLong.empty(), ControlGroups.memoryLimit(root.resolve("none")));
    write("proc/self/mountinfo", "", "x - cgroup2 y", VERSION_2);
    write("proc/self/cgroup", "nonsense", "0::relative", "0::/a\0b", "0::/job");
    write("sys/fs/cgroup/job/memory.max", "");
    assertEquals(OptionalLong.empty(), ControlGroups.memoryLimit(root));
  }
}
