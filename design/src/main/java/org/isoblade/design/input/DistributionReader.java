package org.isoblade.design.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.WallCondition.Flux;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.input.table.PlacedRows;
import org.isoblade.design.input.table.SidesInColumns;
import org.isoblade.design.input.table.WallPositions;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;
import org.jspecify.annotations.Nullable;

/** Reads a value that may vary along a wall: one quantity, or {@code {file, column, unit}}. */
final class DistributionReader {
  static final List<String> KEYS =
      List.of(
          "file",
          "column",
          "unit",
          "x",
          "y",
          "s",
          "side",
          "fraction_of",
          "length_unit",
          "sheet",
          "scale");

  private record Tabulated(
      Distribution values, String file, String placement, List<String> warnings) {}

  private DistributionReader() {}

  /** Only a heat flux may be negative. */
  static Distribution read(
      Value value, Dimension dimension, Section section, int wall, ProblemLog log) {
    if (!value.isTable()) {
      return value.remember(
          Distribution.class,
          List.of(),
          () ->
              Distribution.uniform(
                  dimension == Dimension.HEAT_FLUX
                      ? value.quantity(dimension)
                      : value.notNegative(dimension)));
    }
    Ring ring = section.wall(wall).ring();
    Optional<MeanLine> line = wall == 0 ? section.meanLine() : Optional.empty();
    List<Point> edges =
        line.isEmpty() ? List.of() : List.of(line.get().leadingEdge(), line.get().trailingEdge());
    Tabulated read =
        value.remember(
            Tabulated.class,
            List.of(ring, edges, value.lengthUnit().factor()),
            () -> tabulated(value.only(KEYS), dimension, ring, line.orElse(null), wall));
    read.warnings().forEach(log::warn);
    log.note(
        new AsRead.WallTable(
            value.key(), read.file(), wall, dimension, read.values(), read.placement()));
    return read.values();
  }

  private static Tabulated tabulated(
      Value spec, Dimension dimension, Ring ring, @Nullable MeanLine line, int wall) {
    String name = spec.get("column").text();
    Path path = spec.get("file").path();
    DataTable whole =
        SidesInColumns.stacked(
            DataTable.read(
                path,
                spec.has("sheet") ? spec.get("sheet").text() : null,
                sheet -> SidesInColumns.stacked(sheet, name).find(name).isPresent()),
            name);
    Column column = whole.column(name);
    if (whole.size() == 0) {
      throw new InputException(
          whole.file(), 0, "the column " + name + " is empty; check that it is the one meant");
    }
    Unit unit = unit(spec, whole, column, dimension);
    List<String> warnings = new ArrayList<>();
    PlacedRows rows = WallPositions.place(spec, whole, ring, line, warnings);
    DataTable table = rows.table();
    double[] values = values(spec, table, column, unit, dimension);
    Plausibility.ofColumn(spec, dimension, unit, table, values).ifPresent(warnings::add);
    if (!spec.has("unit")) {
      Unit.doubt(unit.symbol()).ifPresent(doubt -> warnings.add(table.file() + ": " + doubt));
    }
    Distribution along = rows.with(values, ring.perimeter());
    // CFD programs count a flux into the fluid, so theirs would cool the gas's side of the metal.
    if (dimension == Dimension.HEAT_FLUX
        && !spec.has("scale")
        && Flux.of(along).intoMetal() * (wall == 0 ? -1 : 1) > 0) {
      warnings.add(
          table.file()
              + (wall == 0
                  ? ": on the whole, this flux takes heat out of the metal"
                  : ": on the whole, this flux puts heat into the metal")
              + "; if the file counts heat into the fluid, as Fluent and CFX do, set "
              + spec.key()
              + ".scale to -1, or else to 1");
    }
    return new Tabulated(along, String.valueOf(path.getFileName()), rows.placement(), warnings);
  }

  private static double[] values(
      Value spec, DataTable table, Column column, Unit unit, Dimension dimension) {
    double scale = spec.has("scale") ? spec.get("scale").number() : 1;
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      values[row] = unit.toSi(scale * values[row]);
      boolean large = !(Math.abs(values[row]) < 1e30);
      if (large || (values[row] < 0 && dimension != Dimension.HEAT_FLUX)) {
        String fault =
            large
                ? "too large"
                : dimension == Dimension.TEMPERATURE ? "below absolute zero" : "negative";
        throw new InputException(
            table.file(), table.line(row), spec.key() + " is " + fault + "; correct the row");
      }
    }
    return values;
  }

  /** The case's unit or the header's. Where both speak, they must agree. */
  private static Unit unit(Value spec, DataTable table, Column column, Dimension dimension) {
    String heading = column.unit();
    if (!spec.has("unit") && heading != null) {
      try {
        return Unit.parse(heading, dimension);
      } catch (InputException e) {
        throw e.in(table.file(), 0);
      }
    }
    if (!spec.has("unit") && dimension == Dimension.NUMBER) {
      return Unit.parse("", dimension);
    }
    Value symbol = spec.get("unit");
    Unit unit = symbol.blame(() -> Unit.parse(symbol.text(), dimension));
    if (heading != null && Unit.isKnown(heading)) {
      Unit own = symbol.blame(() -> Unit.parse(heading, dimension));
      if (Math.abs(own.factor() / unit.factor() - 1) > 1e-9 || own.offset() != unit.offset()) {
        throw symbol.error(
            "is "
                + unit.symbol()
                + ", but the header of "
                + table.file()
                + " says "
                + heading
                + "; correct one of them");
      }
    }
    return unit;
  }
}
