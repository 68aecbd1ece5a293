package org.isoblade.report.study.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.relaxation.NoConvergenceException;
import org.isoblade.report.output.Json;
import org.jspecify.annotations.Nullable;

/** Answers a stream of requests, one line for each line, whatever that line holds. */
public final class Batch {
  /** What a fault in a request itself names as its file. */
  private static final String SOURCE = "standard input";

  private final Lines lines;
  private final CaseCache cases = new CaseCache();

  public Batch(InputStream requests) {
    lines = new Lines(requests);
  }

  /** Waits for a line, and gives its answer without a line break; null at the stream's end. */
  public @Nullable String next() {
    try {
      Lines.Line line = lines.next();
      return line == null ? null : answer(line);
    } catch (IOException e) {
      throw new InputException(
          SOURCE, 0, "it cannot be read (" + e.getMessage() + "); give a file or a pipe");
    }
  }

  private String answer(Lines.Line line) {
    String id = JsonValue.NULL.json();
    try {
      ParsedLine parsed = ParsedLine.of(line);
      id = parsed.id().json();
      return result(id, request(parsed, line.number()));
    } catch (InputException e) {
      return error(id, e.problems());
    } catch (NoConvergenceException | UncheckedIOException e) {
      return failure(id, line, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      cases.clear();
      return failure(
          id, line, "out of memory; loosen the tolerance, or set JAVA_OPTS=-Xmx… higher");
    } catch (RuntimeException | StackOverflowError e) {
      cases.clear();
      return failure(
          id,
          line,
          "internal error, "
              + e
              + "; run this one command with ISOBLADE_TRACE=1, and report what it prints");
    }
  }

  private static Request request(ParsedLine line, int number) {
    try {
      return RequestReader.read(line);
    } catch (InputException e) {
      throw e.in(SOURCE, number);
    }
  }

  private String result(String id, Request request) {
    return Json.line(
        json ->
            json.raw("id", id)
                .object("result", result -> request.run(cases.get(request.file()), result)));
  }

  private static String failure(String id, Lines.Line line, String message) {
    return error(id, List.of(new Problem(SOURCE, line.number(), message, null)));
  }

  private static String error(String id, List<Problem> problems) {
    return Json.line(
        json ->
            json.raw("id", id)
                .object("error", error -> error.objects("problems", problems, Batch::members)));
  }

  private static void members(Json json, Problem problem) {
    json.put("file", problem.file()).put("line", problem.line()).put("message", problem.message());
  }
}
