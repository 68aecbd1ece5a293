package org.isoblade.report.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Figures;

/**
 * Rows under headings.
 *
 * @param name the name of its CSV file, without the ending; empty if it has none
 * @param flagged the rows, counted from 0, that the page sets off as failures
 */
public record Table(
    String name, String title, int size, List<Column> columns, Set<Integer> flagged, Reach reach)
    implements Block {
  /** Where a table is shown, besides its CSV file. */
  public enum Reach {
    SUMMARY_AND_PAGE,
    PAGE,
    FILE_ONLY
  }

  /** One column. */
  public sealed interface Column {
    String heading();

    /** Whether its cells are set flush right. */
    boolean numeric();

    /** Empty if the column has no one unit. */
    String symbol(UnitSystem units);

    /** The first cells, rounded for reading. */
    List<String> shown(int rows, UnitSystem units, boolean typeset);
  }

  /** Values of one dimension, in SI. NaN is an empty cell. */
  public record Numbers(String heading, Dimension dimension, IntToDoubleFunction si)
      implements Column {
    @Override
    public boolean numeric() {
      return true;
    }

    @Override
    public String symbol(UnitSystem units) {
      return units.unit(dimension).symbol();
    }

    /** All to the same decimal place, unless their sizes differ too much for that. */
    @Override
    public List<String> shown(int rows, UnitSystem units, boolean typeset) {
      Unit unit = units.unit(dimension);
      double[] values = IntStream.range(0, rows).mapToDouble(si).map(unit::fromSi).toArray();
      double most = 0;
      double least = Double.POSITIVE_INFINITY;
      boolean whole = dimension == Dimension.NUMBER;
      for (double value : values) {
        if (Double.isFinite(value) && value != 0) {
          most = Math.max(most, Math.abs(value));
          least = Math.min(least, Math.abs(value));
          whole &= value == Math.rint(value);
        }
      }
      boolean temperature = dimension == Dimension.TEMPERATURE;
      boolean alike = most < 1e9 && (whole || most == 0 || (most > 1e-4 && least > most / 200));
      int decimals = whole || most == 0 ? 0 : Math.max(0, 3 - (int) Math.floor(Math.log10(most)));
      List<String> cells = new ArrayList<>();
      for (double value : values) {
        if (Double.isNaN(value)) {
          cells.add("");
        } else if (temperature || alike) {
          cells.add(Text.fixed(value, temperature ? 1 : decimals));
        } else {
          boolean noise = dimension == Dimension.LENGTH && Math.abs(value) < 1e-9 * most;
          cells.add(Figures.of(noise ? 0 : value));
        }
      }
      return cells;
    }
  }

  /** Words, or quantities of mixed dimensions. */
  public record Texts(String heading, List<Text> cells, boolean numeric) implements Column {
    @Override
    public String symbol(UnitSystem units) {
      return "";
    }

    @Override
    public List<String> shown(int rows, UnitSystem units, boolean typeset) {
      return cells.stream()
          .limit(rows)
          .map(c -> typeset ? c.typeset(units) : c.plain(units))
          .toList();
    }
  }

  public Table {
    columns = List.copyOf(columns);
    flagged = Set.copyOf(flagged);
  }

  /** Without the columns that hold no number at all. */
  public List<Column> filledColumns() {
    return columns.stream()
        .filter(
            column ->
                !(column instanceof Numbers numbers)
                    || !IntStream.range(0, size).mapToDouble(numbers.si()).allMatch(Double::isNaN))
        .toList();
  }

  /** A table with one row for each item. */
  public static <T> Builder<T> of(String name, String title, List<T> rows) {
    return new Builder<>(name, title, rows.size(), rows::get);
  }

  /** A table whose rows are counted from 0, for values in arrays. */
  public static Builder<Integer> of(String name, String title, int size) {
    return new Builder<>(name, title, size, row -> row);
  }

  /** Gathers the columns, from left to right. */
  public static final class Builder<T> {
    private final String name;
    private final String title;
    private final int size;
    private final IntFunction<T> rows;
    private final List<Column> columns = new ArrayList<>();
    private final Set<Integer> flagged = new HashSet<>();

    private Builder(String name, String title, int size, IntFunction<T> rows) {
      this.name = name;
      this.title = title;
      this.size = size;
      this.rows = rows;
    }

    public Builder<T> number(String heading, Dimension dimension, ToDoubleFunction<T> si) {
      double[] values = new double[size];
      for (int row = 0; row < size; row++) {
        values[row] = si.applyAsDouble(rows.apply(row));
      }
      columns.add(new Numbers(heading, dimension, row -> values[row]));
      return this;
    }

    public Builder<T> optional(
        String heading, Dimension dimension, Function<T, OptionalDouble> si) {
      return number(heading, dimension, row -> si.apply(row).orElse(Double.NaN));
    }

    public Builder<T> words(String heading, Function<T, String> cell) {
      return text(heading, row -> Text.of(cell.apply(row)));
    }

    public Builder<T> text(String heading, Function<T, Text> cell) {
      columns.add(new Texts(heading, cells(cell), false));
      return this;
    }

    /** Numbers that the caller has rounded, each in its own way. */
    public Builder<T> rounded(String heading, Function<T, String> cell) {
      columns.add(new Texts(heading, cells(cell.andThen(Text::of)), true));
      return this;
    }

    private List<Text> cells(Function<T, Text> cell) {
      return IntStream.range(0, size).mapToObj(rows).map(cell).toList();
    }

    /** Sets these rows off on the page. A column should say in words what is wrong with them. */
    public Builder<T> flag(Predicate<T> fails) {
      IntStream.range(0, size).filter(row -> fails.test(rows.apply(row))).forEach(flagged::add);
      return this;
    }

    /** Shown in the terminal and on the page. */
    public Table inSummary() {
      return new Table(name, title, size, columns, flagged, Reach.SUMMARY_AND_PAGE);
    }

    public Table onPage() {
      return new Table(name, title, size, columns, flagged, Reach.PAGE);
    }

    public Table fileOnly() {
      return new Table(name, title, size, columns, flagged, Reach.FILE_ONLY);
    }
  }
}
