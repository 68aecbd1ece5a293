package org.isoblade.editor;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import org.isoblade.design.input.edit.Edit;

/** One request and its answer, as records or as a file of the page. */
final class Exchange {
  /** The largest request that the page makes is a few hundred bytes. */
  static final int MOST_BYTES = 16_384;

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Edit.Place.class, name = "place"),
    @JsonSubTypes.Type(value = Edit.Add.class, name = "add"),
    @JsonSubTypes.Type(value = Edit.Delete.class, name = "delete"),
    @JsonSubTypes.Type(value = Edit.Adjust.class, name = "adjust")
  })
  private interface EditKinds {}

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addMixIn(Edit.class, EditKinds.class)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final HttpExchange http;
  private boolean streaming;

  Exchange(HttpExchange http) {
    this.http = http;
    Headers headers = http.getResponseHeaders();
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
  }

  <T> T read(Class<T> type) throws IOException {
    byte[] body = http.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw new Refusal(413, "the request is too large; use the editor's own page");
    }
    T request;
    try {
      request = JSON.readValue(body, type);
    } catch (JacksonException e) {
      request = null;
    }
    if (request == null) {
      throw new Refusal(400, "the request is not understood; reload the page");
    }
    return request;
  }

  void send(int status, Record answer) throws IOException {
    if (streaming) {
      stream(answer);
    } else {
      send(status, "application/json", JSON.writeValueAsBytes(answer));
    }
  }

  void send(int status, String type, byte[] body) throws IOException {
    http.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    http.sendResponseHeaders(status, body.length);
    http.getResponseBody().write(body);
  }

  void sendNothing() throws IOException {
    http.sendResponseHeaders(204, -1);
  }

  /** Sends one line of an answer that has several. Once it has, {@link #send} adds a line too. */
  void stream(Record line) throws IOException {
    if (!streaming) {
      http.getResponseHeaders().set("Content-Type", "application/x-ndjson");
      http.sendResponseHeaders(200, 0);
      streaming = true;
    }
    http.getResponseBody().write(JSON.writeValueAsBytes(line));
    http.getResponseBody().write('\n');
    http.getResponseBody().flush();
  }
}
