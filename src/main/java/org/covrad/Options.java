package org.covrad;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.LocalRunner;
import org.covrad.core.slabs.SlabRunner;
import org.covrad.core.slabs.Slabs;
import org.covrad.cosets.Method;
import org.covrad.plan.Proved;
import org.covrad.plan.Request;

/** How a computation runs. No option changes a result. Each {@code with} method returns a copy. */
public final class Options {
  private static final int MAX_THREADS = 4096;
  private static final Options DEFAULTS = new Options();

  private Algorithm algorithm = Algorithm.AUTO;
  private int lowerBound;
  Optional<Path> checkpoint = Optional.empty();
  private SlabRunner runner = LocalRunner.INSTANCE;
  private Consumer<Supplier<String>> watcher = proved -> {};
  private Consumer<String> tracer = name -> {};
  private double seconds = Double.POSITIVE_INFINITY;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long memory = Long.MAX_VALUE;
  private DoubleConsumer progress = fraction -> {};
  private Optional<Context> enclosing = Optional.empty();

  private Options() {}

  /** The planner's choice of algorithm, on all cores, with all the memory that the heap has. */
  public static Options defaults() {
    return DEFAULTS;
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.algorithm = algorithm;
    copy.lowerBound = lowerBound;
    copy.checkpoint = checkpoint;
    copy.runner = runner;
    copy.watcher = watcher;
    copy.tracer = tracer;
    copy.seconds = seconds;
    copy.threads = threads;
    copy.memory = memory;
    copy.progress = progress;
    copy.enclosing = enclosing;
    change.accept(copy);
    return copy;
  }

  /**
   * Forces the algorithm for coset weights. It then runs, or the question raises {@link
   * TooLargeException}, or {@link IllegalArgumentException} if it never answers such a question.
   */
  public Options withAlgorithm(Algorithm algorithm) {
    return with(copy -> copy.algorithm = Objects.requireNonNull(algorithm, "algorithm"));
  }

  /** Uses at most that many threads, from 1 to 4096. */
  public Options withThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return with(copy -> copy.threads = threads);
  }

  /** Caps the bytes of the tables. The heap caps them too, whatever is given here. */
  public Options withMemory(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("memory must be positive, not " + bytes);
    }
    return with(copy -> copy.memory = bytes);
  }

  /** Caps the tables at a size such as "8g", "1.5 GiB" or "500MB"; units are powers of 1024. */
  public Options withMemory(String size) {
    Matcher matcher =
        Pattern.compile("([0-9]{1,30}(?:\\.[0-9]{1,30})?) ?(?:([kmgt])(?:i?b)?|b)?")
            .matcher(size.strip().toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw new IllegalArgumentException(
          "memory '" + size + "' is not a size such as 8g, 512m or a number of bytes");
    }
    int unit = matcher.group(2) == null ? 0 : "kmgt".indexOf(matcher.group(2)) + 1;
    BigDecimal bytes = new BigDecimal(matcher.group(1)).multiply(new BigDecimal(1L << (10 * unit)));
    return withMemory(bytes.min(new BigDecimal(Long.MAX_VALUE)).longValue());
  }

  /** Hints that the covering radius is at least this. A wrong hint only costs time. */
  public Options withLowerBound(int lowerBound) {
    if (lowerBound < 0) {
      throw new IllegalArgumentException("the lower bound must not be negative: " + lowerBound);
    }
    return with(copy -> copy.lowerBound = lowerBound);
  }

  /**
   * Tells a listener the estimated fraction done, from 0 to 1. It is called from the working
   * threads, one at a time, and not at all for very short work.
   */
  public Options withProgress(DoubleConsumer listener) {
    return with(copy -> copy.progress = Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Records finished slabs in a file, and resumes from those that it holds. A file that is damaged
   * or is another code's raises {@link IllegalArgumentException} and is left as it is.
   */
  public Options withCheckpoint(Path file) {
    return with(copy -> copy.checkpoint = Optional.of(file));
  }

  /**
   * Gives each question that many seconds. Past them it raises {@link TooLargeException}, with the
   * bounds that are proved so far. Work that a checkpoint has recorded is kept.
   */
  public Options withSeconds(double seconds) {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("seconds must be 0 or more, not " + seconds);
    }
    return with(copy -> copy.seconds = seconds);
  }

  /** Computes slabs elsewhere than in this JVM. */
  @Internal
  public Options withRunner(SlabRunner runner) {
    return with(copy -> copy.runner = Objects.requireNonNull(runner, "runner"));
  }

  /**
   * A computation that proves its answer bit by bit gives the watcher a way to ask, from any
   * thread, what is proved so far.
   */
  @Internal
  public Options withWatcher(Consumer<Supplier<String>> watcher) {
    return with(copy -> copy.watcher = Objects.requireNonNull(watcher, "watcher"));
  }

  /** Tells a test the name of each method that begins to weigh cosets. */
  Options withTracer(Consumer<String> tracer) {
    return with(copy -> copy.tracer = tracer);
  }

  /** Puts a question that needs no checkpoint and no choice of method. */
  <T> T answer(Function<Context, T> question) {
    return withoutCheckpoint().answer(List::of, (request, context) -> question.apply(context));
  }

  /**
   * Puts a question under these options. If it ends early, the error says what is proved.
   *
   * @param fingerprints those of the codes whose checkpoint will do; a new file gets the first
   */
  <T> T answer(Supplier<List<String>> fingerprints, BiFunction<Request, Context, T> question) {
    Optional<Method> forced =
        algorithm == Algorithm.AUTO
            ? Optional.empty()
            : Optional.of(Method.valueOf(algorithm.name()));
    Limit deadline = Limit.clock(seconds);
    Context context = newContext();
    AtomicReference<Supplier<Proved>> latest = new AtomicReference<>(() -> null);
    Consumer<Supplier<Proved>> watch =
        proved -> {
          latest.set(proved);
          watcher.accept(() -> proved.get().toString());
        };
    Slabs slabs = Slabs.open(runner, checkpoint, fingerprints);
    try (Request request = new Request(forced, lowerBound, slabs, deadline, watch, tracer)) {
      return question.apply(request, Double.isFinite(seconds) ? context.within(deadline) : context);
    } catch (Limits.Exceeded refusal) {
      throw new TooLargeException(refusal, latest.get().get());
    } catch (CancellationException ended) {
      Proved proved = latest.get().get();
      if (deadline.left() < 0 && !Thread.currentThread().isInterrupted()) {
        String message = "the work did not end within the limit of " + seconds + " s";
        throw new TooLargeException(new Limits.Exceeded(message, context), proved);
      }
      CancellationException told =
          new CancellationException(TooLargeException.message(ended, proved));
      told.initCause(ended);
      throw told;
    }
  }

  /** The same options, for a question that records nothing. */
  Options withoutCheckpoint() {
    return with(copy -> copy.checkpoint = Optional.empty());
  }

  /** These options for a step of other work, which any of its threads may take and ends with it. */
  Options inside(Context context) {
    return withWatcher(proved -> {}).with(copy -> copy.enclosing = Optional.of(context));
  }

  /** The default options for a silent step of other work. */
  static Options within(Context context) {
    return DEFAULTS.inside(context.part(0));
  }

  /** Whether nothing here could change how a tiny code is solved. */
  boolean isPlain() {
    return algorithm == Algorithm.AUTO
        && checkpoint.isEmpty()
        && !isDistributed()
        && memory >= 1 << 20;
  }

  boolean isDistributed() {
    return !(runner instanceof LocalRunner);
  }

  Context newContext() {
    return enclosing
        .map(outer -> outer.part(1))
        .orElseGet(() -> new Context(threads, memory, progress));
  }
}
