package org.isoblade.bench.reconstruction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isoblade.design.reconstruction.Fits;
import org.isoblade.design.reconstruction.FreeDimension;
import org.isoblade.design.reconstruction.PublishedTemperature;
import org.isoblade.design.reconstruction.Reconstruction;
import org.isoblade.design.reconstruction.ReportConditions;
import org.isoblade.profiles.InputException;

/**
 * Writes examples/livingood-sams: the blade that fits all ten temperatures, and a table of it with
 * the fits that leave one temperature out, and those that stretch one dimension as far as still
 * fits.
 */
public final class LivingoodSamsFit {
  private static final List<PublishedTemperature> ALL = List.of(PublishedTemperature.values());

  /** A dimension is stretched in steps of this share of its range. */
  private static final double STRETCH = 0.04;

  private LivingoodSamsFit() {}

  public static void main(String[] args) throws IOException {
    Map<FreeDimension, Double> usual = new EnumMap<>(FreeDimension.class);
    for (FreeDimension d : FreeDimension.values()) {
      usual.put(d, d.usual);
    }
    // Each fit starts from the usual blade, with a tail long enough to hold its passage, so that
    // none knows a temperature that it leaves out.
    usual.put(FreeDimension.TAIL_METAL, 0.75);
    Reconstruction start = new Reconstruction(usual);
    Reconstruction best = new DimensionFit(ALL, Map.of()).from(start);
    Map<String, Reconstruction> fits = new LinkedHashMap<>();
    keep(fits, Fits.BEST, best);
    for (PublishedTemperature out : ALL) {
      List<PublishedTemperature> rest = ALL.stream().filter(t -> t != out).toList();
      keep(fits, out.leftOut(), new DimensionFit(rest, Map.of()).from(start));
    }
    for (FreeDimension d : FreeDimension.values()) {
      keep(fits, Fits.least(d), stretched(best, d, -1));
      keep(fits, Fits.most(d), stretched(best, d, 1));
    }
    Path folder = Path.of(args[0]);
    Files.writeString(folder.resolve(Fits.FILE), new Fits(fits).toCsv());
    for (Map.Entry<String, String> file : new BladeFiles(best).all().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  /**
   * Holds the dimension ever further off and refits the rest, for as long as the blade still fits.
   */
  private static Reconstruction stretched(Reconstruction best, FreeDimension d, int way) {
    double step = way * STRETCH * (d.most - d.least);
    Reconstruction last = best;
    for (double value = best.get(d) + step; value > d.least && value < d.most; value += step) {
      Reconstruction next = new DimensionFit(ALL, Map.of(d, value)).from(last);
      if (!fits(next)) {
        break;
      }
      last = next;
    }
    return last;
  }

  private static boolean fits(Reconstruction blade) {
    try {
      ReportConditions solved = new ReportConditions(blade);
      return solved.thinnestWall() >= DimensionFit.LEAST_WALL
          && solved.largestMiss() <= Fits.TOLERANCE;
    } catch (InputException noBlade) {
      return false;
    }
  }

  private static void keep(Map<String, Reconstruction> fits, String name, Reconstruction blade) {
    fits.put(name, blade);
    ReportConditions solved = new ReportConditions(blade);
    System.out.printf(Locale.ROOT, "%-24s", name);
    for (FreeDimension d : FreeDimension.values()) {
      System.out.printf(Locale.ROOT, " %.3f", blade.get(d));
    }
    System.out.printf(Locale.ROOT, "; wall %.4f; misses", solved.thinnestWall());
    ALL.forEach(t -> System.out.printf(Locale.ROOT, " %4.0f", solved.computed(t) - t.fahrenheit));
    System.out.println();
  }
}
