package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;
import py4j.Gateway;
import py4j.GatewayConnection;
import py4j.GatewayServerListener;

/** One socket and its thread, with a channel of its own as the entry point. */
final class Connection extends GatewayConnection {
  private static final int GREETING_MILLIS = 10_000;

  private final Channel channel;

  Connection(Channel channel, Socket socket, String token, List<GatewayServerListener> listeners)
      throws IOException {
    super(gatewayTo(channel), socket, token, null, listeners);
    this.channel = channel;
    channel.carryBy(this::attach);
  }

  /**
   * Sends the page as it is, ahead of Py4J's answer: a "#", its length in four big-endian bytes,
   * and the page. Py4J has flushed all earlier answers.
   */
  private String attach(byte[] page) throws IOException {
    OutputStream out = socket.getOutputStream();
    out.write(ByteBuffer.allocate(5).put((byte) '#').putInt(page.length).array());
    out.write(page);
    return "";
  }

  private static Gateway gatewayTo(Channel channel) {
    Gateway gateway = new Gateway(channel);
    gateway.startup();
    return gateway;
  }

  @Override
  public void run() {
    try (channel) {
      if (opensWithToken()) {
        super.run();
      } else {
        shutdown(true);
      }
    }
  }

  /**
   * Looks ahead at the greeting, which Py4J then reads and checks again. Left to itself, it would
   * buffer a stranger's line of any length, wait for ever, and answer with a stack trace.
   */
  private boolean opensWithToken() {
    String expected = "A\n" + authToken + "\n";
    StringBuilder greeting = new StringBuilder();
    try {
      socket.setSoTimeout(GREETING_MILLIS);
      reader.mark(expected.length() + 1);
      for (int lines = 0; lines < 2 && greeting.length() < expected.length(); ) {
        int next = reader.read();
        if (next < 0) {
          return false;
        }
        greeting.append((char) next);
        lines += next == '\n' ? 1 : 0;
      }
      reader.reset();
      socket.setSoTimeout(0);
    } catch (IOException silentOrGone) {
      return false;
    }
    return MessageDigest.isEqual(expected.getBytes(UTF_8), greeting.toString().getBytes(UTF_8));
  }
}
