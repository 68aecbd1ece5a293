package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tecplot's ASCII data files, read after its Data Format Guide: VARIABLES, then any zones. */
public final class Tecplot {
  /** Records that are passed over, with the numbers that belong to them. */
  private static final List<String> OTHER_RECORDS =
      List.of(
          "TEXT", "GEOMETRY", "CUSTOMLABELS", "DATASETAUXDATA", "VARAUXDATA", "TITLE", "FILETYPE");

  private final List<String> lines;
  private final List<String> variables = new ArrayList<>();
  private final List<Sheet.Row> atNodes = new ArrayList<>();
  private final List<Sheet.Row> atCells = new ArrayList<>();
  private int at;
  private long values;

  private Tecplot(String text) {
    lines = Lines.of(text);
  }

  public static boolean wrote(String text) {
    for (String line : Lines.inHeadWith("variables", text)) {
      if (keyword(line).equals("VARIABLES") && line.contains("=")) {
        return true;
      }
    }
    return false;
  }

  /** The values at the nodes; then, if some are given for the cells, all at the cells' centres. */
  public static List<Sheet> sheets(String text) {
    Tecplot file = new Tecplot(text);
    file.read();
    Sheet nodes = new Sheet("nodes", file.atNodes);
    return file.atCells.isEmpty()
        ? List.of(nodes)
        : List.of(nodes, new Sheet("cells", file.atCells));
  }

  private void read() {
    boolean ofOtherRecord = true;
    while (at < lines.size()) {
      String keyword = keyword(lines.get(at));
      if (keyword.equals("VARIABLES")) {
        readVariables();
        ofOtherRecord = false;
      } else if (!variables.isEmpty()
          && (keyword.equals("ZONE") || (isData(lines.get(at)) && !ofOtherRecord))) {
        readZone();
        ofOtherRecord = false;
      } else {
        ofOtherRecord |= keyword.equals("TEXT") || keyword.equals("GEOMETRY");
        at++;
      }
    }
  }

  private void readVariables() {
    int first = at + 1;
    String record = record();
    List<String> names = new ArrayList<>();
    Matcher name =
        Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|[^\\s,\"]++")
            .matcher(record.substring(record.indexOf('=') + 1));
    while (name.find()) {
      String word = name.group(name.group(1) != null ? 1 : name.group(2) != null ? 2 : 0).strip();
      // Without quotes, a unit comes apart from its name.
      boolean unit = !names.isEmpty() && "[(".indexOf(name.group().charAt(0)) >= 0;
      names.add(unit ? names.remove(names.size() - 1) + " " + word : word);
      Sheet.refuseIfLarge(0, 1000L * names.size());
    }
    if (names.size() < 2 || !(variables.isEmpty() || variables.equals(names))) {
      throw Lines.fault(
          first,
          names.size() < 2
              ? "VARIABLES names fewer than two; name each column, as in VARIABLES = \"x\" \"y\" \"h\""
              : "a second table with other columns starts here; give each its own file");
    }
    variables.clear();
    variables.addAll(names);
  }

  /** A record's words run on over lines, as far as its numbers or the next record. */
  private String record() {
    StringBuilder record = new StringBuilder(lines.get(at++));
    for (; at < lines.size() && !isData(lines.get(at)) && !startsRecord(lines.get(at)); at++) {
      record.append(' ').append(isComment(lines.get(at)) ? "" : lines.get(at));
    }
    return record.toString();
  }

  private void readZone() {
    int first = at + 1;
    values += variables.size();
    Sheet.refuseIfLarge(0, values);
    TecplotZone zone = new TecplotZone(first, isData(lines.get(at)) ? "" : record(), variables);
    for (; at < lines.size() && !startsRecord(lines.get(at)); at++) {
      String line = lines.get(at);
      if (!isData(line) && !isComment(line) && !line.isBlank() && zone.isFull()) {
        break;
      }
      int remark = line.indexOf('#');
      values += zone.add(at + 1, Lines.words(remark < 0 ? line : line.substring(0, remark)));
      Sheet.refuseIfLarge(0, values);
    }
    zone.addRows(atNodes, atCells);
  }

  private static boolean startsRecord(String line) {
    String keyword = keyword(line);
    return keyword.equals("ZONE") || keyword.equals("VARIABLES") || OTHER_RECORDS.contains(keyword);
  }

  private static String keyword(String line) {
    String start = line.stripLeading();
    int end = 0;
    while (end < start.length() && Character.isLetter(start.charAt(end))) {
      end++;
    }
    return start.substring(0, end).toUpperCase(Locale.ROOT);
  }

  private static boolean isData(String line) {
    return Lines.startsLikeANumber(line.stripLeading());
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#");
  }
}
