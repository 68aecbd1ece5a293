package org.isoblade.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.Case;
import org.isoblade.design.Sweep;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.report.model.Chart;
import org.junit.jupiter.api.Test;

/** The case is a tube between walls 600 K apart, whose heat is 2π k ΔT / ln(D/d). */
class SweepPlotsTest {
  private static final Case TUBE =
      Case.parse(
          """
          length_unit = "mm"
          outline = { center = [0, 0], diameter = 20 }
          material = { conductivity = "20 W/(m K)" }
          gas = { wall_temperature = "1000 K" }
          passage = [{ name = "bore_1", center = [0, 0], diameter = 8, wall_temperature = "400 K" }]
          grid = { spacing = 0.5 }
          """,
          Path.of("."));
  private static final String K = "material.conductivity";
  private static final String BORE = "passage.1.diameter";

  private static double heat(double conductivity, double bore) {
    return 2 * Math.PI * conductivity * 600 / Math.log(0.02 / bore);
  }

  private static Chart plot(String... keysAndValues) {
    return plotOfEvery(1, keysAndValues);
  }

  private static Chart plotOfEvery(int step, String... keysAndValues) {
    Sweep growing = Sweep.of(TUBE);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      growing = growing.vary(keysAndValues[i], keysAndValues[i + 1]);
    }
    Sweep sweep = growing;
    List<SweepRow> rows =
        IntStream.range(0, sweep.size())
            .filter(i -> i % step == 0)
            .mapToObj(i -> SweepRow.of(sweep, i, SweptCommand.SOLVE))
            .toList();
    return (Chart)
        SweepReport.of(TUBE, sweep, SweptCommand.SOLVE, rows, List.of("heat.gas")).blocks().get(0);
  }

  private static List<String> legend(Chart chart, UnitSystem units) {
    return chart.series().stream().map(series -> series.label().plain(units)).toList();
  }

  @Test
  void theKeyWithManyValuesRunsAlongXWhicheverComesFirst() {
    Chart first = plot(BORE, "4:10:12", K, "10,20 W/(m K)");
    Chart second = plot(K, "10,20 W/(m K)", BORE, "4:10:12");
    for (Chart chart : List.of(first, second)) {
      assertThat(chart.title()).isEqualTo("Heat from the gas, for each metal conductivity");
      assertThat(chart.x())
          .isEqualTo(new Chart.Axis("Passage 1 diameter", Dimension.LENGTH, false));
      assertThat(legend(chart, UnitSystem.SI)).containsExactly("10 W/(m K)", "20 W/(m K)");
      // 1 Btu/(hr ft F) is 1.7307 W/(m K).
      assertThat(legend(chart, UnitSystem.US).get(0)).isEqualTo("5.778 Btu/(hr ft F)");
      assertThat(chart.series().get(1).points())
          .hasSize(12)
          .allSatisfy(p -> assertThat(p.y()).isCloseTo(heat(20, p.x()), withinPercentage(1)));
    }
  }

  @Test
  void valuesInMixedUnitsAndAnyOrderLieOnOneAxis() {
    Chart chart = plot("passage.bore_1.diameter", "0.25 in,1 cm,4");
    assertThat(chart.x().label()).isEqualTo("Passage \"bore_1\" diameter");
    assertThat(chart.series().get(0).points().stream().mapToDouble(Point::x).toArray())
        .containsExactly(new double[] {0.004, 0.00635, 0.01}, within(1e-12));
  }

  @Test
  void eachContourOfAMapFollowsTheExactHeat() {
    Chart map = plot(BORE, "4:10:11", K, "10:30:11 W/(m K)");
    assertThat(map.y().dimension()).isEqualTo(Dimension.CONDUCTIVITY);
    List<Chart.Series> contours =
        map.series().stream().filter(series -> series.style() == Chart.Style.LINE).toList();
    assertThat(contours).hasSizeBetween(4, 7);
    for (Chart.Series contour : contours) {
      double level = Double.parseDouble(contour.label().plain(UnitSystem.SI).replace(" W/m", ""));
      assertThat(contour.points())
          .filteredOn(p -> !Double.isNaN(p.x()))
          .isNotEmpty()
          .allSatisfy(p -> assertThat(heat(p.y(), p.x())).isCloseTo(level, withinPercentage(1)));
    }
  }

  @Test
  void failedVariantsAreCountedEvenIfTheFirstIsOne() {
    Chart chart = plot(BORE, "30,8,4", K, "10,20 W/(m K)");
    assertThat(chart.x().dimension()).isEqualTo(Dimension.LENGTH);
    assertThat(legend(chart, UnitSystem.SI)).contains("10 W/(m K) (no result for 1 of 3)");
  }

  @Test
  void aShardsCurvesRunOnPastTheVariantsOfOtherShards() {
    Chart chart = plotOfEvery(2, BORE, "4:10:11", K, "10:30:11 W/(m K)");
    assertThat(chart.title()).endsWith("(10 of 11 shown)");
    assertThat(chart.series())
        .allSatisfy(s -> assertThat(s.points()).isNotEmpty().allMatch(p -> p.y() > 0));
  }

  @Test
  void wordsGoInTheLegendOrElseNameTheirPlaces() {
    assertThat(legend(plot("solver.name", "sor,direct", BORE, "4,8"), UnitSystem.SI))
        .containsExactly("sor", "direct");
    assertThat(plot("solver.name", "sor,direct").categories()).containsExactly("sor", "direct");
  }

  @Test
  void closeValuesKeepTheFiguresThatTellThemApart() {
    Chart chart = plot(BORE, "4,8", "gas.wall_temperature", "1000.1,1000.2 K");
    assertThat(legend(chart, UnitSystem.SI)).containsExactly("1000.1 K", "1000.2 K");
  }
}
