package org.isoblade.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChartPlotTest {
  private static final double[] X = {-0.1, 0.2};

  private static List<String> texts(Chart chart, Layout layout) {
    Drawing drawing = ChartPlot.draw(chart, UnitSystem.SI, layout);
    Lettered.assertLegible(drawing);
    assertThat(drawing.width).isEqualTo((int) layout.width);
    return Lettered.in(drawing).stream().map(Lettered::text).toList();
  }

  @ParameterizedTest
  @EnumSource
  void longTitlesWrapAndLoseNoWord(Layout layout) {
    Chart chart =
        Chart.of("", "The temperature of the trailing edge against the length of the tail")
            .subtitle(Text.of("Five passages, with the gas and the water as in the report's text"))
            .x("Distance counter-clockwise from the outline's first point", Dimension.LENGTH)
            .y("Mean heat-transfer coefficient of the gas", Dimension.FILM_COEFFICIENT)
            .sides(new Chart.Sides("suction side", "pressure side"))
            .line(
                "published for five passages, and called similar for seven", X, new double[] {1, 9})
            .mark("transition", 0.05)
            .mark("separation", 0.052)
            .limit("limit", 9)
            .build();
    assertThat(texts(chart, layout))
        .noneMatch(text -> text.contains("…"))
        .contains("suction side", "pressure side", "transition", "separation", "limit");
  }

  @ParameterizedTest
  @EnumSource
  void theNamesOfBarsStayWholeAndApart(Layout layout) {
    for (int count : new int[] {2, 7}) {
      List<String> names =
          IntStream.range(0, count).mapToObj(i -> "Supersonic combat " + i).toList();
      Chart chart = Chart.of("", "Bars").bars("", names, new double[count]).build();
      assertThat(String.join(" ", texts(chart, layout))).contains(names);
    }
  }

  @Test
  void pointsOfOneRoleShareOneEntryOfTheLegend() {
    Chart.Builder chart = Chart.of("", "Tails");
    for (String k : List.of("k = 15", "k = 30")) {
      chart.line(k, X, X).series(Text.of("fitted"), Chart.Style.RINGS, X, X).sameColor();
    }
    assertThat(texts(chart.build(), Layout.WIDE))
        .containsOnlyOnce("fitted")
        .endsWith("k = 15", "k = 30", "fitted");
  }

  @Test
  void theTicksOfAnAxisAreAllWrittenAlike() {
    assertThat(Scale.stepped(0.28, 0.32, 0.02).ticks())
        .map(Scale.Tick::label)
        .containsExactly("0.28", "0.30", "0.32");
    assertThat(Scale.decades(1e-6, 1e-3).ticks())
        .map(Scale.Tick::label)
        .containsExactly("10⁻⁶", "10⁻⁵", "10⁻⁴", "10⁻³");
  }

  /** A character that the font lacks is given the width of an em, and painted as a box. */
  @Test
  void thePngHasAGlyphForEachSignThatFiguresUse() {
    assertThat("⁻⁰¹²³⁴⁵⁶⁷⁸⁹×−°".chars().mapToObj(Character::toString))
        .allSatisfy(sign -> assertThat(Typeface.width(sign, 1)).isBetween(0.2, 0.7));
  }
}
