package org.isoblade.report.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;

class ProbedTemperatureTest {
  @Test
  void itIsWithinATenthOfAKelvinOfAProbeAllOverTheVane() {
    Result vane =
        Case.read(Path.of(System.getProperty("isoblade.root"), "examples/c3x/run145.toml")).solve();
    ToDoubleFunction<Point> readout = ProbedTemperature.of(vane);
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    Random random = new Random(1);
    while (misses.getCount() < 5000) {
      Point p = new Point(0.08 * random.nextDouble(), 0.14 * random.nextDouble() - 0.005);
      vane.temperatureAt(p.x(), p.y())
          .ifPresent(probe -> misses.accept(Math.abs(readout.applyAsDouble(p) - probe)));
    }
    assertThat(misses.getMax()).isLessThan(0.1);
  }
}
