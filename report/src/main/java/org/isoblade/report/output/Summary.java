package org.isoblade.report.output;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.model.Block;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;

/** A report as the terminal shows it. Warnings are left to the caller, for standard error. */
public final class Summary {
  private static final int MOST_ROWS = 100;
  private static final int WIDTH = 100;

  private Summary() {}

  public static String of(Report report) {
    List<String> lines = new ArrayList<>();
    lines.add(report.title().isBlank() ? report.kind() : report.title());
    if (!report.facts().isEmpty()) {
      lines.add("");
    }
    int width = report.facts().stream().mapToInt(fact -> fact.label().length()).max().orElse(0);
    for (Report.Fact fact : report.facts()) {
      lines.add(
          "  " + padded(fact.label(), width, false) + "  " + fact.value().plain(report.units()));
    }
    for (Block block : report.blocks()) {
      if (block instanceof Block.Note note && note.inSummary()) {
        lines.add("");
        wrap(note.text().plain(report.units()), lines);
      } else if (block instanceof Table table
          && table.reach() == Table.Reach.SUMMARY_AND_PAGE
          && table.size() > 0) {
        lines.add("");
        lines.add(table.title());
        lines.addAll(rows(table, report.units()));
      }
    }
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      // A name must not be able to steer the terminal.
      line.stripTrailing()
          .chars()
          .forEach(c -> text.append(Character.isISOControl(c) ? ' ' : (char) c));
      text.append('\n');
    }
    return text.toString();
  }

  private static void wrap(String paragraph, List<String> lines) {
    String rest = paragraph;
    for (int cut; rest.length() > WIDTH && (cut = rest.lastIndexOf(' ', WIDTH)) > 0; ) {
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.add(rest);
  }

  private static List<String> rows(Table table, UnitSystem units) {
    int shown = Math.min(table.size(), MOST_ROWS);
    boolean hasUnits = table.filledColumns().stream().anyMatch(c -> !c.symbol(units).isEmpty());
    List<String> rows = new ArrayList<>();
    for (Table.Column column : table.filledColumns()) {
      List<String> cells = new ArrayList<>(List.of(column.heading()));
      if (hasUnits) {
        cells.add(column.symbol(units));
      }
      cells.addAll(column.shown(shown, units, false));
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      for (int row = 0; row < cells.size(); row++) {
        if (row == rows.size()) {
          rows.add("");
        }
        rows.set(row, rows.get(row) + "  " + padded(cells.get(row), width, column.numeric()));
      }
    }
    if (shown < table.size()) {
      rows.add("  and " + (table.size() - shown) + " more rows");
    }
    return rows;
  }

  private static String padded(String cell, int width, boolean right) {
    String gap = " ".repeat(width - cell.length());
    return right ? gap + cell : cell + gap;
  }
}
