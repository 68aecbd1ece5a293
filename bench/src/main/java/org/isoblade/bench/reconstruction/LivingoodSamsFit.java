package org.isoblade.bench.reconstruction;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.TailStudy;
import org.isoblade.profiles.Point;

/**
 * Writes examples/livingood-sams. The tail's taper is fitted, by least squares, to the five-passage
 * blade at k = 15; on that outline, the places of the two passages are fitted to the results at k =
 * 100.
 */
public final class LivingoodSamsFit {
  private static final String TOLERANCE = "0.1 F";

  private final Path folder;

  private LivingoodSamsFit(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) {
    LivingoodSamsFit fit = new LivingoodSamsFit(Path.of(args[0]));
    double taper =
        new BrentOptimizer(1e-3, 1e-4)
            .optimize(
                new MaxEval(100),
                new UnivariateObjectiveFunction(t -> fit.fivePassageMisses(t).length()),
                GoalType.MINIMIZE,
                new SearchInterval(0, 0.3))
            .getPoint();
    BladeFiles files = new BladeFiles(new Profile(taper));
    fit.write("blade.dat", files.outline());
    Point places = root(p -> fit.twoPassageMisses(files, p), new Point(0.22, 0.6));
    fit.write("five-passage.toml", files.fivePassages());
    fit.write("seven-passage.toml", files.sevenPassages());
    fit.write("two-passage.toml", files.twoPassages(places.x(), places.y(), false));
    fit.write("varying-h.toml", files.twoPassages(places.x(), places.y(), true));
    fit.write("gas-h.csv", files.gasH());
    System.out.printf(
        Locale.ROOT, "taper %.3f; nose %.3f in, tail %.3f in%n", taper, places.x(), places.y());
  }

  private Point fivePassageMisses(double taper) {
    BladeFiles files = new BladeFiles(new Profile(taper));
    write("blade.dat", files.outline());
    Case blade = Case.parse(files.fivePassages(), folder).with("grid.tolerance", TOLERANCE);
    List<TailStudy.Row> rows =
        TailStudy.of(blade).lengths("0.365,0.24").run().curves().get(0).rows();
    return new Point(
        fahrenheit(rows.get(0).trailingEdge()) - 1630,
        fahrenheit(rows.get(1).trailingEdge()) - 1280);
  }

  private Point twoPassageMisses(BladeFiles files, Point places) {
    Result result =
        Case.parse(files.twoPassages(places.x(), places.y(), false), folder)
            .with("material.conductivity", "100 Btu/(hr ft F)")
            .with("grid.tolerance", TOLERANCE)
            .solve();
    return new Point(
        fahrenheit(result.leadingEdge().orElseThrow()) - 660,
        fahrenheit(result.trailingEdge().orElseThrow()) - 1140);
  }

  /** Newton's method on two misses in F, with steps short enough to keep the blade valid. */
  private static Point root(UnaryOperator<Point> misses, Point start) {
    Point at = start;
    for (int step = 0; step < 40; step++) {
      Point miss = misses.apply(at);
      System.out.printf(
          Locale.ROOT, "%.5f %.5f misses by %.1f and %.1f F%n", at.x(), at.y(), miss.x(), miss.y());
      if (miss.length() < 0.5) {
        return at;
      }
      Point first = misses.apply(new Point(1.03 * at.x(), at.y())).minus(miss);
      Point second = misses.apply(new Point(at.x(), 1.03 * at.y())).minus(miss);
      Point share =
          new Point(second.cross(miss), miss.cross(first)).times(0.03 / first.cross(second));
      share = share.times(Math.min(1, 0.25 / share.length()));
      at = new Point(at.x() * (1 + share.x()), at.y() * (1 + share.y()));
    }
    throw new IllegalStateException("the fit did not converge");
  }

  private static double fahrenheit(double kelvin) {
    return 1.8 * kelvin - 459.67;
  }

  private void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
