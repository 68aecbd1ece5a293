package org.isoblade.design.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.examples.ExampleFiles;
import org.isoblade.design.model.Materials;
import org.isoblade.design.toml.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {
  private static final String TUBE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 20 }
      material.conductivity = "20 W/(m K)"
      [gas]
      temperature = "1350 K"
      h = "1100 W/(m2 K)"
      coating = { thickness = 0.25, conductivity = "1.2 W/(m K)" }
      [[passage]]
      center = [0, 0]
      diameter = 10
      temperature = "600 K"
      h = "4000 W/(m2 K)"
      """;

  @TempDir Path folder;

  private Case tube() {
    return Case.parse(TUBE, folder);
  }

  private static Case example(String name) {
    return Case.read(Path.of(System.getProperty("isoblade.root"), "examples", name + ".toml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1350 K|13500 K|5: gas.temperature is 13500 K, and more than 3000 K is implausible",
        "600 K|60 K|11: passage.1.temperature is 60 K, and less than 150 K",
        "1100 W|1100 kW|6: gas.h is 1100 kW/(m2 K), and more than 30 kW/(m2 K)",
        "4000 W|4 W|12: passage.1.h is 4 W/(m2 K)",
        "0.25|250|7: gas.coating.thickness is 250 mm",
        "1.2 W|1.2 kW|7: gas.coating.conductivity is 1.2 kW/(m K)",
        "\"20 W/(m K)\"|[['300 K', '20 kW/mK'], ['900 K', '25 kW/mK']]|3: material.conductivity.1.2",
        "\"mm\"|\"Mm\"|1: length_unit: \"Mm\" is read as mm",
        "diameter = 10|diameter = '10 Mm'|10: passage.1.diameter: \"Mm\" is read as mm"
      })
  void aSlipIsWarnedOfOnceAtItsLine(String sound, String slip, String warning) {
    Document document = Document.parse(TUBE.replace(sound, slip), folder.resolve("case.toml"));
    List<String> doubts = CaseReader.warnings(document, true);
    assertThat(doubts).singleElement().asString().contains("case.toml:" + warning);
    assertThat(ModelReader.read(document).warnings()).isEqualTo(doubts);
  }

  @Test
  void aTableAlongAWallIsWarnedOfAtItsRow() throws IOException {
    Files.writeString(folder.resolve("h.csv"), "x,y,h\n10,0,0\n0,10,900\n-10,0,950\n0,-10,1");
    Case tabled = tube().with("gas.h", "{ file = 'h.csv', column = 'h', unit = 'W/m2K' }");
    assertThat(tabled.model().warnings()).isEmpty();
    assertThat(tabled.with("gas.h.unit", "kW/m2K").model().warnings())
        .singleElement()
        .asString()
        .contains("h.csv:4: gas.h is 950 kW/m2K");
  }

  @Test
  void everyStudyPassesTheWarningOn() {
    Case blade = example("cooling/interceptor-blade").with("limit.density", "8.59 kg/m3");
    List<List<String>> warnings =
        List.of(
            blade.span().warnings(),
            blade.flow().warnings(),
            example("cooling/three-vanes")
                .with("engine.gas_temperature", "14500 K")
                .vane()
                .warnings(),
            example("cooling/cooled-stage")
                .with("stage.inlet_pressure", "200 Pa")
                .stage()
                .warnings(),
            example("cooling/interceptor-supply")
                .with("phase.1.duration", "651 h")
                .supply()
                .warnings());
    assertThat(warnings)
        .allSatisfy(all -> assertThat(all).filteredOn(w -> w.contains("implausible")).hasSize(1));
  }

  @Test
  void aVastConductivityIsTakenAsMeant() {
    Document tube = Document.parse(TUBE, folder.resolve("case.toml"));
    assertThat(CaseReader.warnings(tube.with("material.conductivity", "1e5 W/mK"), true)).isEmpty();
  }

  @Test
  void noExampleIsDoubted() {
    assertThat(ExampleFiles.names())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(CaseReader.warnings(Document.read(example(name).file()), true))
                    .isEmpty());
  }

  /** Inconel 718 melts from 1260 °C, and copper at 1084.62 °C. */
  @ParameterizedTest
  @CsvSource({
    "IN718, 1533.15, Inconel 718 starts to melt",
    "copper, 1357.77, Copper starts to melt",
    "CMSX-4, 1673.15, your material's melting range"
  })
  void metalAboveItsSolidusIsWarnedOf(String name, double solidus, String warning) {
    Case named = tube().with("material.name", name).with("grid.spacing", "2");
    assertThat(heldAt(named, solidus - 1)).noneMatch(w -> w.contains("melt"));
    assertThat(heldAt(named, solidus + 1)).anyMatch(w -> w.contains(warning));
  }

  private static List<String> heldAt(Case tube, double temperature) {
    return tube.with("gas", "{ wall_temperature = '" + temperature + " K' }").solve().warnings();
  }

  @Test
  void anUnknownMaterialIsHeldToTheMostRefractoryKnownOne() {
    assertThat(Materials.ALL.stream().mapToDouble(Materials.Material::solidus).max().orElseThrow())
        .isCloseTo(Materials.HIGHEST_SOLIDUS, within(1e-9));
  }
}
