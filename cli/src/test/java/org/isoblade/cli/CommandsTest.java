package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isoblade.design.examples.ExampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void everyCommandsHelpShowsAnExample() {
    for (String name : Commands.NAMES) {
      assertThat(Run.of(name, "--help").out()).containsPattern("Examples?:\\s+isoblade " + name);
    }
    assertThat(Run.of("--version").out()).startsWith("Isoblade ");
  }

  @Test
  void newWritesEachExampleWithAllThatItNeeds() {
    for (String name : ExampleFiles.names()) {
      Path into = folder.resolve(name);
      assertThat(Run.of("new").out()).contains(name);
      assertThat(Run.of("new", name, "--out", into.toString()).status()).isZero();
      Run check = Run.of("check", into.resolve(into.getFileName() + ".toml").toString(), "--json");
      assertThat(check.status()).as(check.err()).isZero();
    }
  }

  @Test
  void newKeepsAFileThatTheUserHasChanged() throws IOException {
    Path mine = Files.writeString(folder.resolve("outline.dat"), "mine");
    assertThat(Run.of("new", "run145", "--out", folder.toString()).status()).isEqualTo(2);
    assertThat(mine).hasContent("mine");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  /** Two tangent arcs of radius 6 and 1.5 mm, 40 mm apart, less two circles and a slot. */
  @Test
  void checkGivesTheExactAreasOfADrawing() {
    double slope = Math.asin(4.5 / 40);
    double outline =
        7.5 * 40 * Math.cos(slope) + 36 * (Math.PI / 2 + slope) + 2.25 * (Math.PI / 2 - slope);
    JsonNode read = Run.of("check", Run.example("shapes/drawing.toml"), "--json").json();
    assertThat(1e6 * read.get("area").asDouble())
        .isCloseTo(outline - Math.PI * (16 + 1.96 + 4.84) - 44, within(0.002));
    assertThat(read.get("passages").findValuesAsText("name"))
        .containsExactly("nose", "slot", "passage 3");
    assertThat(read.at("/passages/2/center/0").asDouble()).isCloseTo(0.029, within(1e-12));
  }

  @Test
  void theFilesOfASolveAreTheSameInEveryLocale() throws IOException {
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("en-US", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Run run =
            Run.of(
                "solve",
                Run.example("exact/tube.toml"),
                "--spacing",
                "0.02",
                "--out",
                folder.resolve(tag).toString());
        assertThat(run.out()).contains("Hottest metal", " F at (");
      }
    } finally {
      Locale.setDefault(usual);
    }
    try (Stream<Path> files = Files.list(folder.resolve("en-US"))) {
      List<Path> names = files.map(Path::getFileName).toList();
      assertThat(names)
          .extracting(Path::toString)
          .contains(
              "report.html",
              "isotherms.svg",
              "isotherms.png",
              "isotherms.csv",
              "isotherms.dxf",
              "wall.csv",
              "field.csv",
              "field.vtk",
              "result.json");
      for (Path name : names) {
        for (String tag : List.of("tr-TR", "ar-EG")) {
          assertThat(folder.resolve(tag).resolve(name))
              .hasSameBinaryContentAs(folder.resolve("en-US").resolve(name));
        }
      }
    }
  }
}
