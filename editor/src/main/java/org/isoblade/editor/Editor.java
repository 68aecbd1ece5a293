package org.isoblade.editor;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** One case file, open for editing on a free port of the loopback interface. */
public final class Editor implements AutoCloseable {
  private final Session session;
  private final HttpServer server;
  private final Guard guard;
  private final ExecutorService threads = Executors.newCachedThreadPool(Editor::daemon);

  /**
   * Solves the case once, and starts to listen. A case that {@code solve} refuses is refused in the
   * same words, unless its only faults are passages out of place, which can be mended here.
   *
   * @param defects hears of any failure that is the program's fault, and not the case's
   */
  public static Editor open(Path file, Consumer<RuntimeException> defects) {
    Session session = new Session(file);
    try {
      return new Editor(session, defects);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "no port can be opened on 127.0.0.1 (" + e.getMessage() + "); allow local connections",
          e);
    }
  }

  private Editor(Session session, Consumer<RuntimeException> defects) throws IOException {
    this.session = session;
    // Otherwise the end of each answer waits 40 ms for the start to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    guard = new Guard(server.getAddress().getPort());
    server.createContext("/", new Routes(guard, session, defects));
    server.setExecutor(threads);
    server.start();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "editor");
    thread.setDaemon(true);
    return thread;
  }

  /** The page's address. Whoever has it can change the case. */
  public URI address() {
    return guard.address();
  }

  /** What a save would change, as the lines of a unified diff. It waits for a save under way. */
  public List<String> unsavedChanges() {
    return session.unsavedChanges();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }
}
