package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Ring;

/**
 * The flow along a wall, from speeds that have no sign and may have no row at the stagnation point,
 * as those of a table of pressures.
 *
 * @param resolvesNose false if no row lies near the stagnation point, whose place is then a guess
 */
public record PressureTaps(SurfaceFlow surface, boolean resolvesNose) {
  /** At a distance counter-clockwise from the trailing edge. */
  private record Tap(double along, double speed) {}

  /** From the stations of the rows and of the two edges, and the speed at a row's station. */
  public static PressureTaps of(
      Ring outline, double leading, double trailing, double[] stations, DoubleUnaryOperator speed) {
    List<Tap> taps =
        new ArrayList<>(
            Arrays.stream(stations)
                .mapToObj(s -> new Tap(outline.wrap(s - trailing), speed.applyAsDouble(s)))
                .sorted(Comparator.comparingDouble(Tap::along))
                .toList());
    double nose = outline.wrap(leading - trailing);
    int beyond = (int) taps.stream().filter(tap -> tap.along() < nose).count();
    if (Math.min(beyond, taps.size() - beyond) < 3) {
      throw new InputException("the table needs at least three rows on each side of the blade");
    }
    int slowest = beyond;
    for (int i = 1; i < taps.size() - 1; i++) {
      if (Math.abs(taps.get(i).along() - nose) < outline.perimeter() / 6
          && taps.get(i).speed() < taps.get(slowest).speed()) {
        slowest = i;
      }
    }
    double before = taps.get(slowest - 1).speed();
    double after = taps.get(slowest + 1).speed();
    // Beside a stagnation point the speed falls to a notch; elsewhere it has only a shallow dip.
    boolean notch = taps.get(slowest).speed() <= Math.max(before, after) / 2;
    int first = !notch ? beyond - 1 : before < after ? slowest - 1 : slowest;
    int last = first + 1;
    while (first > 0 && taps.get(first).speed() == 0) {
      first--;
    }
    while (last < taps.size() - 1 && taps.get(last).speed() == 0) {
      last++;
    }
    Tap from = taps.get(first);
    Tap to = taps.get(last);
    if (from.speed() == 0 || to.speed() == 0) {
      throw new InputException(
          "the table has the gas at rest along a whole side; check its values");
    }
    // Rows at rest hold the stagnation point among them. Else the signed speed is linear across it.
    double stagnation =
        last - first > 1
            ? (taps.get(first + 1).along() + taps.get(last - 1).along()) / 2
            : from.along()
                + (to.along() - from.along()) * from.speed() / (from.speed() + to.speed());
    taps.subList(first + 1, last).clear();
    taps.add(new Tap(stagnation, 0));
    Distribution speeds =
        Distribution.of(
            taps.stream().mapToDouble(Tap::along).toArray(),
            taps.stream().mapToDouble(Tap::speed).toArray(),
            outline.perimeter());
    return new PressureTaps(
        SurfaceFlow.between(
            outline,
            outline.wrap(trailing + stagnation),
            trailing,
            s -> speeds.at(outline.wrap(s - trailing))),
        notch);
  }
}
