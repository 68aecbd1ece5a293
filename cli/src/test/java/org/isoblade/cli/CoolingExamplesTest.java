package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoolingExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("isoblade.root"));
  private static final String PROMPT = "# isoblade ";

  /** The commands with which each example opens. */
  static List<String> commands() throws IOException {
    List<String> commands = new ArrayList<>();
    try (Stream<Path> files = Files.list(ROOT.resolve("examples/cooling"))) {
      List<Path> cases = files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
      for (Path file :
          Stream.concat(cases.stream(), Stream.of(ROOT.resolve("examples/c3x/run145-cascade.toml")))
              .toList()) {
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.get(0)).startsWith(PROMPT).endsWith(file.getFileName().toString());
        lines.stream()
            .filter(line -> line.startsWith(PROMPT))
            .forEach(line -> commands.add(line.substring(PROMPT.length())));
      }
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachExampleWritesItsPageChartsAndTables(String command, @TempDir Path out)
      throws IOException {
    String[] words = command.split(" ", -1);
    Path file = ROOT.resolve(words[1]);
    List<String> arguments =
        new ArrayList<>(List.of(words[0], file.toString(), "--json", "--out", out.toString()));
    if (Files.readString(file).contains("[outline")) {
      arguments.addAll(List.of("--spacing", "0.5 mm"));
    }
    Run run = Run.of(arguments.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("format").asInt()).isEqualTo(1);
    for (String kind : List.of("html", "svg", "png", "csv", "json")) {
      assertThat(out).isDirectoryContaining("glob:**." + kind);
    }
    assertThat(Files.readString(out.resolve("report.html"))).doesNotContain(">NaN", " NaN ");
  }
}
