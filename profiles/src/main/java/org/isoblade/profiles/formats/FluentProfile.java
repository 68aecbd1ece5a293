package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.isoblade.profiles.InputException;

/** Fluent's boundary profiles: {@code ((name point 3) (x 1 2 3) (y …) …)}, always in SI. */
public final class FluentProfile {
  private static final List<String> COORDINATES = List.of("x", "y", "z");

  private final StringTokenizer tokens;
  private int line = 1;
  private int cells;

  /** Profiles with the same fields make one sheet. */
  private final Map<List<String>, Sheet> sheets = new LinkedHashMap<>();

  private FluentProfile(String text) {
    tokens = new StringTokenizer(text, "() \t\n", true);
  }

  public static boolean wrote(String text) {
    String start = Lines.head(text).stripLeading();
    return start.startsWith("(")
        && start.substring(1).stripLeading().startsWith("(")
        && !start.contains("xy/key/label");
  }

  public static List<Sheet> sheets(String text) {
    FluentProfile file = new FluentProfile(text);
    for (String token = file.next(); !token.isEmpty(); token = file.next()) {
      file.expectOpening(token);
      file.readProfile();
    }
    return List.copyOf(file.sheets.values());
  }

  private void readProfile() {
    expectOpening(next());
    int start = line;
    List<String> head = list(new ArrayList<>());
    long size = size(head);
    List<String> names = new ArrayList<>();
    List<List<String>> fields = new ArrayList<>();
    // A row is spread over the file, so it takes its line from the last field.
    List<Integer> lines = new ArrayList<>();
    for (String token = next(); !token.equals(")"); token = next()) {
      expectOpening(token);
      String name = next();
      int first = line;
      lines.clear();
      fields.add(list(lines));
      if (lines.size() != size) {
        throw Lines.fault(
            first,
            "this field has "
                + lines.size()
                + " values, and its profile "
                + size
                + " points; write the profile again");
      }
      names.add(COORDINATES.contains(name) ? name + " [m]" : name);
    }
    List<Sheet.Row> rows =
        sheets.computeIfAbsent(names, key -> new Sheet(head.get(0), new ArrayList<>())).rows();
    rows.add(Sheet.Row.caption(start, head.get(0)));
    rows.add(new Sheet.Row(start, names));
    for (int i = 0; i < lines.size(); i++) {
      int row = i;
      rows.add(new Sheet.Row(lines.get(i), fields.stream().map(field -> field.get(row)).toList()));
    }
  }

  /** The head is a name, perhaps a type, and the count; a mesh has two counts. */
  private long size(List<String> head) {
    String type = head.size() > 2 ? head.get(1) : "point";
    if (List.of("radial", "axial", "transient").contains(type)) {
      throw Lines.fault(
          line,
          "this is a Fluent profile of the type "
              + type
              + ", which has no places on a wall; write a profile of the wall itself");
    }
    long size = head.size() < 2 ? -1 : Lines.count(head.get(head.size() - 1));
    size *= type.equals("mesh") ? Math.max(0, Lines.count(head.get(head.size() - 2))) : 1;
    if (size <= 0) {
      throw Lines.fault(line, "this Fluent profile counts no points; write it again");
    }
    Sheet.refuseIfLarge(size, 0);
    return size;
  }

  /** The words up to the closing bracket, each of whose lines is added to the list. */
  private List<String> list(List<Integer> lines) {
    List<String> words = new ArrayList<>();
    for (String token = next(); !token.equals(")"); token = next()) {
      if (token.isEmpty() || token.equals("(")) {
        throw unpaired();
      }
      Sheet.refuseIfLarge(0, ++cells);
      words.add(token);
      lines.add(line);
    }
    return words;
  }

  private void expectOpening(String token) {
    if (!token.equals("(")) {
      throw unpaired();
    }
  }

  private InputException unpaired() {
    return Lines.fault(
        line, "the brackets of this Fluent profile do not pair up; copy or write it again");
  }

  /** Empty at the end of the text. */
  private String next() {
    while (tokens.hasMoreTokens()) {
      String token = tokens.nextToken();
      line += token.equals("\n") ? 1 : 0;
      if (!token.isBlank()) {
        return token;
      }
    }
    return "";
  }
}
