package org.isoblade.design.reconstruction;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.files.DataTable;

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
    DataTable table = DataTable.read(Examples.root().resolve("livingood-sams/" + FILE));
    Map<FreeDimension, double[]> columns = new EnumMap<>(FreeDimension.class);
    for (FreeDimension d : FreeDimension.values()) {
      columns.put(d, table.numbers(table.column(d.key())));
    }
    List<String> names = table.texts(table.column("fit"));
    Map<String, Reconstruction> blades = new LinkedHashMap<>();
    for (int row = 0; row < names.size(); row++) {
      Map<FreeDimension, Double> values = new EnumMap<>(FreeDimension.class);
      for (Map.Entry<FreeDimension, double[]> column : columns.entrySet()) {
        values.put(column.getKey(), column.getValue()[row]);
      }
      blades.put(names.get(row), new Reconstruction(values));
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
