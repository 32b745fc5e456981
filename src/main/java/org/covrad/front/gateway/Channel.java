package org.covrad.front.gateway;

import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import java.util.Map;

/**
 * The methods that Python calls through Py4J, for one request at a time. Each returns within a
 * fraction of a second. Closing the channel ends the job that was started on it and the session
 * that was opened on it, so a client that is killed leaves nothing behind.
 */
public final class Channel implements AutoCloseable {
  private final Service service;
  private Upload upload = new Upload();
  private Job job;
  private String session;

  private Carrier carrier = Base64.getEncoder()::encodeToString;

  /** Takes a page of bytes to the client, and gives what the answer is to hold for it. */
  interface Carrier {
    String carry(byte[] page) throws IOException;
  }

  Channel(Service service) {
    this.service = service;
  }

  /** Replaces base64, which any Py4J client can take, by a quicker way. */
  void carryBy(Carrier carrier) {
    this.carrier = carrier;
  }

  /** Opens a client process's session, which keeps its objects until this channel closes. */
  public void open(String session) {
    service.store.open(session);
    this.session = session;
  }

  /** Adds to the packed bytes of this channel's next request. */
  public void upload(byte[] chunk) {
    upload.add(chunk);
  }

  /** As {@link #upload}, for a chunk that is squeezed into {@link Bits}. */
  public void uploadBits(byte[] bits) {
    upload.add(Bits.expand(bits));
  }

  /**
   * Starts a job, and answers as {@link #poll} does, so that short work takes one round trip.
   *
   * @param request a JSON object: the "call", a "job" id, the ids of objects to "release" first,
   *     and the call's arguments
   * @param chunk the end of the packed bytes
   */
  public String start(String request, byte[] chunk) throws IOException, InterruptedException {
    Upload data = upload;
    upload = new Upload();
    data.add(chunk);
    Call call = new Call((Map<?, ?>) Json.read(new StringReader(request)), data, service);
    for (Object id : call.list("release")) {
      service.store.release((String) id);
    }
    job = service.jobs.start(call);
    return poll();
  }

  /**
   * Waits a moment for this channel's job. While it runs, the answer is "r", the fraction done, a
   * space, and anything that is proved so far. Then come the pages of the {@link BigNumbers}, each
   * after "b", the fraction and a space. Last come those of the JSON: after "m" if more follow, and
   * after "d" if not.
   */
  public String poll() throws IOException, InterruptedException {
    String answer = job.poll(carrier);
    if (answer.charAt(0) == 'd') {
      job = null;
    }
    return answer;
  }

  /** Cancels a job, from any channel, waits a moment for it to stop, and drops what it kept. */
  public void cancel(String id) throws InterruptedException {
    service.jobs.cancel(id);
    service.store.release(id);
  }

  @Override
  public void close() {
    if (job != null) {
      job.cancel();
      service.store.release(job.id);
      job = null;
    }
    if (session != null) {
      service.store.close(session);
      service.jobs.noteActivity();
      session = null;
    }
  }
}
