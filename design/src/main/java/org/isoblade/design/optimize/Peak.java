package org.isoblade.design.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.isoblade.design.Input;
import org.isoblade.design.Result;
import org.isoblade.design.study.Perturbation;
import org.isoblade.relaxation.Adjoint;
import org.isoblade.relaxation.Objective;
import org.isoblade.relaxation.TemperatureField;
import org.isoblade.relaxation.WallSample;

/** A local hot spot with its derivatives. At an optimum several are equally hot. */
record Peak(double temperature, Map<Input, Double> derivatives) {
  private static final int MOST = 20;

  /** The hottest, then those on the outline within {@code reach} kelvin of it, by temperature. */
  static List<Peak> of(Result result, double reach) {
    TemperatureField field = result.solution().field();
    Adjoint adjoint = new Adjoint(result.solution());
    Perturbation perturbation = new Perturbation(result.model());
    List<Peak> peaks = new ArrayList<>();
    double smoothing = 1e-4 * result.solution().problem().temperatureScale();
    peaks.add(
        new Peak(
            result.max(),
            perturbation.derivatives(adjoint.of(Objective.hotSpot(field, smoothing)))));
    for (WallSample top : tops(field.wall(0))) {
      if (peaks.size() < MOST && top.temperature() > result.max() - reach) {
        peaks.add(
            new Peak(
                top.temperature(),
                perturbation.derivatives(adjoint.of(Objective.at(field, top.place())))));
      }
    }
    return peaks;
  }

  /** The samples that are hotter than their neighbours for a few cells either way. */
  private static List<WallSample> tops(List<WallSample> wall) {
    List<WallSample> tops = new ArrayList<>();
    for (int i = 0; i < wall.size(); i++) {
      boolean top = true;
      for (int step = -4; step <= 4; step++) {
        top &=
            wall.get(Math.floorMod(i + step, wall.size())).temperature()
                <= wall.get(i).temperature();
      }
      if (top) {
        tops.add(wall.get(i));
      }
    }
    tops.sort(Comparator.comparingDouble(WallSample::temperature).reversed());
    return tops;
  }
}
