package org.isoblade.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;

/** Everything that the server answers: the page's own files, and the page's requests. */
final class Routes implements HttpHandler {
  private static final Pattern PAGE_FILE = Pattern.compile("[a-z-]+\\.(html|js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** A sentence for the user. */
  record Failure(String error) {}

  private final Guard guard;
  private final Session session;
  private final Consumer<RuntimeException> defects;
  private final LiveOptimization optimization;

  /** A full solve cannot be broken off, so a drag must not have to wait behind one. */
  private final Lane previews = new Lane();

  private final Lane solves = new Lane();

  Routes(Guard guard, Session session, Consumer<RuntimeException> defects) {
    this.guard = guard;
    this.session = session;
    this.defects = defects;
    optimization = new LiveOptimization(session);
  }

  @Override
  public void handle(HttpExchange http) throws IOException {
    try (http) {
      Exchange exchange = new Exchange(http);
      try {
        String path = guard.admit(http);
        switch (http.getRequestMethod()) {
          case "GET" -> get(path, exchange);
          case "POST" -> post(path, exchange);
          default -> throw new Refusal(405, "only GET and POST are answered");
        }
      } catch (Refusal e) {
        exchange.send(e.status(), new Failure(String.valueOf(e.getMessage())));
      } catch (InputException e) {
        String faults =
            Fault.of(e, session.file()).stream()
                .map(Fault::message)
                .collect(Collectors.joining("\n"));
        exchange.send(422, new Failure(faults));
      } catch (NoConvergenceException e) {
        exchange.send(422, new Failure(String.valueOf(e.getMessage())));
      } catch (OutOfMemoryError e) {
        exchange.send(507, new Failure("out of memory; save, and loosen the case's tolerance"));
      } catch (RuntimeException e) {
        defects.accept(e);
        exchange.send(500, new Failure("internal error, " + e + "; your edits are kept"));
      }
    }
  }

  private void get(String path, Exchange exchange) throws IOException {
    switch (path) {
      case "state" -> exchange.send(200, session.state());
      case "status" -> exchange.send(200, session.status());
      case "text" -> exchange.send(200, "text/plain", session.draft().text().getBytes(UTF_8));
      default -> pageFile(path.isEmpty() ? "index.html" : path, exchange);
    }
  }

  private static void pageFile(String name, Exchange exchange) throws IOException {
    Matcher file = PAGE_FILE.matcher(name);
    try (InputStream in =
        file.matches() ? Routes.class.getResourceAsStream("page/" + name) : null) {
      if (in == null) {
        throw new Refusal(404, "the page has no such file");
      }
      exchange.send(200, String.valueOf(TYPES.get(file.group(1))), in.readAllBytes());
    }
  }

  private void post(String path, Exchange exchange) throws IOException {
    switch (path) {
      case "preview" -> {
        Requests.Preview request = exchange.read(Requests.Preview.class);
        answer(exchange, previews.run(() -> session.preview(request.edit(), request.units())));
      }
      case "solve" -> {
        Requests.Solve request = exchange.read(Requests.Solve.class);
        answer(exchange, solves.run(() -> session.solve(request.units())));
      }
      case "edit" -> {
        Requests.Commit request = exchange.read(Requests.Commit.class);
        exchange.send(200, session.edit(request.revision(), request.edit()));
      }
      case "undo" -> exchange.send(200, session.undo(revision(exchange)));
      case "redo" -> exchange.send(200, session.redo(revision(exchange)));
      case "save" -> exchange.send(200, session.save(revision(exchange)));
      case "reload" -> exchange.send(200, session.reload(revision(exchange)));
      case "optimize" -> optimization.run(exchange.read(Requests.Optimize.class), exchange);
      case "stop" -> {
        optimization.stop();
        exchange.sendNothing();
      }
      default -> throw new Refusal(404, "there is no such request");
    }
  }

  private static long revision(Exchange exchange) throws IOException {
    return exchange.read(Requests.Command.class).revision();
  }

  private static void answer(Exchange exchange, Optional<Frame> frame) throws IOException {
    if (frame.isPresent()) {
      exchange.send(200, frame.get());
    } else {
      exchange.sendNothing();
    }
  }
}
