package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.film.Coolant;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.vane.EffectivenessLaw;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.model.CaseKind;
import org.isoblade.design.model.Model;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoolingCasesTest {
  private static final String TUBE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 20 }
      material.conductivity = "20 W/(m K)"
      gas = { temperature = "1300 K", h = "900 W/(m2 K)" }
      grid.spacing = 0.5
      span = { length = 100, stations = 5 }
      [coolant]
      fluid = "air"
      temperature = "500 K"
      mass_flow = "10 g/s"
      pressure = "1 MPa"
      [[passage]]
      center = [-4, 0]
      diameter = 5
      [[passage]]
      center = [4, 0]
      diameter = 3
      """;

  private static Case tube() {
    return Case.parse(TUBE, Path.of("."));
  }

  private static Case example(String name) {
    return Case.read(Path.of(System.getProperty("isoblade.root"), "examples", name + ".toml"));
  }

  @Test
  void aFlowGivesTheFieldOfTheCoefficientsThatItReports() {
    Result flowing = tube().solve();
    Case given =
        tube().without("coolant.fluid").without("coolant.mass_flow").without("coolant.pressure");
    for (CooledSection.Cooled cooled : flowing.films().orElseThrow().passages()) {
      given =
          given.with("passage." + cooled.channel().wall() + ".h", cooled.film().h() + " W/(m2 K)");
    }
    assertThat(given.solve().max()).isCloseTo(flowing.max(), within(1e-3));
  }

  @Test
  void aSectionSplitsItsFlowAsAnUnheatedSpanDoes() {
    Case cold = tube().with("gas.temperature", "500 K").with("coolant.mass_flow", "3 g/s");
    assertThat(cold.solve().films().orElseThrow().passages().get(1).coolant().massFlow())
        .isCloseTo(
            cold.span().result().stations().get(0).passages().get(1).coolant().massFlow(),
            withinPercentage(0.1));
  }

  @Test
  void aPassageWithItsOwnCoefficientAndTemperatureTakesNoneOfTheFlow() {
    Result result =
        tube().with("passage.2.h", "500 W/(m2 K)").with("passage.2.temperature", "600 K").solve();
    assertThat(result.films().orElseThrow().passages())
        .singleElement()
        .extracting(p -> p.coolant().massFlow())
        .isEqualTo(0.01);
  }

  @Test
  void aZoneKeepsItsOwnCoefficient() {
    Result result =
        tube()
            .with("passage.1.zone", "[{ from = [-4, 2.5], to = [-4, -2.5], h = \"7 W/(m2 K)\" }]")
            .solve();
    assertThat(result.solution().field().wall(1))
        .anyMatch(sample -> Math.abs(sample.h() - 7) < 1e-9)
        .anyMatch(sample -> sample.h() > 500);
  }

  @Test
  void aZoneKeepsItsOwnTemperatureUnderAFilm() {
    Case filmed =
        tube()
            .with("gas.film", "{ effectiveness = 0.4, temperature = '1000 K' }")
            .with(
                "gas.zone",
                "[{ from = [10, 0], to = [-10, 0], temperature = '800 K' },"
                    + " { from = [0, 10], to = [0, -10], h = '700 W/m2K' }]");
    Wall wall = filmed.solve().solution().problem().walls().get(0);
    Shape outline = filmed.model().section().outline();
    assertThat(List.of(new Point(1, 1), new Point(-1, 1), new Point(-1, -1), new Point(1, -1)))
        .map(p -> outline.ring().station(p.times(0.007)))
        .map(s -> ((Convective) wall.at(s)).temperature().at(s))
        .containsExactly(800.0, 800.0, 1300 - 0.4 * 300, 1300 - 0.4 * 300);
  }

  @Test
  void aZoneKeepsItsOwnTemperatureUnderABoundaryLayer() {
    Case blade = example("cooling/water-cooled");
    Ring ring = blade.model().section().outline().ring();
    double middle = ring.perimeter() / 4;
    String zone = "[{ from = %s, to = %s, temperature = '900 K' }]";
    Case zoned =
        blade.with(
            "gas.zone",
            zone.formatted(typed(ring.pointAt(middle / 2)), typed(ring.pointAt(1.5 * middle))));
    Wall wall = zoned.model().conduction().walls().get(0);
    assertThat(((Convective) wall.at(middle)).temperature().at(middle)).isEqualTo(900);
    assertThat(((Convective) wall.at(3 * middle)).temperature().at(3 * middle)).isLessThan(1369);
  }

  private static String typed(Point p) {
    return "['" + p.x() + " m', '" + p.y() + " m']";
  }

  @Test
  void aLaterTableOverAPassageLeavesWhatItsFirstStates() {
    Case picked = Case.parse(TUBE + "[[passage]]\nnumber = 2\nname = 'small'", Path.of("."));
    Case own = picked.with("passage.2.mass_flow", "1 g/s").with("passage.2.temperature", "450 K");
    Coolant coolant = own.solve().films().orElseThrow().passages().get(1).coolant();
    assertThat(coolant.massFlow()).isEqualTo(1e-3);
    assertThat(coolant.temperature()).isEqualTo(450);
    Case zoned =
        picked.with("passage.2.zone", "[{ from = [4, 2], to = [4, -2], temperature = '400 K' }]");
    assertThatThrownBy(zoned::solve).hasMessageContaining("cannot differ from that of");
  }

  @Test
  void aLumpedModelSaysThatItSeesNoCoatingInAPassage() {
    Case coated = tube().with("passage.1.coating", "{ thickness = 0.1, conductivity = '1 W/mK' }");
    assertThat(coated.span().warnings()).noneMatch(w -> w.contains("not seen"));
    assertThat(coated.span().max()).isGreaterThan(tube().span().max() + 1);
    assertThat(coated.with("span.model", "one-dimensional").span().warnings())
        .anyMatch(w -> w.startsWith("a passage's coating or emissivity is not seen"));
  }

  @Test
  void aLumpedModelSaysThatItSeesNoZoneInAPassage() {
    Case zoned =
        tube().with("passage.1.zone", "[{ from = [-4, 3], to = [-4, -3], insulated = true }]");
    assertThat(zoned.span().warnings()).noneMatch(w -> w.contains("zone"));
    assertThat(zoned.with("span.model", "one-dimensional").span().warnings())
        .anyMatch(w -> w.startsWith("passage.1.zone.1 is not seen"));
  }

  @Test
  void aResizedPassageGetsTheFilmOfItsNewSize() {
    Model model = tube().model();
    Section wider = tube().with("passage.2.diameter", "4").model().section();
    Conduction moved =
        new Conduction(wider, model.conduction().conductivity(), model.conduction().walls());
    assertThat(Result.of(tube(), model.with(moved)).max())
        .isCloseTo(tube().with("passage.2.diameter", "4").solve().max(), within(1e-9));
  }

  @Test
  void aUniformFilmIsCoolerGas() {
    Case filmed = tube().with("gas.film", "{ effectiveness = 0.25, temperature = \"500 K\" }");
    assertThat(filmed.solve().max())
        .isCloseTo(tube().with("gas.temperature", "1100 K").solve().max(), within(0.02));
  }

  @Test
  void theLargestFlowThatARefusalNamesPassesAndLittleMoreDoes() {
    assertThatThrownBy(() -> tube().with("coolant.mass_flow", "1 kg/s").span())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("chokes")
        .satisfies(
            refusal -> {
              double most =
                  Double.parseDouble(
                      refusal.getMessage().replaceAll(".*can pass is (\\S+) kg/s.*", "$1"));
              assertThat(tube().with("coolant.mass_flow", most + " kg/s").span().massFlow())
                  .isCloseTo(most, within(1e-12));
              assertThatThrownBy(
                      () -> tube().with("coolant.mass_flow", 1.002 * most + " kg/s").span())
                  .isInstanceOf(InputException.class);
            });
  }

  @Test
  void aTrickleOfWaterSplitsAlthoughItsLossIsAMillionthOfItsPressure() {
    Case trickle =
        tube()
            .with("coolant.fluid", "water")
            .with("coolant.temperature", "300 K")
            .with("gas.temperature", "300 K")
            .with("coolant.mass_flow", "1e-6 kg/s");
    assertThat(trickle.span().result().stations().get(0).passages().get(1).coolant().massFlow())
        .isCloseTo(1e-6 * 81 / (81 + 625), withinPercentage(0.1));
  }

  @Test
  void aLimitThatNoFlowMeetsGivesTheBestThereIs() {
    FlowStudy study = tube().with("limit.temperature", "600 K").flow();
    assertThat(study.leastFlow()).isEmpty();
    assertThat(study.warnings())
        .anyMatch(w -> w.contains("no flow meets the limit") && w.contains("the best is"));
    assertThat(study.span().supplyPressure()).isCloseTo(1e6, withinPercentage(1e-3));
    assertThat(tube().with("limit.temperature", "1400 K").flow().leastFlow()).hasValue(0);
  }

  @Test
  void warningsSpeakInTheCasesUnits() {
    Case boiling =
        tube()
            .with("units", "us")
            .with("coolant.fluid", "water")
            .with("coolant.temperature", "300 K")
            .with("coolant.pressure", "14.696 psi")
            .with("coolant.mass_flow", "20 g/s");
    assertThat(boiling.span().warnings())
        .anyMatch(w -> w.matches(".*boiling point of 21\\d(\\.\\d)? F at 14.*psi.*"));
  }

  @Test
  void aBladeTooHotInAnyGasHasNoHighestGasTemperature() {
    FlowStudy study = tube().with("limit.temperature", "450 K").flow();
    assertThat(study.highestGasTemperature()).isEmpty();
    assertThat(study.warnings()).anyMatch(w -> w.contains("too hot even in gas at 500 K"));
  }

  @Test
  void aLumpedLeastFlowAtWhichWaterBoilsSaysSo() {
    Case water =
        tube()
            .with("coolant.fluid", "water")
            .with("coolant.temperature", "300 K")
            .with("limit.temperature", "700 K");
    assertThat(water.flow().warnings())
        .anyMatch(
            w -> w.contains("one-dimensional model, at the least flow") && w.contains("boiling"));
  }

  @Test
  void waterThatBoilsAwayInARotorIsRefusedWithItsCause() {
    Case rotor =
        example("cooling/extruded-blade")
            .without("coolant.exit_pressure")
            .with("grid.spacing", "0.9 mm")
            .with("span.stations", "5")
            .with("span.speed", "6959 rpm")
            .with("span.tip_scale", "0.95453")
            .with("coolant.correlation", "dittus-boelter")
            .with("coolant.fluid", "water")
            .with("coolant.mass_flow", "0.26689 kg/s")
            .with("coolant.pressure", "546.40779 kPa");
    assertThatThrownBy(rotor::span)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("water boils in passage");
  }

  @Test
  void aRigsReadingsGiveBackTheLawThatMadeThem() {
    EffectivenessLaw law = example("cooling/vane-test").vane().rating("rig vane").hotSpot();
    assertThat(-0.65)
        .isBetween(law.intervalOfB().orElseThrow().low(), law.intervalOfB().orElseThrow().high());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coolant.fluid | steam | use one of air, water
          coolant.correlation | colburn | use one of gnielinski
          coolant.exit_pressure | 2 MPa | cannot flow through
          coolant.mass_flow | 5000 kg/s | out of scale
          passage.1.temperature | 400 K | give the passage a mass_flow of its own
          passage.1.fins | { count = 90, height = 1, thickness = 0.3 } | fill the passage
          passage.1.impingement | { holes = 9, diameter = 1, row_length = 50 } | needs the blade's edges
          gas.flow | { correlation = "stepka" } | has both h and flow
          gas.film | { effectiveness = 1.5, temperature = "500 K" } | from 0 to 1
          span.speed | 9000 rpm | has no root_radius
          span.gas_temperature | [[0.5, "120 K"]] | check its unit
          """)
  void badInputIsRefusedWithItsRemedy(String key, String value, String remedy) {
    assertThatThrownBy(() -> tube().with(key, value).span())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  @Test
  void aChokedCascadeNamesItsLargestInletMachNumber() {
    Case vane = example("c3x/run145-cascade").without("gas.boundary_layer.exit_mach");
    assertThatThrownBy(() -> vane.with("gas.boundary_layer.inlet_mach", "0.3").solve())
        .hasMessageContaining("chokes at an inlet Mach number of 0.17");
  }

  @ParameterizedTest
  @CsvSource({
    "exact/tube, SECTION",
    "cooling/finned-rotor, SECTION_WITH_SPAN",
    "cooling/interceptor-blade, FLOW",
    "cooling/interceptor-supply, SUPPLY",
    "cooling/three-vanes, VANE",
    "cooling/cooled-stage, STAGE"
  })
  void theReaderTellsWhatKindOfCaseItIs(String example, CaseKind kind) {
    Case read = Examples.read(example + ".toml");
    assertThat(read.kind()).isEqualTo(kind);
    assertThat(read.without("limit").kind())
        .isEqualTo(kind == CaseKind.FLOW ? CaseKind.SPAN : kind);
  }
}
