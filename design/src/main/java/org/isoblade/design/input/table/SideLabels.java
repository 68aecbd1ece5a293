package org.isoblade.design.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoblade.design.model.Sides;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;

/** The side that a table names for each row: in a column, or in a caption over each block. */
final class SideLabels {
  /** Of the columns, for one that holds sides under another heading. */
  private static final int MOST_SEARCHED = 64;

  private final Placing placing;
  private final List<SideName> names;

  /** As the file first spells each. */
  private final Map<SideName, String> spellings = new EnumMap<>(SideName.class);

  private SideLabels(Placing placing, List<SideName> names, List<String> texts) {
    this.placing = placing;
    this.names = names;
    for (int row = 0; row < names.size(); row++) {
      spellings.putIfAbsent(names.get(row), texts.get(row));
    }
  }

  static Optional<SideLabels> of(Placing placing) {
    DataTable table = placing.table();
    Optional<Column> headed = column(placing);
    if (headed.isPresent()
        && (placing.spec().has("side") || !known(table.texts(headed.get())).isEmpty())) {
      return Optional.of(inColumn(placing, headed.get()));
    }
    for (Column column : table.columns().stream().limit(MOST_SEARCHED).toList()) {
      if (hasBothSides(known(table.texts(column)))) {
        return Optional.of(inColumn(placing, column));
      }
    }
    List<String> captions = IntStream.range(0, table.size()).mapToObj(table::caption).toList();
    Map<String, Optional<SideName>> parsed = new HashMap<>();
    List<SideName> names =
        captions.stream().flatMap(c -> parsed.computeIfAbsent(c, SideName::in).stream()).toList();
    return names.size() == table.size() && hasBothSides(names)
        ? Optional.of(new SideLabels(placing, names, captions))
        : Optional.empty();
  }

  /** The column that is headed as one of sides, whatever it holds. */
  static Optional<Column> column(Placing placing) {
    return placing
        .named("side")
        .or(
            () ->
                placing
                    .table()
                    .find("side", "surface", "surf", "blade side", "blade surface", "seite"));
  }

  private static List<SideName> known(List<String> cells) {
    return cells.stream()
        .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(cell.length() - 1)))
        .distinct()
        .flatMap(cell -> SideName.of(cell).or(() -> SideName.in(cell)).stream())
        .toList();
  }

  private static boolean hasBothSides(List<SideName> names) {
    return (names.contains(SideName.SUCTION) && names.contains(SideName.PRESSURE))
        || (names.contains(SideName.UPPER) && names.contains(SideName.LOWER))
        || (names.contains(SideName.LEFT) && names.contains(SideName.RIGHT));
  }

  /** A report names the side once, and leaves the cells below it empty. */
  private static SideLabels inColumn(Placing placing, Column column) {
    List<String> cells = placing.table().texts(column);
    List<SideName> names = new ArrayList<>();
    for (String cell : cells) {
      int row = names.size();
      if (cell.isEmpty() && row > 0 && !names.get(row - 1).isEdge()) {
        names.add(names.get(row - 1));
      } else {
        names.add(
            SideName.of(cell)
                .or(() -> SideName.in(cell))
                .orElseThrow(() -> unknown(placing, row, cell)));
      }
    }
    return new SideLabels(placing, names, cells);
  }

  static InputException unknown(Placing placing, int row, String cell) {
    return placing.fault(
        row,
        (cell.isEmpty() ? "the side is missing" : Placing.quoted(cell) + " is no name of a side")
            + "; write suction or pressure, SS or PS, or upper or lower");
  }

  /**
   * Each row's way from the leading edge, or 0 at an edge. Gives two opposite readings if the
   * outline does not tell which side a name means.
   */
  List<int[]> readings(Sides sides) {
    if (names.stream().allMatch(name -> name.isEdge() || way(name, sides) != 0)) {
      return List.of(names.stream().mapToInt(name -> way(name, sides)).toArray());
    }
    List<SideName> used = spellings.keySet().stream().filter(name -> !name.isEdge()).toList();
    if (used.size() > (hasBothSides(used) ? 2 : 1)) {
      throw ambiguous(sides);
    }
    return IntStream.of(1, -1)
        .mapToObj(
            way ->
                names.stream()
                    .mapToInt(n -> n.isEdge() ? 0 : n == used.get(0) ? way : -way)
                    .toArray())
        .toList();
  }

  /** 0 if it is not known. */
  private static int way(SideName name, Sides sides) {
    // "Upper" may mean the top of the picture or, as on a wing, the suction side.
    int upper =
        sides.upper() == -sides.suction() ? 0 : Integer.signum(sides.upper() + sides.suction());
    return switch (name) {
      case SUCTION -> sides.suction();
      case PRESSURE -> -sides.suction();
      case UPPER -> upper;
      case LOWER -> -upper;
      case RIGHT -> sides.right();
      case LEFT -> -sides.right();
      case LEADING_EDGE, TRAILING_EDGE -> 0;
    };
  }

  InputException ambiguous(Sides sides) {
    int row = 0;
    while (names.get(row).isEdge() || way(names.get(row), sides) != 0) {
      row++;
    }
    SideName name = names.get(row);
    boolean flipped = sides.suction() != 0 && (name == SideName.UPPER || name == SideName.LOWER);
    return placing.fault(
        row,
        Placing.quoted(String.valueOf(spellings.get(name)))
            + " could be either side, since "
            + (flipped
                ? "this outline has its suction side below"
                : name == SideName.SUCTION || name == SideName.PRESSURE
                    ? "this outline has no clear camber"
                    : "neither side of this outline faces that way")
            + "; name the sides \""
            + sides.name(sides.suction() != 0 ? sides.suction() : -1)
            + "\" and \""
            + sides.name(sides.suction() != 0 ? -sides.suction() : 1)
            + "\"");
  }

  /** Puts the rows that name an edge there. */
  void placeEdges(double[] stations, BladeSides blade) {
    for (int row = 0; row < stations.length; row++) {
      if (names.get(row).isEdge()) {
        stations[row] =
            names.get(row) == SideName.LEADING_EDGE ? blade.leading() : blade.trailing();
      }
    }
  }

  /** Sentences that say where each name went. */
  String described(int[] ways, BladeSides blade) {
    StringBuilder text = new StringBuilder();
    spellings.forEach(
        (name, spelling) ->
            text.append(
                name.isEdge()
                    ? ""
                    : " "
                        + Placing.quoted(spelling)
                        + " is "
                        + blade.described(ways[names.indexOf(name)])
                        + "."));
    return text.toString();
  }
}
