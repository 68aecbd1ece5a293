package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.WallCondition.Flux;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.input.table.InlineTable;
import org.isoblade.design.input.table.PlacedRows;
import org.isoblade.design.input.table.WallPositions;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.jspecify.annotations.Nullable;

/** Reads a value that may vary along a wall: one quantity, or a table, in a file or inline. */
final class DistributionReader {
  static final List<String> KEYS =
      List.of(
          "file",
          "column",
          "values",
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
            () ->
                InlineTable.blameRows(
                    value,
                    () -> tabulated(value.only(KEYS), dimension, ring, line.orElse(null), wall)));
    read.warnings().forEach(log::warn);
    log.note(
        new AsRead.WallTable(
            value.key(), read.file(), wall, dimension, read.values(), read.placement()));
    return read.values();
  }

  private static Tabulated tabulated(
      Value spec, Dimension dimension, Ring ring, @Nullable MeanLine line, int wall) {
    ValueColumn column = ValueColumn.of(spec, dimension);
    List<String> warnings = new ArrayList<>();
    PlacedRows rows = WallPositions.place(spec, column.table(), ring, line, warnings);
    DataTable table = rows.table();
    double[] values = column.values(table, warnings);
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
    String file =
        InlineTable.isGiven(spec)
            ? "the case"
            : String.valueOf(spec.get("file").path().getFileName());
    return new Tabulated(along, file, rows.placement(), warnings);
  }
}
