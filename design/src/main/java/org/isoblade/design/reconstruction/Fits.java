package org.isoblade.design.reconstruction;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.files.TextFile;

/** The dimensions of every fitted blade, by the fit's name. {@code bench/run fit} makes them. */
public record Fits(Map<String, Reconstruction> blades) {
  public static final String FILE = "fits.csv";
  public static final String BEST = "all ten";

  /** In F: a blade fits if it meets every temperature within this. */
  public static final double TOLERANCE = 70;

  public static String least(FreeDimension dimension) {
    return "least " + dimension.key();
  }

  public static String most(FreeDimension dimension) {
    return "most " + dimension.key();
  }

  /** Those that stand beside the examples. */
  public static Fits read() {
    List<String> lines =
        TextFile.read(Examples.root().resolve("livingood-sams/" + FILE)).lines().toList();
    Map<String, Reconstruction> blades = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<FreeDimension, Double> values = new EnumMap<>(FreeDimension.class);
      for (FreeDimension d : FreeDimension.values()) {
        values.put(d, Double.valueOf(cells[1 + values.size()]));
      }
      blades.put(cells[0], new Reconstruction(values));
    }
    return new Fits(blades);
  }

  public Reconstruction get(String name) {
    return Objects.requireNonNull(blades.get(name), name);
  }

  public String toCsv() {
    StringBuilder text = new StringBuilder("fit");
    List.of(FreeDimension.values()).forEach(d -> text.append(',').append(d.key()));
    blades.forEach(
        (name, blade) -> {
          text.append('\n').append(name);
          for (FreeDimension d : FreeDimension.values()) {
            text.append(String.format(Locale.ROOT, ",%.5f", blade.get(d)));
          }
        });
    return text.append('\n').toString();
  }
}
