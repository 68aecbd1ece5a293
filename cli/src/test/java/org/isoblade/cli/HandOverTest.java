package org.isoblade.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a tube of radii 4 and 10 mm, whose walls are held at 400 and 1000 K. */
class HandOverTest {
  private static final String MESH = "*NODE\n3, 10, 0, 5\n4, 0, 3.8\n8, 30, 0\n9, -7, 0\n";

  @TempDir Path folder;
  private Path mesh;
  private Path out;

  @BeforeEach
  void writeTheMesh() throws IOException {
    mesh = Files.writeString(folder.resolve("mesh.inp"), MESH);
    out = folder.resolve("out");
  }

  private Run solve(String... flags) {
    List<String> words =
        new ArrayList<>(List.of("solve", Run.example("exact/eccentric-tube.toml")));
    words.addAll(List.of("--set", "passage.1.center=[0,0]", "--out", out.toString()));
    words.addAll(List.of(flags));
    return Run.of(words.toArray(String[]::new));
  }

  private static double cell(String row, int column) {
    return Double.parseDouble(row.split(",", -1)[column]);
  }

  @ParameterizedTest
  @CsvSource({"K, 1000, 400", "C, 726.85, 126.85", "F, 1340.33, 260.33", "R, 1800, 720"})
  void theBlockIsInTheChosenUnitAndLeavesOutAFarNode(String unit, double hot, double cold)
      throws IOException {
    Run run = solve("--nodes", mesh.toString(), "--nodes-temperature-unit", unit);
    assertThat(run.out()).contains("3 of 4 in temperatures.inp, in " + unit, "mesh.inp:4");
    assertThat(run.err()).contains("mesh.inp:4: node 8 lies 20 mm outside");
    List<String> block = Files.readAllLines(out.resolve("temperatures.inp"));
    assertThat(block.get(0)).startsWith("** ").endsWith("in " + unit + ".");
    List<String> rows = block.subList(block.indexOf("*TEMPERATURE") + 1, block.size());
    assertThat(rows).map(row -> cell(row, 0)).containsExactly(3.0, 4.0, 9.0);
    assertThat(rows).allMatch(row -> row.matches("\\d+, [0-9.]{1,19}"));
    assertThat(cell(rows.get(0), 1)).isCloseTo(hot, within(0.1));
    assertThat(cell(rows.get(1), 1)).isCloseTo(cold, within(0.1));
  }

  @Test
  void theJsonAndTheTableAccountForEveryNode() throws IOException {
    JsonNode nodes = solve("--nodes", mesh.toString(), "--json").json().get("nodes");
    assertThat(List.of("count", "inside", "moved", "outside"))
        .map(member -> nodes.get(member).asInt())
        .containsExactly(4, 2, 1, 1);
    assertThat(nodes.get("largest_move").asDouble()).isCloseTo(2e-4, within(1e-9));
    assertThat(nodes.at("/outside_nodes/0/node").asText()).isEqualTo("8");
    assertThat(nodes.at("/outside_nodes/0/line").asInt()).isEqualTo(4);
    List<String> rows = Files.readAllLines(out.resolve("nodes.csv"));
    assertThat(rows).hasSize(5);
    assertThat(rows.get(3)).startsWith("8,30,0,0,,");
    assertThat(cell(rows.get(3), 5)).isEqualTo(20);
    FilesPage.assertDescribes("solve", out);
  }

  @Test
  void neitherTheNodesNorAFileThatTheyIncludeIsReplaced() throws IOException {
    Path own = Files.writeString(Files.createDirectory(out).resolve("nodes.csv"), "1,7,0,0\n");
    Files.writeString(mesh, "*NODE, INPUT=out/nodes.csv\n");
    for (Path given : List.of(own, mesh)) {
      assertThat(solve("--nodes", given.toString()).err()).contains("would replace this input");
      assertThat(own).hasContent("1,7,0,0");
    }
  }

  @Test
  void aMisusedFlagIsNamed() {
    assertThat(solve("--nodes-reach", "1").err()).contains("add --nodes FILE");
    for (String flag :
        List.of("--nodes-reach", "--nodes-length-unit", "--nodes-temperature-unit")) {
      Run run = solve("--nodes", mesh.toString(), flag, "kg");
      assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
      assertThat(run.err()).startsWith(flag);
    }
  }

  /** Timoshenko and Goodier's long hollow cylinder, without Poisson's ratio; in MPa and mm. */
  private static double exactStress(double radius) {
    double log = Math.log(2.5);
    return -2.4 * 600 / (2 * log) * (1 - 2 * Math.log(10 / radius) - 32 / 84.0 * log);
  }

  @Test
  void theFieldFilesHoldTheExactStress() throws IOException {
    solve("--spacing", "0.1", "--set", "stress={youngs_modulus='200 GPa', expansion='12e-6 1/K'}");
    double tolerance = 1e-3 * exactStress(4);
    List<String> rows = Files.readAllLines(out.resolve("field.csv"));
    assertThat(rows.get(0)).endsWith("heat_flux_y [kW/m2],stress [MPa]");
    for (String row : rows.subList(1, rows.size())) {
      assertThat(cell(row, 6))
          .isCloseTo(exactStress(Math.hypot(cell(row, 0), cell(row, 1))), within(tolerance));
    }
    ByteBuffer vtk = ByteBuffer.wrap(Files.readAllBytes(out.resolve("field.vtk")));
    String text = new String(vtk.array(), ISO_8859_1);
    int points = text.indexOf('\n', text.indexOf("POINTS ")) + 1;
    int stresses = text.indexOf('\n', text.indexOf("stress 1 ")) + 1;
    int count = (text.indexOf("\nCELL_DATA") - stresses) / 8;
    assertThat(text.substring(0, points)).endsWith("POINTS " + count + " double\n");
    for (int v = 0; v < count; v++) {
      double radius =
          Math.hypot(vtk.getDouble(points + 24 * v), vtk.getDouble(points + 24 * v + 8));
      assertThat(vtk.getDouble(stresses + 8 * v) / 1e6)
          .isCloseTo(exactStress(1000 * radius), within(tolerance));
    }
  }
}
