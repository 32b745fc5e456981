package org.covrad.core.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/**
 * The memory limit that Linux's control groups, version 1 or 2, put on this process. A batch system
 * such as SLURM sets it on an ancestor of the process's own group, where older JVMs do not look.
 *
 * <p>Every start reads it, so there are no lambdas or patterns here, which are slow to link.
 */
public final class ControlGroups {
  /** The share of a limit that the heap may take, as of the machine's memory in jvm.options. */
  public static final double HEAP_SHARE = 0.85;

  private ControlGroups() {}

  /** The limit in bytes, if it is below the machine's memory. Tests give another root of files. */
  public static OptionalLong memoryLimit() {
    return memoryLimit(Path.of(System.getProperty("covrad.root", "/")));
  }

  /** The limit, if this JVM has sized its heap without seeing it. */
  public static OptionalLong overlookedLimit() {
    OptionalLong limit = memoryLimit();
    // A JVM rounds its heap up a little.
    return limit.isPresent()
            && Runtime.getRuntime().maxMemory() > 1.01 * HEAP_SHARE * limit.getAsLong()
        ? limit
        : OptionalLong.empty();
  }

  static OptionalLong memoryLimit(Path root) {
    long machine = number(root.resolve("proc/meminfo"), "MemTotal:", 1024);
    long least = machine;
    String[] mounts = lines(root.resolve("proc/self/mountinfo"));
    for (String line : lines(root.resolve("proc/self/cgroup"))) {
      // A line holds a hierarchy's number, its controllers, which version 2 omits, and our group.
      String[] fields = line.split(":", 3);
      if (fields.length == 3 && (fields[1].isEmpty() || namesMemory(fields[1]))) {
        for (String mount : mounts) {
          least = Math.min(least, limitUnder(root, mount, fields[2], fields[1].isEmpty()));
        }
      }
    }
    return least < machine ? OptionalLong.of(least) : OptionalLong.empty();
  }

  /** The least limit on the group and on those of its ancestors that this mount shows. */
  private static long limitUnder(Path root, String mount, String group, boolean version2) {
    long least = Long.MAX_VALUE;
    String[] words = mount.split(" ", -1);
    if (!mount.contains(version2 ? " - cgroup2 " : " - cgroup ")
        || words.length < 10
        || !(version2 || namesMemory(words[words.length - 1]))) {
      return least;
    }
    try {
      // The mount shows the group of its fourth word in the folder of its fifth. Both write
      // spaces and backslashes as octal escapes.
      Path top = root.resolve("." + words[4].translateEscapes()).normalize();
      Path shown = Path.of(words[3].translateEscapes());
      Path own = top.resolve(shown.relativize(Path.of(group))).normalize();
      for (Path folder = own;
          folder != null && folder.startsWith(top);
          folder = folder.getParent()) {
        String file = version2 ? "memory.max" : "memory.limit_in_bytes";
        least = Math.min(least, number(folder.resolve(file), "", 1));
        // Above this limit of version 2, a process is throttled nearly to a halt.
        least = Math.min(least, number(folder.resolve("memory.high"), "", 1));
      }
      if (!version2 && own.startsWith(top)) {
        // Version 1 also tells of the ancestors that a container hides.
        least =
            Math.min(least, number(own.resolve("memory.stat"), "hierarchical_memory_limit ", 1));
      }
      return least;
    } catch (IllegalArgumentException noPathInThisLocale) {
      return least;
    }
  }

  private static boolean namesMemory(String list) {
    return List.of(list.split(",", -1)).contains("memory");
  }

  /** The number after the key, times the unit. Without one, as in "max", there is no limit. */
  private static long number(Path file, String key, long unit) {
    for (String line : lines(file)) {
      if (line.startsWith(key)) {
        try {
          return unit * Long.parseLong(line.substring(key.length()).strip().split(" ", -1)[0]);
        } catch (NumberFormatException unlimited) {
          break;
        }
      }
    }
    return Long.MAX_VALUE;
  }

  private static String[] lines(Path file) {
    try (InputStream bytes = new FileInputStream(file.toFile())) {
      return new String(bytes.readAllBytes(), ISO_8859_1).split("\n", -1);
    } catch (IOException | SecurityException absent) {
      return new String[0];
    }
  }
}
