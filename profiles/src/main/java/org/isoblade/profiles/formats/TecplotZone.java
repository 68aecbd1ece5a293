package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoblade.profiles.InputException;

/** One zone of a Tecplot file: ordered or of finite elements, packed by point or by block. */
final class TecplotZone {
  private static final Pattern SETTING =
      Pattern.compile("\\b([A-Za-z]++)\\s*+=\\s*+(\"[^\"]*+\"?|\\([^)]*+\\)?|[^\\s,]++)");
  private static final Pattern CENTRED =
      Pattern.compile("\\[([^\\[\\]]*+)]\\s*+=\\s*+CELLCENTERED");

  private final int line;
  private final List<String> variables;
  private final Map<String, String> settings = new HashMap<>();
  private final boolean[] centred;
  private final boolean ofElements;

  /** Zero if the zone does not count them. */
  private final int nodes;

  private final int cells;
  private final long needed;
  private final List<String> values = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  TecplotZone(int line, String record, List<String> variables) {
    this.line = line;
    this.variables = List.copyOf(variables);
    for (Matcher setting = SETTING.matcher(record); setting.find(); ) {
      settings.put(setting.group(1).toUpperCase(Locale.ROOT), setting.group(2).replace("\"", ""));
    }
    if (!setting("VARSHARELIST", "PASSIVEVARLIST", "D").isEmpty()) {
      throw fault(
          "shares or leaves out variables; write the file with every variable in each zone");
    }
    ofElements = setting("ZONETYPE", "F").startsWith("FE") || !setting("ET").isEmpty();
    double ordered = (double) count(0, "I") * count(1, "J") * count(1, "K");
    Sheet.refuseIfLarge(ofElements ? count(0, "N", "NODES", "I") : (long) ordered, 0);
    nodes = ofElements ? count(0, "N", "NODES", "I") : (int) ordered;
    cells = ofElements ? count(0, "E", "ELEMENTS", "J") : Math.max(0, nodes - 1);
    centred = new boolean[variables.size()];
    for (Matcher set = CENTRED.matcher(setting("VARLOCATION")); set.find(); ) {
      Lines.words(set.group(1)).forEach(this::markCentred);
    }
    needed = IntStream.range(0, centred.length).mapToLong(v -> centred[v] ? cells : nodes).sum();
    Sheet.refuseIfLarge(0, needed);
  }

  private String setting(String... names) {
    for (String name : names) {
      if (settings.containsKey(name)) {
        return settings.get(name).toUpperCase(Locale.ROOT);
      }
    }
    return "";
  }

  private int count(int otherwise, String... names) {
    int count = setting(names).isEmpty() ? otherwise : Lines.count(setting(names));
    if (count < 0) {
      throw fault("has an " + names[0] + " that is no count; correct it");
    }
    return count;
  }

  /** One variable's number, or a range of them such as 3-5. */
  private void markCentred(String range) {
    int dash = range.indexOf('-');
    int last = Math.min(centred.length, Lines.count(range.substring(dash + 1)));
    for (int v = Math.max(1, Lines.count(dash < 0 ? range : range.substring(0, dash)));
        v <= last;
        v++) {
      centred[v - 1] = true;
    }
  }

  boolean isFull() {
    return nodes > 0 && values.size() >= needed;
  }

  /** Gives the count of values added. A word such as 3*0.5 stands for three. */
  int add(int line, List<String> words) {
    int before = values.size();
    for (String word : words) {
      int star = word.indexOf('*');
      int repeats = star < 0 ? 1 : Lines.count(word.substring(0, star));
      Sheet.refuseIfLarge(0, (long) values.size() + repeats);
      for (int i = 0; i < Math.max(1, repeats); i++) {
        values.add(repeats < 1 ? word : word.substring(star + 1));
        lines.add(line);
      }
    }
    return values.size() - before;
  }

  void addRows(List<Sheet.Row> atNodes, List<Sheet.Row> atCells) {
    int width = variables.size();
    boolean hasCentred = IntStream.range(0, width).anyMatch(v -> centred[v]);
    String packing = setting("DATAPACKING", "F");
    // Unless it is stated, the packing is by point in old files and by block in new ones.
    boolean block =
        hasCentred
            || packing.endsWith("BLOCK")
            || (packing.isEmpty() && nodes > 0 && brokenRow(nodes) >= 0 && lineWidth() != width);
    int rows = block || ofElements ? nodes : values.size() / width;
    if (!block && packing.isEmpty() && brokenRow(rows) >= 0) {
      throw Lines.fault(
          brokenRow(rows),
          "this row does not hold the " + width + " VARIABLES; give every one a value");
    }
    if (values.size() < needed
        || (rows == 0 && !values.isEmpty())
        || (!ofElements && values.size() != (block ? needed : (long) rows * width))) {
      throw fault(
          "holds "
              + values.size()
              + " values, which do not fit its size and its "
              + width
              + " VARIABLES; check that the file is whole, and the zone's I or N");
    }
    int[] starts = new int[width];
    for (int v = 1; v < width; v++) {
      starts[v] = block ? starts[v - 1] + (centred[v - 1] ? cells : rows) : v;
    }
    List<Integer> nodal = IntStream.range(0, width).filter(v -> !centred[v]).boxed().toList();
    begin(atNodes, nodal.stream().map(variables::get).toList());
    for (int row = 0; row < rows && !nodal.isEmpty(); row++) {
      int offset = block ? row : row * width;
      atNodes.add(
          new Sheet.Row(
              lines.get(starts[nodal.get(nodal.size() - 1)] + offset),
              nodal.stream().map(v -> values.get(starts[v] + offset)).toList()));
    }
    if (hasCentred) {
      addCells(atCells, starts);
    }
  }

  private void begin(List<Sheet.Row> sheet, List<String> names) {
    sheet.add(Sheet.Row.caption(line, settings.getOrDefault("T", "zone on line " + line)));
    sheet.add(new Sheet.Row(line, names));
  }

  /** The line of the first row that ends in the middle of a line; −1 if none does. */
  private int brokenRow(int rows) {
    long width = variables.size();
    for (int next = (int) width; next <= rows * width && next < lines.size(); next += (int) width) {
      if (lines.get(next).equals(lines.get(next - 1))) {
        return lines.get(next - (int) width);
      }
    }
    return -1;
  }

  /** How many values the first line holds. */
  private int lineWidth() {
    return lines.lastIndexOf(lines.get(0)) + 1;
  }

  /** A cell's centre is the mean of its nodes. */
  private void addCells(List<Sheet.Row> sheet, int[] starts) {
    int listed = values.size() - (int) needed;
    int corners = ofElements && cells > 0 ? listed / cells : 2;
    boolean known =
        ofElements
            ? corners >= 2 && corners <= 8 && listed == corners * cells
            : nodes == count(0, "I");
    if (!known) {
      throw fault(
          "has cell-centred values whose cells are not known; write the values at the nodes");
    }
    begin(sheet, variables);
    for (int cell = 0; cell < cells; cell++) {
      List<String> row = new ArrayList<>();
      int rowLine = line;
      for (int v = 0; v < centred.length; v++) {
        rowLine = centred[v] ? lines.get(starts[v] + cell) : rowLine;
        row.add(centred[v] ? values.get(starts[v] + cell) : mean(starts[v], cell, corners));
      }
      Sheet.refuseIfLarge(sheet.size(), (long) sheet.size() * row.size());
      sheet.add(new Sheet.Row(rowLine, row));
    }
  }

  private String mean(int start, int cell, int corners) {
    double sum = 0;
    for (int corner = 0; corner < corners; corner++) {
      int node =
          ofElements
              ? Lines.count(values.get((int) needed + cell * corners + corner)) - 1
              : cell + corner;
      if (node < 0 || node >= nodes) {
        throw fault("has an element with a node that it lacks; write the file again");
      }
      sum += Lines.number(values.get(start + node));
    }
    return Double.toString(sum / corners);
  }

  private InputException fault(String message) {
    return Lines.fault(line, "this Tecplot zone " + message);
  }
}
