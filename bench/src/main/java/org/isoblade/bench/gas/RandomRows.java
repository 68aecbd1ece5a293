package org.isoblade.bench.gas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.isoblade.boundary.cascade.BladeRow;
import org.isoblade.boundary.cascade.CascadeException;
import org.isoblade.boundary.cascade.EulerCascade;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.differential.DifferentialLayer;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.generators.Pritchard;

/** How often the gas side converges on random Pritchard rows, and how long it takes. */
public final class RandomRows {
  private static final double AXIAL_CHORD = 0.04;
  private static final GasStream STREAM = new GasStream(Gas.burnt(0.02), 1400, 1e6);

  private record Row(BladeRow blades, double inletAngle, double exitMach, String label) {}

  private RandomRows() {}

  public static void main(String[] args) {
    int count = 400;
    int sharp = 0;
    int smeared = 0;
    List<Double> seconds = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      Row row = draw(new Random(7919L * seed));
      long start = System.nanoTime();
      try {
        EulerCascade.Solved solved =
            EulerCascade.leaving(
                row.blades(), row.inletAngle(), row.exitMach(), STREAM, meshes -> {});
        march(solved.flow(), new Random(104_729L * seed));
        if (solved.smeared()) {
          smeared++;
          System.out.println(seed + ": " + row.label() + ": smeared");
        } else {
          sharp++;
        }
      } catch (CascadeException | InputException e) {
        System.out.println(seed + ": " + row.label() + ": " + e.getMessage());
      }
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    Collections.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%d rows: %d converged, %d more with added viscosity, %d not. Median %.2f s, 95 %% within"
            + " %.2f s, longest %.2f s%n",
        count,
        sharp,
        smeared,
        count - sharp - smeared,
        seconds.get(count / 2),
        seconds.get(count * 95 / 100),
        seconds.get(count - 1));
  }

  /** At 0.1 to 4 MPa and 1 to 20 % turbulence, on a wall from 0.3 to 1 of the gas's temperature. */
  private static void march(CascadeFlow flow, Random random) {
    double total = STREAM.totalTemperature();
    GasStream stream = new GasStream(STREAM.gas(), total, 1e5 * Math.pow(40, random.nextDouble()));
    double inlet = stream.perfect().speed(flow.inletMach(), total);
    double wall = total * random.nextDouble(0.3, 1);
    new DifferentialLayer(stream, random.nextDouble(0.01, 0.2), inlet, true, Calibration.FITTED)
        .around(flow.surface(), station -> wall);
  }

  /** Draws again until the parameters make a blade. */
  private static Row draw(Random random) {
    for (int tries = 0; ; tries++) {
      try {
        return attempt(random);
      } catch (InputException noBlade) {
        if (tries == 1000) {
          throw noBlade;
        }
      }
    }
  }

  private static Row attempt(Random random) {
    double exit = -Math.toRadians(random.nextDouble(35, 76));
    double inlet = Math.toRadians(random.nextDouble(-20, Math.min(55, -Math.toDegrees(exit) - 8)));
    double stagger =
        Math.atan((Math.tan(inlet) + Math.tan(exit)) / 2) * random.nextDouble(0.9, 1.3);
    double chord = AXIAL_CHORD / Math.cos(stagger);
    double pitch = chord * random.nextDouble(0.5, 1);
    double radius = pitch * 60 / (2 * Math.PI);
    double trailing = chord * random.nextDouble(0.003, 0.02);
    Pritchard shape =
        new Pritchard(
            radius,
            60,
            AXIAL_CHORD,
            -AXIAL_CHORD * Math.tan(stagger),
            inlet,
            exit,
            Math.toRadians(random.nextDouble(5, 30)),
            Math.toRadians(random.nextDouble(3, 15)),
            chord * random.nextDouble(0.015, 0.1),
            trailing,
            Pritchard.usualThroat(radius, 60, exit, trailing));
    Section section = new Section(shape.outline(), List.of());
    MeanLine line = section.meanLine().orElseThrow(() -> new InputException("no edges"));
    if (line.leadingEdge().x() > line.trailingEdge().x()) {
      throw new InputException("the nose is thinner than the tail");
    }
    Ring ring = section.outline().ring();
    double flow = inlet + Math.toRadians(random.nextDouble(-10, 10));
    double mach = random.nextDouble(0.2, EulerCascade.HIGHEST_MACH);
    String label =
        String.format(
            Locale.ROOT,
            "from %.0f to %.0f degrees, pitch %.2f chords, Mach %.2f",
            Math.toDegrees(flow),
            Math.toDegrees(exit),
            pitch / chord,
            mach);
    return new Row(
        new BladeRow(ring, line.leadingEdge(), line.trailingEdge(), pitch, 0), flow, mach, label);
  }
}
