package org.isoblade.design.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.relaxation.Conductivity;

/** The built-in conductivities: typical published values, not those of any one heat or casting. */
final class Materials {
  static final Map<String, Conductivity> BY_NAME = load();

  private Materials() {}

  static Conductivity named(Value name) {
    for (Map.Entry<String, Conductivity> material : BY_NAME.entrySet()) {
      if (key(material.getKey()).equals(key(name.text()))) {
        return material.getValue();
      }
    }
    // No guess is offered: Inconel 738 is one letter from 718, and another alloy.
    throw name.error(
        "\""
            + name.text()
            + "\" is not built in; give its conductivity instead, or use one of "
            + String.join(", ", BY_NAME.keySet()));
  }

  /** So that IN718, "304 stainless steel" and "aluminum" are understood. */
  private static String key(String name) {
    String key =
        name.toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]|alloy", "")
            .replace("aluminum", "aluminium");
    return key.replaceAll("^in(?=[0-9x])", "inconel")
        .replaceAll("stainless|steel|aisi|^ss|ss$", "");
  }

  private static Map<String, Conductivity> load() {
    Map<String, Conductivity> materials = new LinkedHashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Materials.class.getResourceAsStream("materials.txt"))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] cells = line.split("\\|", -1);
          materials.put(cells[0].strip(), conductivity(cells));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return materials;
  }

  private static Conductivity conductivity(String[] cells) {
    String[] numbers = cells[3].strip().split(" ", -1);
    double[] temperatures = new double[numbers.length / 2];
    double[] values = new double[numbers.length / 2];
    for (int i = 0; i < values.length; i++) {
      temperatures[i] = Unit.quantity(numbers[2 * i] + cells[1], Dimension.TEMPERATURE);
      values[i] = Unit.quantity(numbers[2 * i + 1] + cells[2], Dimension.CONDUCTIVITY);
    }
    return Conductivity.table(temperatures, values);
  }
}
