package org.isoblade.boundary.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.CascadePanels;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.generators.Pritchard;
import org.junit.jupiter.api.Test;

class EulerCascadeTest {
  private static final GasStream AIR = new GasStream(Gas.AIR, 500, 3e5);
  private static final PerfectGas GAS = AIR.perfect();
  private static final double PITCH = 2 * Math.PI * 0.3 / 50;
  private static final double EXIT = Math.toRadians(-66);
  private static final double INLET = Math.toRadians(10);

  private static BladeRow row(double trailingRadius) {
    Pritchard shape =
        new Pritchard(
            0.3,
            50,
            0.035,
            0.034,
            INLET,
            EXIT,
            Math.toRadians(20),
            Math.toRadians(7),
            0.003,
            trailingRadius,
            Pritchard.usualThroat(0.3, 50, EXIT, trailingRadius));
    Section section = new Section(shape.outline(), List.of());
    MeanLine line = section.meanLine().orElseThrow();
    return new BladeRow(
        section.outline().ring(), line.leadingEdge(), line.trailingEdge(), PITCH, 0);
  }

  private static CascadeFlow leaving(BladeRow row, double mach) {
    EulerCascade.Solved solved = EulerCascade.leaving(row, INLET, mach, AIR, meshes -> {});
    assertThat(solved.smeared()).isFalse();
    return solved.flow();
  }

  private static List<SurfaceFlow.Place> places(CascadeFlow flow) {
    return Stream.of(flow.surface().forward(), flow.surface().backward())
        .flatMap(side -> side.places().stream())
        .toList();
  }

  private static Distribution speeds(CascadeFlow flow, Ring outline) {
    return Distribution.of(
        places(flow).stream().mapToDouble(SurfaceFlow.Place::station).toArray(),
        places(flow).stream().mapToDouble(SurfaceFlow.Place::speed).toArray(),
        outline.perimeter());
  }

  @Test
  void slowGasFlowsAsThePanelMethodSays() {
    // An independent method, which is exact for incompressible flow past a thin trailing edge.
    BladeRow row = row(0.0001);
    CascadePanels panels =
        new CascadePanels(row.outline(), row.leadingEdge(), row.trailingEdge(), PITCH, 0);
    CascadeFlow exact = CascadeFlow.leaving(panels, INLET, panels.exitAngle(INLET), 0.05, AIR);
    CascadeFlow euler = leaving(row, 0.05);
    Distribution found = speeds(euler, row.outline());
    double miss =
        places(exact).stream()
            .mapToDouble(place -> Math.abs(found.at(place.station()) - place.speed()))
            .average()
            .orElseThrow();
    assertThat(miss / GAS.speed(0.05, 500)).isLessThan(0.01);
    assertThat(Math.toDegrees(euler.exitAngle() - exact.exitAngle())).isCloseTo(0, within(0.5));
    assertThat(euler.inletMach()).isCloseTo(exact.inletMach(), withinPercentage(2));
  }

  @Test
  void aChokedRowPassesWhatItsThroatCanWhateverTheBackPressure() {
    BladeRow row = row(0.0004);
    double throat = Pritchard.usualThroat(0.3, 50, EXIT, 0.0004);
    double flow = GAS.fluxRatio(leaving(row, 1.2).inletMach()) * PITCH * Math.cos(INLET);
    // The sonic line is curved, and so passes a little less than a straight one.
    assertThat(flow / throat).isBetween(0.97, 1.002);
    assertThat(leaving(row, 1.12).inletMach())
        .isCloseTo(leaving(row, 1.2).inletMach(), withinPercentage(0.3));
  }

  @Test
  void anInletSpeedGivesBackTheExitSpeedThatDrewIt() {
    BladeRow row = row(0.0004);
    double inlet = leaving(row, 0.6).inletMach();
    assertThat(EulerCascade.entering(row, INLET, inlet, AIR, meshes -> {}).flow().exitMach())
        .isCloseTo(0.6, within(0.003));
    assertThatThrownBy(() -> EulerCascade.entering(row, INLET, 0.4, AIR, meshes -> {}))
        .isInstanceOf(CascadeException.class)
        .hasMessageContaining("chokes at an inlet Mach number of 0.2");
  }

  @Property(tries = 3, seed = "1947")
  void theFlowDoesNotDependOnHowTheBladeIsDrawn(
      @ForAll @DoubleRange(min = -3, max = 3) double turn, @ForAll boolean mirrored) {
    BladeRow row = row(0.0004);
    UnaryOperator<Point> drawn =
        p -> new Point(mirrored ? -p.x() : p.x(), p.y()).times(2.5).turned(turn);
    Ring outline = Ring.of(row.outline().points().stream().map(drawn).toList());
    BladeRow other =
        new BladeRow(
            outline,
            drawn.apply(row.leadingEdge()),
            drawn.apply(row.trailingEdge()),
            2.5 * PITCH,
            turn);
    CascadeFlow expected = leaving(row, 0.6);
    Distribution found = speeds(leaving(other, 0.6), outline);
    for (SurfaceFlow.Place place : places(expected)) {
      double station = outline.station(drawn.apply(row.outline().pointAt(place.station())));
      // The two sides meet at the trailing edge with different speeds.
      if (row.outline().pointAt(place.station()).distance(row.trailingEdge()) > 1e-5) {
        assertThat(found.at(station)).isCloseTo(place.speed(), within(0.02 * GAS.speed(0.6, 500)));
      }
    }
  }

  @Test
  void aRowIsSolvedOnceForAllTotalPressures() {
    BladeRow row = row(0.0005);
    List<Integer> first = new ArrayList<>();
    List<Integer> second = new ArrayList<>();
    EulerCascade.leaving(row, INLET, 0.3, AIR, first::add);
    EulerCascade.leaving(row(0.0005), INLET, 0.3, new GasStream(Gas.AIR, 500, 9e5), second::add);
    assertThat(first).isSorted().contains(0, 1, 2);
    assertThat(second).isEmpty();
  }

  @Property(tries = 5, seed = "1947")
  void theFactorsSolveTheirMatrix(@ForAll long seed) {
    WedgedBlade blade = WedgedBlade.of(row(0.0004));
    PassageMesh mesh = PassageMesher.mesh(blade, new MeshSize(blade), 4);
    BlockLu matrix = new BlockLu(mesh);
    Random random = new Random(seed);
    double[] exact = random.doubles(3L * mesh.nodeCount, -1, 1).toArray();
    double[] right = new double[exact.length];
    for (int i = 0; i < mesh.triangles.length; i++) {
      int row = mesh.node[mesh.triangles[i]];
      for (int corner = 0; corner < 3; corner++) {
        int column = mesh.node[mesh.triangles[i - i % 3 + corner]];
        for (int k = 0; k < 9; k++) {
          double entry = random.nextDouble(-1, 1) + (row == column && k % 4 == 0 ? 9 : 0);
          matrix.entries()[matrix.block(row, column) + k] += entry;
          right[3 * row + k / 3] += entry * exact[3 * column + k % 3];
        }
      }
    }
    matrix.factor();
    assertThat(matrix.solve(right)).containsExactly(exact, within(1e-11));
  }
}
