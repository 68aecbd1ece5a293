package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches standard output and the results' folder. */
class OutputTest {
  private static final String BLADE = Run.example("studies/improve.toml");

  @TempDir Path folder;

  private Run run(String command, String... more) {
    Stream<String> usual = Stream.of(command, BLADE, "--spacing", "1", "--out", folder.toString());
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private List<String> files() {
    return List.of(folder.toFile().list());
  }

  @Test
  void aRerunLeavesWhatAFirstRunWouldAndWhatOtherCommandsWrote() {
    run("tail", "--lengths", "10");
    run("solve");
    List<String> plain = files();
    assertThat(plain).contains("tail.csv", "wall.csv");
    run("solve", "--sensitivity");
    assertThat(files()).contains("sensitivity.csv", "sensitivity.png", "sensitivity.svg");
    run("solve");
    assertThat(files()).containsExactlyInAnyOrderElementsOf(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "solve"})
  void thePictureOfAFaultCostsNoResultAndGoesWithTheNextReport(String command) {
    run(command);
    List<String> good = files();
    assertThat(run("check", "--set", "passage.1.diameter=9").status()).isEqualTo(2);
    assertThat(files()).containsAll(good).contains("fault.png", "fault.svg");
    run(command);
    assertThat(files()).containsExactlyInAnyOrderElementsOf(good);
  }

  private static Writer failing(String reason) {
    return new FilterWriter(Writer.nullWriter()) {
      @Override
      public void write(char[] text, int start, int length) throws IOException {
        throw new IOException(reason);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve CASE --json --spacing 1",
        "check CASE --out DIR",
        "solve CASE --watch --spacing 1 --out DIR",
        "new",
        "--version",
        "tail --help"
      })
  void outputThatIsLostIsAFailure(String line) {
    String[] args =
        Stream.of(line.split(" "))
            .map(word -> word.replace("DIR", folder.toString()).replace("CASE", BLADE))
            .toArray(String[]::new);
    StringWriter err = new StringWriter();
    assertThat(Main.run(args, failing("No space left on device"), err)).isEqualTo(1);
    assertThat(err.toString())
        .containsOnlyOnce("standard output cannot be written (No space left on device)")
        .doesNotContain("Exception");
  }

  @Test
  void aReaderMayCloseItsPipeEarly() {
    StringWriter err = new StringWriter();
    assertThat(Main.run(new String[] {"new"}, failing("Broken pipe"), err)).isZero();
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void theSensitivitiesWarnOfASharpCornerInTheJsonToo() {
    Run sharp =
        Run.of(
            "solve",
            Run.example("shapes/hollow-vane.toml"),
            "--spacing",
            "1",
            "--json",
            "--sensitivity",
            "--set",
            "passage.1.shell.fillet=0");
    JsonNode warnings = sharp.json().at("/sensitivity/warnings");
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).asText()).contains("sharp inner corners");
    assertThat(sharp.err()).containsOnlyOnce(warnings.get(0).asText());
    assertThat(run("solve", "--json", "--sensitivity").json().at("/sensitivity/warnings"))
        .hasToString("[]");
  }
}
