package org.isoblade.design.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.isoblade.cooling.circuit.FilmRow;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.TomlWriter;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;

/** Changes where a case's gas takes its h from, for a study that finds h itself. */
public final class GasWriter {
  /** Of the size that turbines have. The search for h may start anywhere. */
  public static final String FIRST_GUESS = "1000 W/(m2 K)";

  private GasWriter() {}

  /** Whether a flow gives the gas's h. */
  public static boolean predicts(Document document) {
    Value gas = document.root().find("gas");
    return gas != null && gas.isTable() && CaseKeys.GAS_FLOWS.stream().anyMatch(gas::has);
  }

  /** With some h, if the case has readings and leaves h to be found from them. */
  public static Document withFirstGuess(Document document) {
    Value gas = document.root().find("gas");
    boolean leftOpen =
        document.root().has("measured")
            && gas != null
            && gas.isTable()
            && !gas.has("h")
            && !predicts(document)
            && WallReader.fixedKey(gas) == null;
    return leftOpen ? document.with("gas.h", FIRST_GUESS) : document;
  }

  /** The TOML that names a table of x, y and h, whose header gives the unit of h. */
  public static String table(Path file, Unit length) {
    return "{ file = "
        + TomlWriter.quoted(file.toString())
        + ", column = \"h\", x = \"x\", y = \"y\", length_unit = "
        + TomlWriter.quoted(length.symbol())
        + " }";
  }

  /**
   * With this h all round, in the zones too.
   *
   * @param model the case's, whose film rows keep the gas's flow that was predicted for them
   */
  public static Document withH(Document document, String h, Model model) {
    Value gas = document.root().get("gas");
    String fixed = WallReader.fixedKey(gas);
    if (fixed != null) {
      throw gas.get(fixed).error("leaves no h to be found; give the gas's temperature instead");
    }
    // The overrides have had their effect, and these changes are not the user's.
    Document changed = document.readBy("").with("gas.h", h);
    for (Value zone : gas.items("zone")) {
      changed = zone.has("h") ? changed.with(zone.key() + ".h", h) : changed;
    }
    for (String flow : CaseKeys.GAS_FLOWS) {
      if (gas.has(flow)) {
        List<FilmRow> rows = Objects.requireNonNull(model.cooling()).gas().rows();
        changed = withStreams(changed.without("gas." + flow), rows);
      }
    }
    return changed;
  }

  private static Document withStreams(Document document, List<FilmRow> rows) {
    Document changed = document;
    for (int i = 0; i < rows.size(); i++) {
      String key = "gas.film_row." + (i + 1);
      FilmRow.MainStream stream = rows.get(i).gas();
      // A row that states its turbulence may not state more than this.
      double turbulence = Math.min(stream.turbulence(), FilmRowReader.MOST_TURBULENCE);
      changed =
          changed
              .with(key + ".gas_velocity", Figures.of(stream.speed(), 6) + " m/s")
              .with(key + ".gas_pressure", Figures.of(stream.pressure(), 6) + " Pa")
              .with(key + ".turbulence", Figures.of(turbulence, 4));
    }
    return changed;
  }
}
