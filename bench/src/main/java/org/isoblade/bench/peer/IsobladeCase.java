package org.isoblade.bench.peer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;

/** Isoblade through its launcher, with one key of {@code [grid]} set. */
record IsobladeCase(Subject subject, String key, String value) implements Configuration {
  @Override
  public String label() {
    return "Isoblade at " + key + " " + value;
  }

  @Override
  public List<String> command(int variants) {
    List<String> command = new ArrayList<>(List.of("./isoblade", variants > 1 ? "sweep" : "solve"));
    command.addAll(
        List.of(
            subject.file.toString(), "--json", "--quiet", "--set", "grid." + key + "=" + value));
    if (variants > 1) {
      command.add("--vary");
      command.add(
          subject.key()
              + "="
              + subject.diameter(0)
              + ":"
              + subject.diameter(1)
              + ":"
              + variants
              + " m");
    }
    return command;
  }

  @Override
  public List<Answer> parse(String output) {
    try {
      JsonNode json = new ObjectMapper().readTree(output);
      List<JsonNode> results = json.has("variants") ? json.findValues("result") : List.of(json);
      return results.stream().map(IsobladeCase::answer).toList();
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(output, e);
    }
  }

  private static Answer answer(JsonNode result) {
    JsonNode t = result.path("temperature");
    return new Answer(
        t.path("max").asDouble(),
        t.path("min").asDouble(),
        t.path("mean").asDouble(),
        result.at("/grid/unknowns").asInt());
  }
}
