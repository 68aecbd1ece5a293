package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input ends with status 2 and one message: file, line, cause; remedy. */
class BadInputTest {
  private static final String SOUND =
      """
      length_unit = "mm"
      [outline]
      points = [[0, 0], [40, 0], [40, 20], [0, 20]]
      [material]
      conductivity = "20 W/(m K)"
      [gas]
      temperature = "1400 K"
      h = "1000 W/(m2 K)"
      [coolant]
      temperature = "600 K"
      h = "2000 W/(m2 K)"
      [[passage]]
      center = [10, 10]
      diameter = 8
      [[passage]]
      center = [30, 10]
      diameter = 6
      [[probe]]
      name = "web"
      at = [20, 10]
      """;

  @TempDir Path folder;

  private Run run(String command, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("blade.toml"), text);
    return Run.of(command, file.toString(), "--out", folder.resolve("out").toString());
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"1400 K\"|1400|7|gas.temperature has no unit",
        "1000 W/(m2 K)|1000 W/(m K)|8|is the unit of a conductivity; give a heat-transfer coefficient",
        "conductivity =|conductivty =|5|did you mean \"conductivity\"?",
        "[material]|[materials]|4|did you mean \"material\"?",
        "[40, 20], [0, 20]|[0, 20], [40, 20]|2|crosses itself near (20, 10) mm",
        "[10, 10]|[4, 10]|12|touches or crosses the outline near (0, 10) mm",
        "[10, 10]|[10, 18]|12|crosses the outline near (10, 20) mm",
        "[10, 10]|[10, 80]|12|lies outside the outline",
        "[30, 10]|[17, 10]|15|touches or crosses passage",
        "[30, 10]|[15, 10]|15|crosses passage",
        "20 W/(m K)|0 W/(m K)|5|is zero or negative",
        "2000 W|-2000 W|11|coolant.h is negative",
        "600 K|-300 C|10|below absolute zero",
        "at = [20, 10]|at = [10, 10]|20|probe \"web\" at (10, 10) mm is outside the metal",
        "000 W|e-400 W|6|no wall fixes the temperature",
        "diameter = 6|diameter = 6,5|17|write a decimal point",
        "diameter = 6|diameter = .5|17|a digit on both sides",
        "\"web\"|“web”|19|curly quotes",
        "[coolant]|[colant]|9|did you mean \"coolant\"?",
        "h = \"2000 W/(m2 K)\"|#|12|has no h; give it there or in [coolant] (the same for 1 more passage)",
        "h = \"2000 W/(m2 K)\"|fluid = 'air'|9|coolant has no pressure",
        "[[probe]]|#\\nyoungs_modulus = 1\\npoisson_ratio = 0|19|add its [heading]",
        "diameter = 8|diameter = 80|12|the outline",
        "diameter = 6|count = 3\\nlast_center = [34, 10]\\ndiameter = 30|15|the same for 2 more passages",
        "diameter = 6|diameter = nan|17|not a usable number",
        "diameter = 6|mean_line = 0.5|15|has both center and mean_line",
        "diameter = 6|count = 10001\\nlast_center = [1, 1]\\ndiameter = 1|17|from 1 to 10000",
      })
  void aFaultIsNamedWithItsLineAndRemedy(String sound, String faulty, int line, String cause)
      throws IOException {
    Run run = run("solve", SOUND.replace(sound, faulty.replace("\\n", "\n")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .hasLineCount(1)
        .startsWith(folder.resolve("blade.toml") + ":" + line + ": ")
        .contains(cause)
        .contains("; ");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void checkListsEveryErrorAndDrawsThePlaceOfAFault() throws IOException {
    String faulty =
        ("colour = 1\n" + SOUND)
            .replace("[10, 10]", "[10, 18]")
            .replace("1400 K", "1400 m")
            .replace("20 W", "-20 W")
            .replace("at = [20, 10]", "at = [90, 9]");
    Run run = run("check", faulty);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(":1: ", ":6: ", ":8: ", ":13: ", ":21: ", "fault.png")
        .hasLineCount(6);
    assertThat(folder.resolve("out/fault.svg")).content().contains("line 13", "line 21");
  }

  @Test
  void aFailedRunLeavesEarlierResultsAsTheyWere() throws IOException {
    assertThat(run("solve", SOUND).status()).isZero();
    byte[] page = Files.readAllBytes(folder.resolve("out/report.html"));
    for (String command : new String[] {"solve", "check"}) {
      assertThat(run(command, SOUND.replace("[10, 10]", "[10, 18]")).status()).isEqualTo(2);
    }
    assertThat(folder.resolve("out/report.html")).hasBinaryContent(page);
  }

  @Test
  void aResultNeverReplacesAnInput() throws IOException {
    String table = "x,y,h\n0,0,1\n40,0,2\n40,20,3\n0,20,4\n";
    Files.writeString(folder.resolve("wall.csv"), table);
    Path file =
        Files.writeString(
            folder.resolve("blade.toml"),
            SOUND.replace(
                "\"1000 W/(m2 K)\"", "{file = 'wall.csv', column = 'h', unit = 'W/m2K'}"));
    Run run = Run.of("solve", file.toString(), "--spacing", "2", "--out", folder.toString());
    assertThat(run.err()).contains("would replace this input");
    assertThat(folder.resolve("wall.csv")).hasContent(table);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aCasePastALimitIsRefusedBeforeItIsParsed() throws IOException {
    assertThat(run("check", "a = " + "[".repeat(100_000)).err()).contains("past the limit of 50");
    assertThat(run("check", "a.".repeat(100_000) + "a = 1").err()).contains("past the limit of 50");
    assertThat(run("check", SOUND + "# note\n".repeat(400_000)).err())
        .contains("past the limit of 2 MB");
    assertThat(run("solve", SOUND + "[grid]\nspacing = 1e-5").err()).contains("unknowns");
  }
}
