package org.covrad.front.gateway;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A call in progress, and then its result. */
final class Job implements Runnable {
  /** Short enough for a client that only notices an interrupt between two polls. */
  private static final long POLL_MILLIS = 50;

  private static final int PAGES_AHEAD = 8;
  private static final Page FINISHED = new Page(new byte[0], 1);

  final String id;

  private final Call call;
  private final Jobs jobs;
  private final CountDownLatch ended = new CountDownLatch(1);
  private Thread thread;
  private boolean cancelled;

  /** Pages of big integers, and last the mark that the result is there. */
  private final BlockingQueue<Page> answers = new LinkedBlockingQueue<>();

  private final Semaphore room = new Semaphore(PAGES_AHEAD);
  private boolean finished;
  private Queue<String> result;

  private static final class Page {
    final byte[] bytes;
    final double fraction;

    Page(byte[] bytes, double fraction) {
      this.bytes = bytes;
      this.fraction = fraction;
    }
  }

  Job(Call call, Jobs jobs) {
    this.id = call.text("job");
    this.call = call;
    this.jobs = jobs;
  }

  /** Throws if the job that the calling thread runs is cancelled. */
  static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the call was cancelled");
    }
  }

  @Override
  public void run() {
    runOn(Thread.currentThread());
    try {
      BigNumbers numbers = new BigNumbers();
      result = Json.pages(Collections.singletonMap("value", dispatch()), numbers);
      send(numbers);
    } catch (IOException | RuntimeException | Error failure) {
      Throwable cause = failure instanceof UncheckedIOException e ? e.getCause() : failure;
      runOn(null);
      result = Json.pages(Map.of("error", Failures.describe(cause)), new BigNumbers());
    } finally {
      runOn(null);
      jobs.ended(this);
      ended.countDown();
      answers.add(FINISHED);
    }
  }

  /** Makes each page while the client reads those before it, and never many ahead. */
  private void send(BigNumbers numbers) {
    while (numbers.hasPage()) {
      try {
        room.acquire();
      } catch (InterruptedException cancelled) {
        throw new CancellationException("the call was cancelled");
      }
      byte[] page = numbers.nextPage();
      answers.add(new Page(page, call.progress().fraction(numbers.fractionSent())));
    }
  }

  private Object dispatch() throws IOException {
    if (call.data().isTooLarge()) {
      throw new OutOfMemoryError("the input alone would fill the heap");
    }
    return switch (call.name().substring(0, call.name().indexOf('.'))) {
      case "code" -> CodeCalls.run(call);
      case "table" -> TableCalls.run(call);
      case "file" -> FileCalls.run(call);
      case "search" -> SearchCalls.run(call);
      case "engine" -> EngineCalls.run(call);
      default -> throw call.unknown();
    };
  }

  /** Names the thread that cancelling interrupts; null lets the pool's thread go, uninterrupted. */
  private synchronized void runOn(Thread current) {
    thread = current;
    if (current == null) {
      Thread.interrupted();
    } else if (cancelled) {
      current.interrupt();
    }
  }

  /** Asking how much memory is in use must not keep the engine from giving it back. */
  boolean onlyWatches() {
    return call.name().equals("engine.info");
  }

  synchronized void cancel() {
    cancelled = true;
    if (thread != null) {
      thread.interrupt();
    }
  }

  boolean await(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }

  /** See {@link Channel#poll}. */
  String poll(Channel.Carrier carrier) throws IOException, InterruptedException {
    if (!finished) {
      Page page = answers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (page == null) {
        return "r" + call.progress().fraction(0) + " " + call.progress().proved();
      }
      if (!page.equals(FINISHED)) {
        room.release();
        return "b" + page.fraction + " " + carrier.carry(page.bytes);
      }
      finished = true;
    }
    String page = result.remove();
    return (result.isEmpty() ? "d" : "m") + page;
  }
}
