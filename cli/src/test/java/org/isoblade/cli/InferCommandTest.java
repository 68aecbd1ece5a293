package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InferCommandTest {
  /** In inches, but shown in SI, so that h.csv and the case differ in their unit of length. */
  private static final String SLOTTED =
      """
      length_unit = "in"
      outline = { naca = "6420", chord = 2.4 }
      material = { name = "Hastelloy X" }
      coolant = { temperature = "600 K", h = "1500 W/(m2 K)" }
      passage = [
        { count = 3, mean_line = [0.12, 0.55], wall = 0.06 },
        { open = true, points = [[1.9, 0.08], [2.5, -0.05], [2.5, -0.01], [1.9, 0.12]] },
      ]

      [gas]
      temperature = "1250 K"
      zone = [{ from = [0.1, 0.16], to = [0.1, -0.08], h = "9000 W/(m2 K)" }]

      [measured]
      temperature = { file = "test.csv", column = "T", unit = "K" }
      uncertainty = "2 K"
      """;

  @TempDir Path folder;

  private String slotted() throws IOException {
    Files.writeString(
        folder.resolve("test.csv"),
        """
        name,side,s,T
        <b>nose</b>,suction,0.02,960
        =SUM(A1),suction,0.6,915
        S2,suction,1.2,920
        S3,suction,1.8,
        P1,pressure,0.6,900
        P2,pressure,1.2,905
        """);
    return Files.writeString(folder.resolve("slotted.toml"), SLOTTED).toString();
  }

  @Test
  void theWrittenCaseSolvesToTheFittedTemperatures() throws IOException {
    for (String units : List.of("si", "us")) {
      Path out = folder.resolve("some where").resolve(units);
      JsonNode inferred =
          Run.of("infer", slotted(), "--json", "--out", out.toString(), "--set", "units=" + units)
              .json();
      FilesPage.assertDescribes("infer", out);
      JsonNode solved = Run.of("solve", out.resolve("inferred.toml").toString(), "--json").json();
      assertThat(solved.get("warnings")).isEmpty();
      assertThat(inferred.get("points")).hasSize(5);
      for (int i = 0; i < 5; i++) {
        JsonNode point = inferred.get("points").get(i);
        assertThat(point.fieldNames()).toIterable().contains("at", "h", "band");
        assertThat(solved.at("/measured/points/" + i + "/computed").asDouble())
            .isCloseTo(point.get("computed").asDouble(), within(0.05))
            .isCloseTo(point.get("measured").asDouble(), within(2.0));
      }
    }
  }

  @Test
  void namesStayText() throws IOException {
    for (String command : List.of("infer", "solve", "check")) {
      Path out = folder.resolve(command);
      Run run = Run.of(command, slotted(), "--out", out.toString(), "--set", "gas.h=900 W/(m2 K)");
      assertThat(run.status()).as(run.err()).isZero();
      FilesPage.assertDescribes(command, out);
      assertThat(Files.readString(out.resolve("report.html")))
          .contains("&lt;b&gt;nose")
          .doesNotContain("<b>nose");
    }
    assertThat(Files.readString(folder.resolve("solve/measured.csv"))).contains("'=SUM(A1)");
  }

  @Test
  void aCaseThatLeavesHToInferPassesCheckButNotSolve() throws IOException {
    Run check = Run.of("check", slotted(), "--json");
    assertThat(check.json().get("warnings").toString()).contains("only infer can run");
    Run solve = Run.of("solve", slotted(), "--json");
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains("has no h", "infer");
  }

  @Test
  void aSweepHasTheMissesButNotEveryReading() throws IOException {
    Path out = folder.resolve("sweep");
    Run run =
        Run.of("sweep", slotted(), "--vary", "gas.h=500:1000:2 W/(m2 K)", "--out", out.toString());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readAllLines(out.resolve("sweep.csv")).get(0))
        .contains("measured.mean_miss [K]")
        .doesNotContain("points");
  }
}
