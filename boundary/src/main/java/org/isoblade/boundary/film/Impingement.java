package org.isoblade.boundary.film;

import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A row of round jets that strike the inside of the leading edge: NASA TM X-2580 (2) to (5). The
 * last three are for jets at their best distance, about two equivalent slot widths from the wall.
 *
 * @param rowLength the length of the row of holes
 * @param reach the length of wall, each side of the jets, over which h is the mean
 */
public record Impingement(Law law, int holes, double diameter, double rowLength, double reach) {
  /** Nu = C Re^a Pr^b (l/b)^c (2b/D)^d, on twice the equivalent slot width b. */
  public enum Law {
    BURGGRAF("burggraf", 0.36, 0.62, 0, -0.38, 0),
    METZGER("metzger", 0.355, 0.73, 1, -0.52, 0),
    JENKINS_HOLES("jenkins-holes", 0.87, 0.614, 1, -0.475, 0.386),
    JENKINS_SLOT("jenkins-slot", 0.82, 0.585, 1, -0.41, 0.415);

    private final String key;
    private final double factor;
    private final double flow;
    private final double prandtl;
    private final double reach;
    private final double nozzle;

    Law(String key, double factor, double flow, double prandtl, double reach, double nozzle) {
      this.key = key;
      this.factor = factor;
      this.flow = flow;
      this.prandtl = prandtl;
      this.reach = reach;
      this.nozzle = nozzle;
    }

    /** As a case file names it. */
    public String key() {
      return key;
    }
  }

  public Impingement {
    if (!(holes > 0 && diameter > 0 && reach > 0)) {
      throw new InputException("jets need a positive number, diameter and reach; correct them");
    }
    if (holes * diameter > rowLength) {
      throw new InputException("the jets' holes overlap; make them fewer or their row longer");
    }
  }

  /** Of all the holes. */
  public double area() {
    return holes * Math.PI * diameter * diameter / 4;
  }

  /** The width of the slot, as long as the row, that has the holes' area. */
  public double slotWidth() {
    return area() / rowLength;
  }

  /** With properties at the coolant's own temperature. */
  public Film film(Coolant coolant) {
    Fluid.Properties fluid = coolant.bulk();
    double size = 2 * slotWidth();
    double reynolds = coolant.massFlow() / area() * size / fluid.viscosity();
    double nusselt =
        law.factor
            * Math.pow(reynolds, law.flow)
            * Math.pow(fluid.prandtl(), law.prandtl)
            * Math.pow(reach / slotWidth(), law.reach)
            * Math.pow(law == Law.JENKINS_SLOT ? 1 : size / diameter, law.nozzle);
    double h = nusselt * fluid.conductivity() / size;
    return new Film(law.key + " jets", reynolds, nusselt, h, h, warning(coolant, fluid.density()));
  }

  private @Nullable String warning(Coolant coolant, double density) {
    if (!(coolant.fluid() instanceof Gas gas)) {
      return "the " + law.key + " law was measured with air, not with a liquid";
    }
    double speed = coolant.massFlow() / (area() * density);
    if (speed > gas.perfectAt(coolant.temperature()).speed(1, coolant.temperature())) {
      return "the jets would be supersonic; enlarge the holes or raise the pressure";
    }
    double pitch = rowLength / (holes * diameter);
    return pitch >= 1.25 && pitch <= 6.67
        ? null
        : "the jet laws cover holes 1.25 to 6.67 diameters apart, and these are "
            + Figures.of(pitch, 3);
  }
}
