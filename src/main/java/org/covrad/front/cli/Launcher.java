package org.covrad.front.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.ControlGroups;

/**
 * Runs {@code java -jar covrad.jar} again with the engine's flags, as a manifest can set none. The
 * command {@code covrad} gives them itself. Start-up time counts here: there are no lambdas, which
 * are slow to link.
 */
final class Launcher {
  /** The property by which a launcher says that it has given the engine's flags. */
  private static final String FLAGGED = "covrad.flagged";

  private static final String PARENT = "covrad.parent";
  private static final long WATCH_MILLIS = 200;
  private static final long LAST_WORDS_SECONDS = 5;
  private static final List<String> QUICK = List.of("convert", "-h", "--help", "-V", "--version");
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Launcher() {}

  /** The exit code of the command in a second JVM, or nothing if it is to run in this one. */
  static OptionalInt relaunch(String[] arguments) {
    Long parent = Long.getLong(PARENT);
    if (parent != null) {
      new Watch(parent).start();
      return OptionalInt.empty();
    }
    if (arguments.length == 0
        || QUICK.contains(arguments[0])
        || (Boolean.getBoolean(FLAGGED) && ControlGroups.overlookedLimit().isEmpty())) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(run(arguments));
    } catch (IOException e) {
      System.err.println("covrad: going on without the engine's JVM flags: " + e.getMessage());
      return OptionalInt.empty();
    }
  }

  private static int run(String[] arguments) throws IOException {
    List<String> command = command();
    for (String argument : arguments) {
      command.add(reachable(argument));
    }
    ProcessBuilder builder = new ProcessBuilder(command);
    if (knowsOwnFlags()) {
      builder.environment().keySet().removeAll(OPTION_VARIABLES); // they are among those flags
    }
    Process child = builder.inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Stop(child));
    return exitCode(child);
  }

  private static boolean knowsOwnFlags() {
    return ModuleLayer.boot().findModule("java.management").isPresent();
  }

  /** A runtime without the management module still shows the flags on its command line. */
  private static List<String> ownFlags() {
    if (knowsOwnFlags()) {
      return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
    List<String> words = List.of(ProcessHandle.current().info().arguments().orElse(new String[0]));
    return words.subList(0, Math.max(0, words.indexOf("-jar")));
  }

  private static List<String> command() throws IOException {
    List<String> theirs = ownFlags();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xlog:disable"); // the JVM logs its warnings to stdout, where results go
    command.add("-XX:+DisplayVMOutputToStderr");
    for (String flag : engineFlags()) {
      if (!isCollector(flag) || !hasCollector(theirs)) {
        command.add(flag);
      }
    }
    boolean vectors = ModuleFinder.ofSystem().find(Simd.MODULE).isPresent();
    boolean limited = String.join(" ", theirs).contains("--limit-modules");
    command.add("-D" + Simd.LOAD + "=" + (vectors && !limited));
    OptionalLong limit = ControlGroups.memoryLimit();
    if (limit.isPresent()) {
      command.add("-XX:MaxRAM=" + limit.getAsLong());
    }
    command.addAll(theirs);
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-jar", System.getProperty("java.class.path")));
    return command;
  }

  private static List<String> engineFlags() throws IOException {
    List<String> flags = new ArrayList<>();
    InputStream resource = Launcher.class.getResourceAsStream("/org/covrad/jvm.options");
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(resource, ISO_8859_1))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("-")) {
          flags.add(line);
        }
      }
    }
    return flags;
  }

  /** A later flag overrides an earlier one, but a JVM with two collectors does not start. */
  private static boolean isCollector(String flag) {
    return flag.endsWith("GC")
        && flag.matches("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC");
  }

  private static boolean hasCollector(List<String> flags) {
    for (String flag : flags) {
      if (isCollector(flag)) {
        return true;
      }
    }
    return false;
  }

  /** The shell's {@code <(...)} is a descriptor of ours, which a child does not inherit. */
  private static String reachable(String argument) throws IOException {
    for (String prefix : List.of("/dev/fd/", "/proc/self/fd/")) {
      int at = argument.indexOf(prefix);
      if (at == 0 || (at > 0 && argument.startsWith("--") && argument.charAt(at - 1) == '=')) {
        String ours = "/proc/" + ProcessHandle.current().pid() + "/fd/";
        if (!new File(ours).exists()) {
          throw new IOException("another process cannot read " + argument);
        }
        return argument.replace(prefix, ours);
      }
    }
    return argument;
  }

  private static int exitCode(Process child) {
    try {
      int code = child.waitFor();
      if (code == 128 + 9) {
        System.err.println(
            "covrad: the engine was killed; if memory ran out, try a lower --memory");
      }
      return code;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return ExitCode.FAILURE;
    }
  }

  /** Passes on a signal that ends the parent, and waits for the child's last words. */
  private static final class Stop extends Thread {
    private final Process child;

    Stop(Process child) {
      this.child = child;
    }

    @Override
    public void run() {
      child.destroy();
      try {
        child.waitFor(LAST_WORDS_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Ends the child of a parent that was killed outright. */
  private static final class Watch extends Thread {
    private final long parent;

    Watch(long parent) {
      super("covrad-parent-watch");
      this.parent = parent;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        // An orphan gets another parent at once, while the dead one may linger as a zombie.
        ProcessHandle current;
        do {
          Thread.sleep(WATCH_MILLIS);
          current = ProcessHandle.current().parent().orElse(null);
        } while (current != null && current.pid() == parent);
        Runtime.getRuntime().halt(ExitCode.FAILURE);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
