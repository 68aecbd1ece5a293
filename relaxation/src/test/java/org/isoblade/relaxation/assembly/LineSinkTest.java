package org.isoblade.relaxation.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.linear.GridMatrix;

class LineSinkTest {
  @Property(tries = 200, seed = "24")
  void theSeriesGivesTheRegularStencilTimesTheFields(
      @ForAll @DoubleRange(min = 0, max = 7) double angle,
      @ForAll @DoubleRange(min = 4.01, max = 12) double distance) {
    LineSink sink = new LineSink(0, 0, 2.5);
    Point node = new Point(distance, 0).turned(angle);
    double[] expected = new double[LineSink.MODES];
    double[] values = new double[LineSink.MODES];
    for (int slot = 0; slot < GridMatrix.SLOTS; slot++) {
      int up = slot / 3 - 1;
      sink.values(node.x() + slot % 3 - 1, node.y() + up, values, 0);
      for (int m = 0; m < values.length; m++) {
        expected[m] += values[m] * (slot == GridMatrix.CENTRE ? 8.0 / 3 : -1.0 / 3);
      }
    }
    assertThat(sink.regularLoads(node.x(), node.y(), values)).isTrue();
    assertThat(values).containsExactly(expected, within(1e-5));
  }
}
