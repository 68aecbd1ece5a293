package org.isoblade.boundary.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.junit.jupiter.api.Test;

class BoundaryLayerTest {
  private static final GasStream AIR = new GasStream(Gas.AIR, 400, 1e6);
  private static final Fluid.Properties FLUID = Gas.AIR.at(400, 1e6);
  private static final double NU = FLUID.viscosity() / FLUID.density();

  private static List<BoundaryLayer.Local> plate(double length, double turbulence) {
    List<SurfaceFlow.Place> places = new ArrayList<>();
    for (int i = 0; i <= 400; i++) {
      double x = length * Math.pow(i / 400.0, 2);
      places.add(new SurfaceFlow.Place(x, x, 10));
    }
    return new BoundaryLayer(AIR, 10 * turbulence, 1).along(new SurfaceFlow.Side(places), 400);
  }

  @Test
  void aLaminarPlateFollowsPohlhausen() {
    // 0.2927 is the similarity solution's gradient at Pr = 0.7.
    assertThat(plate(0.02, 0.001).get(400).h())
        .isCloseTo(
            0.2927 * FLUID.conductivity() * Math.sqrt(10 / (NU * 0.02)), withinPercentage(1));
  }

  @Test
  void aTurbulentPlateFollowsColburn() {
    double reynolds = 10 * 2 / NU;
    double nusselt = 0.0296 * Math.pow(reynolds, 0.8) * Math.cbrt(FLUID.prandtl());
    assertThat(plate(2, 0.06).get(400).h())
        .isCloseTo(nusselt * FLUID.conductivity() / 2, withinPercentage(4));
  }

  @Test
  void transitionOnAPlateStartsWhereBlasiusMeetsMayle() {
    double onset = Math.pow(400 * Math.pow(3, -0.625) / 0.664, 2) * NU / 10;
    BoundaryLayer.Local first =
        plate(0.1, 0.03).stream().filter(l -> l.intermittency() > 0).findFirst().orElseThrow();
    assertThat(first.place().distance()).isCloseTo(onset, withinPercentage(3));
  }

  @Test
  void aCylinderFollowsFroessling() {
    Ring ring = Ellipse.circle(new Point(0, 0), 0.01).ring();
    SurfaceFlow flow =
        SurfaceFlow.measured(ring, 0.49 * ring.perimeter(), 0, s -> 10 * Math.sin(s / 0.005));
    double scale = FLUID.conductivity() / 0.01 * Math.sqrt(5 * 0.01 / NU);
    for (SurfaceFlow.Side side : List.of(flow.forward(), flow.backward())) {
      for (BoundaryLayer.Local local : new BoundaryLayer(AIR, 0.01, 1).along(side, 400)) {
        double angle = local.place().distance() / 0.005;
        if (angle < 0.8) {
          // The series for U = 2V sin θ at Pr = 0.7: 2 (0.4959 − 0.4476 θ²/6).
          double exact = scale * 2 * (0.4959 - 0.4476 * angle * angle / 6);
          assertThat(local.h()).isCloseTo(exact, withinPercentage(angle < 0.1 ? 0.7 : 3));
        }
      }
    }
  }

  @Test
  void aTableWithoutAStagnationPointIsRefused() {
    Ring ring = Ellipse.circle(new Point(0, 0), 0.01).ring();
    assertThatThrownBy(() -> SurfaceFlow.measured(ring, 0.015, 0, s -> 100))
        .hasMessageContaining("stagnation");
  }
}
