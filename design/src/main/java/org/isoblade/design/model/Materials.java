package org.isoblade.design.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.relaxation.Conductivity;
import org.jspecify.annotations.Nullable;

/** The built-in materials: typical published values, not those of any one heat or casting. */
public final class Materials {
  /** 1400 °C: the highest solidus of the built-in materials. */
  public static final double HIGHEST_SOLIDUS = 1673.15;

  /**
   * One material.
   *
   * @param solidus the temperature at which melting starts
   * @param rows the temperatures at which its conductivity is tabulated
   */
  public record Material(
      String name, double solidus, Conductivity conductivity, List<Double> rows) {}

  public static final List<Material> ALL = load();

  private Materials() {}

  public static @Nullable Material find(String name) {
    for (Material material : ALL) {
      if (key(material.name()).equals(key(name))) {
        return material;
      }
    }
    return null;
  }

  /** So that IN718, "304 stainless steel" and "aluminum" are understood. */
  static String key(String name) {
    StringBuilder letters = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c < 128 && Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    String key = letters.toString().replace("alloy", "").replace("aluminum", "aluminium");
    key = key.startsWith("inconel") ? "in" + key.substring("inconel".length()) : key;
    key = key.startsWith("ss") ? key.substring(2) : key;
    key =
        key.endsWith("ss") && !key.endsWith("stainless") ? key.substring(0, key.length() - 2) : key;
    return key.replace("stainless", "").replace("steel", "").replace("aisi", "");
  }

  private static List<Material> load() {
    List<Material> materials = new ArrayList<>();
    try (InputStream in =
        Objects.requireNonNull(Materials.class.getResourceAsStream("materials.txt"))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          materials.add(material(line.split("\\|", -1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return materials;
  }

  private static Material material(String[] cells) {
    String[] numbers = cells[4].strip().split(" ", -1);
    double[] temperatures = new double[numbers.length / 2];
    double[] values = new double[numbers.length / 2];
    List<Double> rows = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      temperatures[i] = Unit.quantity(numbers[2 * i] + cells[2], Dimension.TEMPERATURE);
      values[i] = Unit.quantity(numbers[2 * i + 1] + cells[3], Dimension.CONDUCTIVITY);
      rows.add(temperatures[i]);
    }
    return new Material(
        cells[0].strip(),
        Unit.quantity(cells[1] + "C", Dimension.TEMPERATURE),
        Conductivity.table(temperatures, values),
        List.copyOf(rows));
  }
}
