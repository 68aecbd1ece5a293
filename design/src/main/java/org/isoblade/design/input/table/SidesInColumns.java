package org.isoblade.design.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;

/** A table whose sides stand next to each other, as in "x/Cx, h SS, h PS". */
public final class SidesInColumns {
  private SidesInColumns() {}

  /**
   * The table with one side below the other and a column "side", if it has the named column once
   * for each side. Any other table is given back as it is.
   */
  public static DataTable stacked(DataTable table, String name) {
    for (Column column : table.columns()) {
      if (column.heading().equals(name)) {
        return table;
      }
    }
    Map<String, Map<SideName, Column>> byStem = new LinkedHashMap<>();
    List<Column> shared = new ArrayList<>();
    for (Column column : table.columns()) {
      // In "h (SS)" the side has passed for a unit.
      boolean bracketed =
          column.unit() != null
              && SideName.of(column.unit()).isPresent()
              && column.unit().length() > 1;
      List<String> words = SideName.words(bracketed ? column.heading() : column.name());
      int at = SideName.placeIn(words);
      if (at < 0) {
        shared.add(column);
        continue;
      }
      SideName side = SideName.of(words.remove(at)).orElseThrow();
      if (at < words.size() && SideName.NOUNS.contains(words.get(at))) {
        words.remove(at);
      }
      String stem = String.join(" ", words) + (column.name().contains("%") ? " %" : "");
      String unit = bracketed ? null : column.unit();
      byStem
          .computeIfAbsent(stem, key -> new EnumMap<>(SideName.class))
          .put(
              side,
              new Column(
                  column.index(), stem, unit, stem + (unit == null ? "" : " [" + unit + "]")));
    }
    String wanted = String.join(" ", SideName.words(name));
    Map<SideName, Column> values = byStem.remove(wanted);
    if (values == null
        || values.size() != 2
        || shared.stream()
            .anyMatch(column -> SideName.words(column.name()).equals(SideName.words(name)))) {
      return table;
    }
    List<Map<SideName, Column>> pairs = new ArrayList<>(List.of(values));
    byStem.values().stream()
        .filter(pair -> pair.keySet().equals(values.keySet()))
        .forEach(pairs::add);
    Map<String, List<Column>> sides = new LinkedHashMap<>();
    for (SideName side : values.keySet()) {
      List<Column> columns = new ArrayList<>(pairs.stream().map(pair -> pair.get(side)).toList());
      columns.addAll(shared);
      sides.put(side.name().toLowerCase(Locale.ROOT), columns);
    }
    for (Map<SideName, Column> pair : pairs) {
      List<Column> both = List.copyOf(pair.values());
      if (!Objects.equals(both.get(0).unit(), both.get(1).unit())) {
        throw new InputException(
            table.file(),
            0,
            "the two sides give "
                + Placing.quoted(both.get(0).name())
                + " in different units; head both columns alike");
      }
    }
    return table.stacked("side", sides);
  }
}
