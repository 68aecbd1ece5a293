package org.isoblade.bench.peer;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;

/** What {@code bench/run search} finds for a case, and keeps for {@code bench/run peer}. */
record Searched(Converged converged, int meshesTried, List<Choice> choices) {
  private static final Path FILE = Path.of("bench/searched.json");

  /** FreeFEM's smallest mesh that is within an accuracy, in a sweep of so many variants. */
  record Choice(double accuracy, Fineness fineness, int unknowns, int variants) {}

  static Searched read(Subject subject) throws IOException {
    Searched found = all().get(subject.name);
    if (found == null) {
      throw new IllegalStateException("first run bench/run search " + subject.name);
    }
    return found;
  }

  void write(Subject subject) throws IOException {
    TreeMap<String, Searched> all = all();
    all.put(subject.name, this);
    Files.writeString(
        FILE, new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(all) + "\n");
  }

  private static TreeMap<String, Searched> all() throws IOException {
    return Files.exists(FILE)
        ? new ObjectMapper().readValue(FILE.toFile(), new TypeReference<>() {})
        : new TreeMap<>();
  }
}
