package org.isoblade.profiles.formats;

import java.util.List;
import java.util.Locale;

/**
 * The CSV of Ansys CFD-Post, and of CFX's and Fluent's profiles: blocks under headings such as
 * [Name], [Data] and [Lines].
 */
public final class CfdPost {
  private CfdPost() {}

  public static boolean wrote(String text) {
    for (String line : Lines.inHeadWith("data", text)) {
      if (heading(line).equals("data")) {
        return true;
      }
    }
    return false;
  }

  /** The [Data] blocks, each under its [Name] as a comment. Lines keep their numbers. */
  public static String table(String text) {
    List<String> lines = Lines.of(text);
    String block = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String heading = heading(line);
      block = heading.isEmpty() ? block : heading;
      if (heading.isEmpty() && block.equals("name") && !bare(line).isEmpty()) {
        lines.set(i, "# " + bare(line));
      } else if (!heading.isEmpty() || !block.equals("data")) {
        lines.set(i, "");
      }
    }
    return String.join("\n", lines);
  }

  /** Empty unless the line is one. */
  private static String heading(String line) {
    String bare = line.indexOf('[') < 0 ? "" : bare(line).toLowerCase(Locale.ROOT);
    return bare.startsWith("[") && bare.indexOf(']') == bare.length() - 1
        ? bare.substring(1, bare.length() - 1).strip()
        : "";
  }

  /** A spreadsheet saves the line again with quotes and separators. */
  private static String bare(String line) {
    return line.replace('"', ' ').replace(',', ' ').replace(';', ' ').replace('\t', ' ').strip();
  }
}
