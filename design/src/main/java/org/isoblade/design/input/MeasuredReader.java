package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.input.table.InlineTable;
import org.isoblade.design.input.table.PlacedRows;
import org.isoblade.design.input.table.WallPositions;
import org.isoblade.design.model.Readings;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.DataTable;

/** Reads {@code [measured]}. */
final class MeasuredReader {
  private static final int MOST_READINGS = 10_000;

  /** A reading within this share of the perimeter of the metal is on the wall, rounded. */
  private static final double ROUNDED = 0.002;

  /** The same in a passage, as a share of its diameter. */
  private static final double ROUNDED_IN_A_PASSAGE = 0.15;

  private record Read(List<Readings.Row> rows, String file, String how, List<String> warnings) {}

  private final Value spec;
  private final Section section;
  private final List<String> warnings = new ArrayList<>();

  private MeasuredReader(Value spec, Section section) {
    this.spec = spec;
    this.section = section;
  }

  static Readings read(Value table, Section section, ProblemLog log) {
    Value spec = table.only("temperature", "uncertainty").get("temperature");
    if (!spec.isTable()) {
      throw spec.error(
          "must name a table of readings; write it as { file = \"readings.csv\", column = \"T\", unit = \"K\" }");
    }
    OptionalDouble uncertainty =
        table.positiveIfGiven("uncertainty", Dimension.TEMPERATURE_DIFFERENCE);
    Read read =
        spec.remember(
            Read.class,
            List.of(section, spec.lengthUnit().factor()),
            () ->
                InlineTable.blameRows(
                    spec, new MeasuredReader(spec.only(DistributionReader.KEYS), section)::read));
    read.warnings().forEach(log::warn);
    return new Readings(read.rows(), read.file(), uncertainty, read.how(), spec.location());
  }

  private Read read() {
    ValueColumn column = ValueColumn.withoutBlanks(spec, Dimension.TEMPERATURE);
    if (column.table().size() > MOST_READINGS) {
      throw new InputException(
          column.table().file(),
          column.table().line(MOST_READINGS),
          "this is past the limit of " + MOST_READINGS + " readings; keep fewer");
    }
    PlacedRows placed = WallPositions.placeInMetal(spec, column.table(), section, warnings);
    DataTable table = placed.table();
    double[] temperatures = column.values(table, warnings);
    List<String> names =
        table
            .find("name", "label", "thermocouple", "TC", "sensor", "id")
            .filter(named -> named.index() != column.column().index())
            .map(table::texts)
            .orElse(Collections.nCopies(table.size(), ""));
    List<Point> given = placed.points(section.outline().ring());
    List<Readings.Row> rows = new ArrayList<>();
    List<Integer> moved = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      Point at = section.nearestMetal(given.get(row));
      refuseIfInAPassage(given.get(row), at, table, row);
      if (at.distance(given.get(row)) > ROUNDED * section.outline().perimeter()) {
        moved.add(row);
      }
      rows.add(new Readings.Row(names.get(row), table.line(row), at, temperatures[row]));
    }
    if (!moved.isEmpty()) {
      int first = moved.get(0);
      double gap = spec.lengthUnit().fromSi(rows.get(first).at().distance(given.get(first)));
      warnings.add(
          table.file()
              + ":"
              + table.line(first)
              + ": this reading lies "
              + Figures.of(gap, 2)
              + " "
              + spec.lengthUnit().symbol()
              + " outside the metal"
              + (moved.size() > 1 ? ", and " + (moved.size() - 1) + " more lie outside too" : "")
              + "; each is put on the nearest wall, but check that the file has the outline's frame");
    }
    return new Read(List.copyOf(rows), table.file(), placed.placement(), List.copyOf(warnings));
  }

  /** It would be the coolant's temperature, which the wall's must not be taken for. */
  private void refuseIfInAPassage(Point given, Point metal, DataTable table, int row) {
    for (int wall = 1; wall < section.wallCount() && !given.equals(metal); wall++) {
      Shape passage = section.wall(wall);
      if (passage.ring().contains(given)
          && given.distance(metal) > ROUNDED_IN_A_PASSAGE * passage.hydraulicDiameter()) {
        String message =
            "the reading at "
                + Section.PLACE
                + " lies in passage \""
                + section.passages().get(wall - 1).name()
                + "\", not in the metal; correct its place, or leave its temperature blank";
        throw new InputException(
            List.of(new Problem(table.file(), table.line(row), message, given)));
      }
    }
  }
}
