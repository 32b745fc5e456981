package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import org.covrad.Options;

/**
 * The methods that Python calls through Py4J, on one connection and its thread. Closing it ends its
 * job and the session that was opened on it, so a client that is killed leaves nothing behind.
 */
public final class Channel implements AutoCloseable {
  /** Short enough for a client that only notices an interrupt between two reports. */
  private static final long REPORT_MILLIS = 50;

  private final Server server;
  private final Wire wire;
  private final Options watched;
  private String session;
  private boolean reporting;

  /** The id of the job in hand or null, how far it has come, and what it has proved. */
  private String running;

  private volatile double fraction;
  private volatile Supplier<String> proved;

  Channel(Server server, Wire wire) {
    this.server = server;
    this.wire = wire;
    this.watched =
        server.options.withProgress(done -> fraction = done).withWatcher(found -> proved = found);
  }

  /** Opens a client process's session, which keeps its objects until this channel closes. */
  public void open(String session) {
    server.store.open(session);
    this.session = session;
  }

  /**
   * Runs a job to its end, and answers with a JSON object that has its "value" or its "error".
   *
   * @param request a JSON object: the "call", a "job" id, the ids of objects to "release" first,
   *     and the call's arguments
   */
  public String call(String request) throws IOException, ReflectiveOperationException {
    Map<?, ?> arguments = JsonCodec.read(request);
    String job = (String) arguments.get("job");
    try {
      // Asking how much memory is in use must not keep the engine from giving it back.
      if (!arguments.get("call").equals("engine.info")) {
        server.jobs.start(job);
      }
      watch(job);
      Call call = new Call(arguments, wire.take(), server.store, watched);
      call.list("release").forEach(id -> server.store.release((String) id));
      return JsonCodec.write(Collections.singletonMap("value", dispatch(call)), wire);
    } catch (Exception | Error failure) {
      return JsonCodec.write(Map.of("error", Failures.describe(failure)), wire);
    } finally {
      watch(null);
      server.jobs.end(job);
    }
  }

  private static Object dispatch(Call call) {
    return switch (call.name().substring(0, call.name().indexOf('.'))) {
      case "code" -> CodeCalls.run(call);
      case "codes" -> BatchCalls.run(call);
      case "table" -> TableCalls.run(call);
      case "file" -> FileCalls.run(call);
      case "search" -> SearchCalls.run(call);
      default -> EngineCalls.run(call);
    };
  }

  /** One reporter serves a run of short calls, which so wait for no other thread. */
  private synchronized void watch(String job) {
    running = job;
    fraction = 0;
    proved = () -> "";
    if (job != null && !reporting) {
      Thread worker = Thread.currentThread();
      Server.daemon("covrad-reporter", () -> report(worker));
      reporting = true;
    }
  }

  /** A report that cannot be sent shows that the client has gone. */
  private synchronized void report(Thread worker) {
    try {
      while (running != null) {
        String seen = running;
        wait(REPORT_MILLIS);
        if (seen.equals(running)) {
          wire.send(Wire.PROGRESS, (fraction + " " + proved.get()).getBytes(UTF_8));
        }
      }
    } catch (IOException | InterruptedException gone) {
      worker.interrupt();
    } finally {
      reporting = false;
    }
  }

  /** Cancels a job, from any channel, waits a moment for it to stop, and drops what it kept. */
  public void cancel(String id) throws InterruptedException {
    server.jobs.cancel(id);
    server.store.release(id);
  }

  @Override
  public void close() {
    if (session != null) {
      server.store.close(session);
      server.jobs.noteActivity();
    }
  }
}
