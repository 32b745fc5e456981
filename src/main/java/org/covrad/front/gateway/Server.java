package org.covrad.front.gateway;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import javax.net.ServerSocketFactory;
import org.covrad.Options;
import org.covrad.core.runtime.ControlGroups;
import py4j.CallbackClient;
import py4j.Gateway;
import py4j.GatewayConnection;
import py4j.GatewayServer;
import py4j.Py4JServerConnection;

/**
 * The engine's process. It reads a token from the first line of its standard input, listens on a
 * free loopback port, prints that port, and ends with its standard input or its owner. Spark's
 * driver has such a server too.
 */
public final class Server extends GatewayServer {
  private static final int MIN_TOKEN_LENGTH = 32;

  private final String token;
  final Options options;
  final Store store = new Store();
  final Jobs jobs = new Jobs();

  private Server(String token, Options options, InetAddress loopback) {
    // Py4J insists on a client for calls back to Python. This one is never used, and has no thread.
    super(
        (Object) null,
        0,
        loopback,
        0,
        0,
        null,
        new CallbackClient(0, loopback, 0, TimeUnit.SECONDS),
        ServerSocketFactory.getDefault());
    this.token = token;
    this.options = options;
  }

  /** A server that has its port, and serves once it is run. Its work starts from these options. */
  public static Server listen(String token, Options options) throws IOException {
    Server server = new Server(token, options, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    server.startSocket();
    return server;
  }

  /** Runs the work on a new thread, which keeps no JVM alive. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Serves the process whose id is the one argument. */
  @SuppressWarnings("CatchAndPrintStackTrace") // Standard error is the engine's log.
  public static void main(String[] args) {
    try {
      serve(args);
    } catch (IOException | RuntimeException | Error e) {
      e.printStackTrace();
    }
    Runtime.getRuntime().halt(1);
  }

  private static void serve(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    String token = input.readLine();
    if (args.length != 1 || token == null || token.length() < MIN_TOKEN_LENGTH) {
      System.err.println("The gateway needs its owner's process id, and a token on its input.");
      System.exit(2);
    }
    // If the heap was sized without the control group's limit, the owner starts a JVM that has it.
    OptionalLong limit = ControlGroups.overlookedLimit();
    if (limit.isPresent() && !Boolean.getBoolean("covrad.limited")) {
      announce("limit", limit.getAsLong());
      Runtime.getRuntime().halt(0);
    }
    PY4J_LOGGER.setLevel(Level.OFF);
    Server server = listen(token, Options.defaults());
    announce("port", server.getListeningPort());
    daemon("covrad-input", () -> Caretaker.haltAtEndOf(input));
    daemon("covrad-caretaker", () -> Caretaker.watch(Long.parseLong(args[0]), server.jobs));
    WarmUp.start(server.jobs);
    server.run();
    System.err.println("The gateway can accept no more connections.");
  }

  /** One write, on a line of its own, whatever else the JVM is printing. */
  private static void announce(String name, long value) throws IOException {
    System.out.write(("\ncovrad " + name + " " + value + "\n").getBytes(US_ASCII));
    System.out.flush();
  }

  @Override
  protected Py4JServerConnection createConnection(Gateway shared, Socket socket)
      throws IOException {
    Wire wire = new Wire(socket);
    Channel channel = new Channel(this, wire);
    Gateway gateway = new Gateway(channel);
    gateway.startup();
    GatewayConnection connection =
        new GatewayConnection(gateway, wire, token, null, getListeners()) {
          @Override
          public void run() {
            try (channel) {
              if (wire.opensWith(token)) {
                super.run();
              } else {
                shutdown(true);
              }
            }
          }
        };
    connection.startConnection();
    return connection;
  }
}
