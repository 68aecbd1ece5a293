package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.design.TestedTube.OUTER;
import static org.isoblade.design.TestedTube.allRound;

import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isoblade.design.Inference.Fitted;
import org.isoblade.design.Inference.Local;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** h from readings. The band's coverage on real distributions of h is a row of the validation. */
class InferenceTest {
  @TempDir Path folder;

  private static Local at(Inference inference, double angle) {
    Point p = TestedTube.at(OUTER, angle);
    return inference.at(p.x(), p.y());
  }

  /** The largest relative error of h round the tube. */
  private static double error(Inference inference) {
    return IntStream.range(0, 90)
        .mapToDouble(i -> 2 * Math.PI * i / 90)
        .map(angle -> Math.abs(at(inference, angle).h() / TestedTube.h(angle) - 1))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {OUTER, 0.017})
  void exactReadingsOnTheWallOrBuriedGiveTheExactH(double radius) {
    Inference inference =
        TestedTube.with(TestedTube.rows(48, radius, 2 * Math.PI, 0, 0), folder)
            .with("measured.uncertainty", "0.1 K")
            .infer();
    assertThat(TestedTube.h(0) / TestedTube.h(Math.PI / 2)).isGreaterThan(1.7);
    assertThat(error(inference)).isLessThan(0.01);
    assertThat(inference.warnings()).isEmpty();
  }

  @Test
  void theFirstGuessDoesNotMatter() {
    Case tube = TestedTube.with(allRound(12, 1, 1), folder);
    assertThat(at(tube.with("gas.h", "20 W/(m2 K)").infer(), 1).h())
        .isCloseTo(at(tube.infer(), 1).h(), withinPercentage(0.1));
  }

  @Test
  void noisierReadingsAreFittedLessCloselyAndGiveAWiderBand() {
    Case tube = TestedTube.with(allRound(40, 4, 2), folder);
    Inference honest = tube.with("measured.uncertainty", "4 K").infer();
    Inference trusting = tube.infer();
    assertThat(honest.meanMiss()).isBetween(1.5, 4.0);
    assertThat(trusting.meanMiss()).isLessThan(1);
    assertThat(error(honest)).isLessThan(error(trusting) / 2);
    assertThat(at(honest, 1).band())
        .isGreaterThan(at(TestedTube.with(allRound(40, 1, 2), folder).infer(), 1).band());
  }

  @Test
  void theBandWidensWhereThereAreNoReadingsAndStillHoldsTheTruth() {
    Inference half = TestedTube.with(TestedTube.rows(20, OUTER, Math.PI, 1, 3), folder).infer();
    Local among = at(half, Math.PI / 2);
    Local far = at(half, -Math.PI / 2);
    assertThat(far.band() / far.h()).isGreaterThan(4 * among.band() / among.h());
    assertThat(TestedTube.h(-Math.PI / 2)).isBetween(far.low(), far.high());
  }

  @Test
  void theBandHoldsTheExactHOfNoisyReadings() {
    int held = 0;
    for (int seed = 0; seed < 5; seed++) {
      Inference inference =
          TestedTube.with(allRound(20, 3, seed), folder)
              .with("measured.uncertainty", "3 K")
              .infer();
      for (Fitted one : inference.readings()) {
        double h = TestedTube.h(Math.atan2(one.reading().at().y(), one.reading().at().x()));
        held += h > one.local().low() && h < one.local().high() ? 1 : 0;
        assertThat(one.local().band()).isLessThan(0.25 * h);
        assertThat(one.contradicted()).isFalse();
      }
    }
    assertThat(held).isGreaterThanOrEqualTo(90);
  }

  @Test
  void anUncertainCoolantWidensTheBandByWhatItWouldDoToH() {
    Case tube = TestedTube.with(allRound(24, 0, 0), folder);
    Local exact = at(tube.infer(), 0);
    Local unsure = at(tube.with("uncertainty.coolant_h", "20 %").infer(), 0);
    double up = at(tube.with("passage.1.h", "1575 W/(m2 K)").infer(), 0).h();
    double down = at(tube.with("passage.1.h", "1425 W/(m2 K)").infer(), 0).h();
    double expected = Math.hypot(Math.log(exact.high() / exact.h()), 2 * Math.log(up / down));
    assertThat(unsure.h()).isCloseTo(exact.h(), withinPercentage(0.1));
    assertThat(Math.log(unsure.high() / unsure.h())).isCloseTo(expected, withinPercentage(3));
  }

  @Test
  void aReadingThatTheStatedErrorsExplainIsNotFlagged() {
    Case vane =
        Examples.read("c3x/run158-cascade.toml")
            .without("gas.boundary_layer")
            .with(
                "measured",
                "{ temperature = { file = \"run158.csv\", column = \"measured_wall_temperature\", unit = \"K\" }, uncertainty = \"1 K\" }");
    // One reading is 8 K off, behind 0.9 mm of wall: a drill that wandered would explain it.
    assertThat(vane.infer().readings()).filteredOn(Fitted::contradicted).hasSize(1);
    Inference doubting =
        vane.with(
                "uncertainty",
                "{ position = 0.4, diameter = 0.1, passage_h = \"30 %\", passage_temperature = \"10 K\" }")
            .infer();
    assertThat(doubting.readings()).noneMatch(Fitted::contradicted);
  }

  @Property(seed = "1983", tries = 6, shrinking = ShrinkingMode.OFF)
  void failedThermocouplesAreFlaggedAndLeaveHAlone(
      @ForAll @IntRange(max = 38) int first,
      @ForAll @IntRange(min = 1, max = 2) int neighbours,
      @ForAll @DoubleRange(min = 25, max = 400) double tooCold)
      throws IOException {
    List<String> rows = allRound(40, 1, first);
    List<Integer> lines = new ArrayList<>();
    for (int i = first; i < first + neighbours; i++) {
      Point p = TestedTube.at(OUTER, 2 * Math.PI * (i + 0.5) / 40);
      rows.set(i, TestedTube.row(p, TestedTube.temperature(p) - tooCold));
      lines.add(i + 2);
    }
    try (FileSystem files = Jimfs.newFileSystem()) {
      Inference inference = TestedTube.with(rows, files.getPath("")).infer();
      assertThat(inference.readings())
          .filteredOn(Fitted::contradicted)
          .extracting(one -> one.reading().line())
          .isEqualTo(lines);
      assertThat(inference.warnings())
          .hasSize(neighbours)
          .first()
          .asString()
          .contains("readings.csv:" + lines.get(0));
      assertThat(error(inference)).isLessThan(0.1);
    }
  }

  /** With readings from its own solve, on a far finer grid than infer takes. */
  private Case testOf(Case blade, int count) throws IOException {
    Result truth = blade.with("grid.spacing", "0.11 mm").solve();
    Ring ring = truth.model().section().outline().ring();
    StringBuilder rows = new StringBuilder("x,y,T\n");
    for (int i = 0; i < count; i++) {
      Point p =
          truth.model().section().nearestMetal(ring.pointAt(ring.perimeter() * (i + 0.5) / count));
      rows.append(TestedTube.row(p, truth.temperatureAt(p.x(), p.y()).orElseThrow())).append('\n');
    }
    Path file = Files.writeString(folder.resolve("readings.csv"), rows);
    return blade
        .with("measured.temperature", "{ file = '" + file + "', column = \"T\", unit = \"K\" }")
        .with("measured.uncertainty", "1 K");
  }

  private static Case inPlace(String example) {
    return Case.read(Path.of(System.getProperty("isoblade.root"), "examples", example));
  }

  @Test
  void itWorksThroughACoatingWithRadiationAndAConductivityThatVaries() throws IOException {
    Case vane =
        inPlace("shapes/hollow-vane.toml")
            .with("gas.h", "900 W/(m2 K)")
            .with("gas.zone.1.h", "900 W/(m2 K)")
            .with("gas.emissivity", "0.3")
            .with("gas.coating", "{ thickness = 0.2, conductivity = \"1 W/(m K)\" }");
    assertThat(testOf(vane, 16).with("gas.zone.1.h", "3000 W/(m2 K)").infer().readings())
        .allSatisfy(one -> assertThat(one.local().h()).isCloseTo(900, withinPercentage(2)));
  }

  @Test
  void itWorksUnderAFilmWithCoolantThatFlows() throws IOException {
    Case vane = inPlace("cooling/film-cooled-vane.toml");
    Case given = vane.without("gas.flow").with("gas.h", "900 W/(m2 K)");
    assertThat(testOf(given, 16).without("gas.h").infer().readings())
        .allSatisfy(one -> assertThat(one.local().h()).isCloseTo(900, withinPercentage(2)));
  }

  @Test
  void aSharpPeakAtTheNoseIsNotTakenForFailedThermocouples() throws IOException {
    // Its boundary layer gives the nose more than twice the h of the wall beside it.
    Inference inference = testOf(inPlace("cooling/water-cooled.toml"), 20).infer();
    assertThat(inference.readings())
        .allSatisfy(
            one -> {
              assertThat(one.contradicted()).isFalse();
              assertThat(one.local().h())
                  .isCloseTo(one.local().predicted().orElseThrow(), withinPercentage(15));
            });
  }

  @Test
  void aBladeThatIsHeatedFromWithinRunsAboveItsGas() {
    List<String> mirrored =
        IntStream.range(0, 24)
            .mapToObj(i -> TestedTube.at(OUTER, 2 * Math.PI * i / 24))
            .map(p -> TestedTube.row(p, 1500 - TestedTube.temperature(p)))
            .toList();
    Case heated = TestedTube.with(mirrored, folder).with("passage.1.temperature", "1100 K");
    assertThat(error(heated.with("gas.temperature", "400 K").infer())).isLessThan(0.03);
    assertThatThrownBy(heated.with("gas.temperature", "800 K")::infer)
        .hasMessageContaining("is below the gas's temperature");
  }

  @Test
  void anInsulatedZoneHasNoH() {
    Inference inference =
        TestedTube.with(TestedTube.rows(8, OUTER, 2, 0, 0), folder)
            .with("gas.zone", "[{ from = [-20, -1], to = [0, -20], insulated = true }]")
            .infer();
    assertThat(at(inference, -2).h()).isNaN();
    assertThat(at(inference, 1).h()).isCloseTo(TestedTube.h(1), withinPercentage(5));
  }

  @Test
  void readingsThatNoHCanMeetAreRefusedWithTheCause() {
    assertThatThrownBy(TestedTube.with(allRound(3, 0, 0), folder)::infer)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("case.toml:8", "too few readings", "has 3");
    List<String> rows = allRound(8, 0, 0);
    rows.set(5, "0,20,1130");
    assertThatThrownBy(TestedTube.with(rows, folder)::infer)
        .hasMessageContainingAll("readings.csv:7", "1130 K, is above the gas's temperature");
    Case tube = TestedTube.with(allRound(8, 0, 0), folder);
    assertThatThrownBy(tube.with("passage.1.temperature", "1000 K")::infer)
        .hasMessageContaining("cannot be met by any h");
    assertThatThrownBy(tube.without("passage")::infer).hasMessageContaining("no heat flows");
    assertThatThrownBy(tube.with("gas", "{ heat_flux = \"90 kW/m2\" }")::infer)
        .hasMessageContaining("gas.heat_flux leaves no h to be found");
    assertThatThrownBy(tube.without("measured")::infer).hasMessageContaining("has no [measured]");
    assertThatThrownBy(TestedTube.with(allRound(2001, 0, 0), folder)::infer)
        .hasMessageContainingAll("readings.csv:2002", "limit of 2000");
  }

  @Test
  void anUnstatedOrUnderstatedUncertaintyIsWarnedOf() {
    assertThat(
            TestedTube.with(allRound(8, 0, 0), folder)
                .without("measured.uncertainty")
                .infer()
                .warnings())
        .singleElement()
        .asString()
        .contains("taken as 1 K");
    Inference buried =
        TestedTube.with(TestedTube.rows(150, 0.015, 2 * Math.PI, 4, 5), folder).infer();
    assertThat(buried.meanMiss()).isCloseTo(3, within(1.0));
    assertThat(buried.warnings()).anyMatch(warning -> warning.contains("band is too narrow"));
  }
}
