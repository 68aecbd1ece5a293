package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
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

  @Test
  void checkSaysAndDrawsWhatBecameOfEachFile() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("h.csv"),
            "side,s/S,h\n<b>SS,0.1,900\n<b>SS,0.9,700\nPS,0.1,800\nPS,0.9,400");
    String h = "gas.h={file='" + table + "',column='h',unit='W/m2K'}";
    assertThat(run("check", "--set", h).out().replaceAll("\\s+", " "))
        .contains("\"<b>SS\" is the suction side");
    assertThat(Run.of("check", BLADE, "--json", "--set", h).json().at("/tables/0/rows").asInt())
        .isEqualTo(4);
    assertThat(folder.resolve("table-1.svg")).content().contains("suction side", "pressure side");
    assertThat(folder.resolve("report.html")).content().doesNotContain("<b>SS");

    Path open =
        Files.writeString(
            folder.resolve("half.dat"), "0 0\n1 3\n3 5\n6 7\n9 8\n12 8\n15 7\n18 5\n21 0");
    Path out = folder.resolve("open");
    Path half =
        Files.writeString(
            folder.resolve("half.toml"),
            "length_unit='mm'\nmaterial.name='copper'\ngas.wall_temperature='900 K'\noutline.file='"
                + open
                + "'");
    assertThat(Run.of("check", half.toString(), "--out", out.toString()).status()).isZero();
    assertThat(out.resolve("left-out.svg")).content().contains("added");
    FilesPage.assertDescribes("check", out);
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
