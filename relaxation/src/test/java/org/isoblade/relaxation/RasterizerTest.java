package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Rasterizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The walk and JTS's overlay find the cut cells independently, so each checks the other. */
class RasterizerTest {
  private static void assertAgree(Conduction problem, int nodes) {
    Numerics numerics = Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), nodes));
    Solution walked = problem.solve(numerics);
    Solution overlaid = problem.solve(numerics.withRasterizer(Rasterizer.JTS));
    assertThat(overlaid.finest().unknowns()).isEqualTo(walked.finest().unknowns());
    assertThat(RandomBlades.largestDifference(walked.temperatures(), overlaid.temperatures()))
        .isLessThan(1e-6 * problem.temperatureScale());
  }

  @Property(tries = 60, seed = "31")
  void bothGiveTheSameTemperatures(
      @ForAll long seed, @ForAll @IntRange(min = 30, max = 3000) int nodes) {
    assertAgree(RandomBlades.problem(seed), nodes);
  }

  /** The coarser grid has whole passages, slots and fins inside single cells. */
  @ParameterizedTest
  @EnumSource(BladeFamily.class)
  void bothGiveTheSameTemperaturesInEveryFamily(BladeFamily family) {
    assertAgree(family.problem(0), 150);
    assertAgree(family.problem(1), 4000);
  }
}
