package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;

/**
 * The methods that Python calls through Py4J, on one connection and its thread. Closing it ends its
 * job and the session that was opened on it, so a client that is killed leaves nothing behind.
 */
public final class Channel implements AutoCloseable {
  /** Short enough for a client that only notices an interrupt between two reports. */
  private static final long REPORT_MILLIS = 50;

  private final Server server;
  private final Wire wire;
  private String session;
  private Job running;
  private boolean reporting;

  Channel(Server server, Wire wire) {
    this.server = server;
    this.wire = wire;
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
  public String call(String request) throws IOException {
    Map<?, ?> arguments = (Map<?, ?>) JsonCodec.read(new StringReader(request));
    Job job = server.jobs.start((String) arguments.get("job"), (String) arguments.get("call"));
    try {
      watch(job);
      Call call = new Call(arguments, wire.take(), server, job);
      for (Object id : call.list("release")) {
        server.store.release((String) id);
      }
      return JsonCodec.write(Collections.singletonMap("value", dispatch(call)), wire);
    } catch (IOException | RuntimeException | Error failure) {
      return JsonCodec.write(Map.of("error", Failures.describe(failure)), wire);
    } finally {
      watch(null);
      server.jobs.end(job);
    }
  }

  private static Object dispatch(Call call) throws IOException {
    return switch (call.name().substring(0, call.name().indexOf('.'))) {
      case "code" -> CodeCalls.run(call);
      case "table" -> TableCalls.run(call);
      case "file" -> FileCalls.run(call);
      case "search" -> SearchCalls.run(call);
      case "equivalence" -> EquivalenceCalls.run(call);
      case "engine" -> EngineCalls.run(call);
      default -> throw call.unknown();
    };
  }

  /** One reporter serves a run of short calls, which so wait for no other thread. */
  private synchronized void watch(Job job) {
    running = job;
    if (job != null && !reporting) {
      Thread reporter = new Thread(this::report, "covrad-reporter");
      reporter.setDaemon(true);
      reporter.start();
      reporting = true;
    }
  }

  /** A report that cannot be sent shows that the client has gone. */
  private synchronized void report() {
    try {
      do {
        Job seen = running;
        wait(REPORT_MILLIS);
        if (seen != null && seen.equals(running)) {
          wire.send(Wire.PROGRESS, (seen.fraction + " " + seen.proved.get()).getBytes(UTF_8));
        }
      } while (running != null);
    } catch (IOException | InterruptedException gone) {
      Optional.ofNullable(running).ifPresent(Job::cancel);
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
