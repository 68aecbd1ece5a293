package org.isoblade.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pins released behaviour, not physics: what was written for 1.0.0, or stored by it, still works.
 * Anything may be added. If this fails, mend the code; the data are never edited.
 */
class ReleasedTest {
  private static final Path RELEASED = Run.ROOT.resolve("cli/src/test/released/1.0.0");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Pattern VTK_ARRAY = Pattern.compile("(?m)^(?:SCALARS|VECTORS) (\\w+)");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  static Stream<Arguments> runs() throws IOException {
    return Stream.of(Files.readString(RELEASED.resolve("runs.txt")).split("\n\n"))
        .map(run -> run.lines().map(String::strip).toList())
        .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void eachCommandLineGivesAllThatItGave(String line, List<String> gave) throws IOException {
    JsonNode printed = run(line).json();
    Set<String> gives = new TreeSet<>();
    addMembers(printed, "", gives);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        addFile(file, gives);
      }
    }
    if (gave.contains("file result.json")) {
      assertThat(JSON.readTree(folder.resolve("result.json").toFile())).isEqualTo(printed);
    }
    for (String item : gave) {
      if (item.startsWith("hottest ")) {
        // Loose enough for a better model; it catches a key or a unit that is read differently.
        // The integral boundary layer was then the only one, and must still give what it gave.
        boolean marched =
            printed.at("/films/boundary_layer/method").asText().equals("differential");
        JsonNode same =
            marched ? run(line + " --set gas.boundary_layer.method=integral").json() : printed;
        assertThat(same.at("/temperature/max").asDouble())
            .isCloseTo(Double.parseDouble(item.substring(8)), withinPercentage(3));
      } else {
        assertThat(gives).as(line).contains(item);
      }
    }
  }

  private Run run(String line) {
    List<String> words = new ArrayList<>();
    WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : 2))
        .map(word -> word.endsWith(".toml") ? RELEASED.resolve("cases/" + word).toString() : word)
        .forEach(words::add);
    words.addAll(List.of("--json", "--out", folder.toString()));
    return Run.of(words.toArray(String[]::new));
  }

  private static void addMembers(JsonNode node, String path, Set<String> found) {
    found.add("member " + path);
    found.add(node.getNodeType().name().toLowerCase(Locale.ROOT) + " " + path);
    if (node.isArray()) {
      node.forEach(item -> addMembers(item, path + "/*", found));
    }
    node.properties().forEach(m -> addMembers(m.getValue(), path + "/" + m.getKey(), found));
  }

  private static void addFile(Path file, Set<String> found) throws IOException {
    String name = file.getFileName().toString();
    found.add("file " + name);
    if (name.endsWith(".csv")) {
      try (Reader text = Files.newBufferedReader(file)) {
        for (String header : CSVFormat.DEFAULT.parse(text).iterator().next()) {
          found.add("column " + name + " " + header);
        }
      }
    } else if (name.endsWith(".vtk")) {
      VTK_ARRAY
          .matcher(Files.readString(file, ISO_8859_1))
          .results()
          .forEach(array -> found.add("array " + name + " " + array.group(1)));
    }
  }

  @Test
  void aSweepResumesFromItsStoredJournals() throws IOException {
    List<String> stored = new ArrayList<>();
    try (Stream<Path> journals = Files.list(RELEASED.resolve("journals"))) {
      for (Path journal : journals.toList()) {
        stored.addAll(
            Files.readAllLines(Files.copy(journal, folder.resolve(journal.getFileName()))));
      }
    }
    stored.removeIf(String::isEmpty);
    Run run =
        run(
            "sweep run145.toml --vary passage.10.diameter=1.5,40"
                + " --vary \"gas.temperature=750,800 K\" --spacing \"1 mm\"");
    assertThat(run.err()).contains("3 of 4 variants are done");
    JsonNode variants = run.json().get("variants");
    assertThat(stored).hasSize(3);
    for (String row : stored) {
      String[] parts = row.split(" ", 2);
      assertThat(variants.get(Integer.parseInt(parts[0]))).isEqualTo(JSON.readTree(parts[1]));
    }
    assertThat(variants.get(1).has("result")).isTrue();
    assertThat(Files.readAllLines(folder.resolve("sweep.csv"))).hasSizeGreaterThanOrEqualTo(5);
  }

  @Test
  void eachCommandKeepsItsFlags() throws IOException {
    for (List<String> words : rows("flags.txt")) {
      assertThat(Run.of(words.get(0), "--help").out().split("[\\s=]+"))
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
    assertThat(new Output().folderFor(Path.of("cases/blade.toml")))
        .isEqualTo(Path.of("blade-results"));
  }

  @Test
  void eachExampleKeepsItsNamesAndFiles() throws IOException {
    for (List<String> words : rows("examples.txt")) {
      String whole = words.get(0);
      for (String name : List.of(whole, whole.substring(whole.indexOf('/') + 1))) {
        Path into = Files.createTempDirectory(folder, "new");
        assertThat(Run.of("new", name, "--out", into.toString()).err()).isEmpty();
        assertThat(List.of(into.toFile().list())).containsAll(words.subList(1, words.size()));
      }
    }
  }

  private static List<List<String>> rows(String file) throws IOException {
    return Files.readAllLines(RELEASED.resolve(file)).stream()
        .map(line -> List.of(line.split(" ")))
        .toList();
  }

  /** {@link SchemaTest} holds today's schema to the readers. */
  @Test
  void theCaseFileKeepsItsKeysAndChoices() throws IOException {
    assertThat(keys(Run.ROOT.resolve("docs/case.schema.json")))
        .containsAll(keys(RELEASED.resolve("case.schema.json")))
        .contains("/passage/shell/ribs", "/solver/name=\"sor\"");
  }

  private static Set<String> keys(Path file) throws IOException {
    Set<String> keys = new TreeSet<>();
    JsonNode schema = JSON.readTree(file.toFile());
    addKeys(schema, schema, "", keys);
    return keys;
  }

  private static void addKeys(JsonNode root, JsonNode schema, String path, Set<String> keys) {
    keys.add(path);
    schema.path("enum").forEach(choice -> keys.add(path + "=" + choice));
    if (schema.has("$ref")) {
      addKeys(root, root.at(schema.get("$ref").asText().substring(1)), path, keys);
    }
    if (schema.has("items")) {
      addKeys(root, schema.get("items"), path, keys);
    }
    for (String choice : List.of("allOf", "anyOf", "oneOf")) {
      schema.path(choice).forEach(option -> addKeys(root, option, path, keys));
    }
    schema
        .path("properties")
        .properties()
        .forEach(key -> addKeys(root, key.getValue(), path + "/" + key.getKey(), keys));
  }
}
