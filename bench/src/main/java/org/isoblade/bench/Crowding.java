package org.isoblade.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.model.Model;
import org.isoblade.profiles.Point;

/**
 * How time and memory grow with the number of like fins or passages, from the case's text to its
 * result at the default tolerance. The section is a slanting plate, as long as their row.
 */
final class Crowding {
  private static final double PITCH = 1.8;
  private static final double SLANT = Math.toRadians(20);
  private static final double SECONDS_EACH = 3;

  private static final String CONDITIONS =
      """
      length_unit = "mm"
      material = { conductivity = "20 W/(m K)" }
      gas = { temperature = "1500 K", h = "3000 W/(m2 K)" }
      coolant = { temperature = "750 K", h = "4000 W/(m2 K)" }
      """;

  private record Cost(int unknowns, double reading, double seconds, double bytes) {}

  private Crowding() {}

  static void run() {
    System.out.println(
        "| features | number | unknowns | ms | of which reading | MB allocated | time over the row above | memory over the row above |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
    rows("fins", Crowding::fins);
    rows("round passages", count -> passages(count, Crowding::round));
    rows("square passages", count -> passages(count, Crowding::square));
  }

  private static void rows(String name, IntFunction<String> text) {
    // The first run warms the JVM.
    least(text.apply(10));
    Cost before = null;
    for (int count = 10; count <= 1000; count *= 10) {
      Cost cost = least(text.apply(count));
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %,d | %,.1f | %.1f | %,.1f | %s |%n",
          name,
          count,
          cost.unknowns,
          1e3 * cost.seconds,
          1e3 * cost.reading,
          cost.bytes / 1e6,
          before == null
              ? "|"
              : String.format(
                  Locale.ROOT,
                  "%.1f | %.1f",
                  cost.seconds / before.seconds,
                  cost.bytes / before.bytes));
      before = cost;
    }
  }

  private static Cost least(String text) {
    long end = System.nanoTime() + (long) (1e9 * SECONDS_EACH);
    Cost least = Scaling.onOneCore(() -> once(text));
    while (System.nanoTime() < end) {
      Cost cost = Scaling.onOneCore(() -> once(text));
      least = cost.seconds < least.seconds ? cost : least;
    }
    return least;
  }

  private static Cost once(String text) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    Case plate = Case.parse(text, Path.of("."));
    Model model = plate.model();
    long read = System.nanoTime();
    Result result = Result.of(plate, model);
    if (!(result.min() < result.max())) {
      throw new IllegalStateException("the plate was not solved");
    }
    result.warnings().forEach(System.err::println);
    return new Cost(
        result.unknowns(),
        (read - start) / 1e9,
        (System.nanoTime() - start) / 1e9,
        threads.getCurrentThreadAllocatedBytes() - bytes);
  }

  /** One cavity, with fins 0.2 mm by 1 mm along one wall. */
  private static String fins(int count) {
    List<Point> wall = new ArrayList<>(List.of(new Point(0, -1)));
    for (int i = 0; i < count; i++) {
      double x = (i + 0.5) * PITCH;
      wall.addAll(
          List.of(
              new Point(x - 0.1, -1),
              new Point(x - 0.1, 0),
              new Point(x + 0.1, 0),
              new Point(x + 0.1, -1)));
    }
    wall.addAll(
        List.of(new Point(count * PITCH, -1), new Point(count * PITCH, 1), new Point(0, 1)));
    return plate(count, 2) + "[[passage]]\n" + points(wall);
  }

  private static String passages(int count, IntFunction<String> shape) {
    return plate(count, 1.3)
        + IntStream.range(0, count)
            .mapToObj(i -> "[[passage]]\n" + shape.apply(i))
            .collect(Collectors.joining());
  }

  private static String round(int i) {
    return "diameter = 1\ncenter = " + point(new Point((i + 0.5) * PITCH, 0)) + "\n";
  }

  private static String square(int i) {
    return rectangle((i + 0.5) * PITCH - 0.5, (i + 0.5) * PITCH + 0.5, 0.5);
  }

  private static String plate(int count, double halfThickness) {
    return CONDITIONS + "[outline]\n" + rectangle(-1, count * PITCH + 1, halfThickness);
  }

  private static String rectangle(double from, double to, double half) {
    return points(
        List.of(
            new Point(from, -half),
            new Point(to, -half),
            new Point(to, half),
            new Point(from, half)));
  }

  private static String points(List<Point> points) {
    return points.stream()
        .map(Crowding::point)
        .collect(Collectors.joining(", ", "points = [", "]\n"));
  }

  private static String point(Point level) {
    Point p = level.turned(SLANT);
    return String.format(Locale.ROOT, "[%.6f, %.6f]", p.x(), p.y());
  }
}
