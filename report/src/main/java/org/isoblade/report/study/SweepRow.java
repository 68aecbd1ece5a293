package org.isoblade.report.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isoblade.design.Sweep;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;
import org.isoblade.report.output.Json;

/**
 * One variant of a sweep as one line of JSON, {@code {values, result}} or {@code {values, error}}:
 * small enough to keep by the thousand, and what the journal holds.
 */
public record SweepRow(int index, String json) {
  private static final JsonFactory PARSERS = new JsonFactory();

  /** Runs one variant. */
  public static SweepRow of(Sweep sweep, int index, SweptCommand command) {
    try {
      Consumer<Json> result = command.run(sweep.variant(index));
      return of(sweep, index, json -> json.object("result", result));
    } catch (InputException | NoConvergenceException e) {
      return of(sweep, index, json -> json.put("error", String.valueOf(e.getMessage())));
    }
  }

  private static SweepRow of(Sweep sweep, int index, Consumer<Json> outcome) {
    return new SweepRow(
        index,
        Json.line(
            json ->
                outcome.accept(
                    json.object("values", all -> sweep.values(index).forEach(all::put)))));
  }

  /** Every value by its dotted path, such as "result.heat.passages.1"; lists count from 1. */
  Map<String, String> flattened() {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = PARSERS.createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(
              path(parser.getParsingContext()),
              token == JsonToken.VALUE_NULL ? "NaN" : parser.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  private static String path(JsonStreamContext context) {
    String last =
        context.inArray()
            ? Integer.toString(context.getCurrentIndex() + 1)
            : context.getCurrentName();
    return context.getParent().inRoot() ? last : path(context.getParent()) + "." + last;
  }

  /** Whether the line is whole JSON, which one cut short by an interruption is not. */
  boolean isWhole() {
    try {
      return !flattened().isEmpty();
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  /** Why the variant failed; else empty. */
  public String error() {
    return json.contains("\"error\":") ? flattened().getOrDefault("error", "") : "";
  }

  /** The result as JSON text; empty if the variant failed. */
  String result() {
    int start = json.indexOf("\"result\":{");
    return start < 0 ? "" : json.substring(start);
  }

  List<String> warnings() {
    if (!json.contains("\"warnings\":[\"")) {
      return List.of();
    }
    return flattened().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith("result.warnings."))
        .map(Map.Entry::getValue)
        .toList();
  }
}
