package org.covrad.front.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.ControlGroups;

/**
 * Runs {@code java -jar covrad.jar} again with the engine's flags, as a manifest can set none. The
 * command {@code covrad} gives them itself.
 */
final class Launcher {
  /** The property by which a launcher says that it has given the engine's flags. */
  private static final String FLAGGED = "covrad.flagged";

  private static final String PARENT = "covrad.parent";
  private static final String COLLECTOR = "-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC";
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
      Thread watch = new Thread(() -> endWith(parent), "covrad-parent-watch");
      watch.setDaemon(true);
      watch.start();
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
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    int code = child.onExit().join().exitValue();
    if (code == 128 + 9) {
      System.err.println("covrad: the engine was killed; if memory ran out, try a lower --memory");
    }
    return code;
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
    // A later flag overrides an earlier one, but a JVM with two collectors does not start.
    boolean collects = theirs.stream().anyMatch(flag -> flag.matches(COLLECTOR));
    try (InputStream flags = Launcher.class.getResourceAsStream("/org/covrad/jvm.options")) {
      new String(flags.readAllBytes(), ISO_8859_1)
          .lines()
          .filter(line -> line.startsWith("-") && !(collects && line.matches(COLLECTOR)))
          .forEach(command::add);
    }
    boolean vectors = ModuleFinder.ofSystem().find(Simd.MODULE).isPresent();
    boolean limited = String.join(" ", theirs).contains("--limit-modules");
    command.add("-D" + Simd.LOAD + "=" + (vectors && !limited));
    ControlGroups.memoryLimit().ifPresent(limit -> command.add("-XX:MaxRAM=" + limit));
    command.addAll(theirs);
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-jar", System.getProperty("java.class.path")));
    return command;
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

  /** Passes on a signal that ends the parent, and waits for the child's last words. */
  private static void stop(Process child) {
    child.destroy();
    child.onExit().completeOnTimeout(child, LAST_WORDS_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Ends the child of a parent that was killed outright. */
  private static void endWith(long parent) {
    // An orphan gets another parent at once, while the dead one may linger as a zombie.
    do {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
    } while (ProcessHandle.current().parent().filter(now -> now.pid() == parent).isPresent());
    Runtime.getRuntime().halt(ExitCode.FAILURE);
  }
}
