package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Holds docs/files.md to the files that the commands write. */
final class FilesPage {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private FilesPage() {}

  /** Each file must have a row under its command, and the row must name a table's columns. */
  static void assertDescribes(String command, Path folder) throws IOException {
    List<String> rows = rowsFor(command);
    List<String> names = List.of(folder.toFile().list());
    assertThat(names).isNotEmpty();
    for (String name : names) {
      // The page says once that each SVG picture has a PNG twin.
      String listed = name.replaceFirst("\\.png$", ".svg");
      assertThat(names).contains(listed, name.replaceFirst("\\.svg$", ".png"));
      List<String> own = rows.stream().filter(row -> isRowOf(row, listed)).toList();
      assertThat(own).as("the row in docs/files.md for %s of %s", name, command).hasSize(1);
      // A sweep's columns depend on what it varies.
      if (name.endsWith(".csv") && !command.equals("sweep")) {
        for (String heading : headings(folder.resolve(name))) {
          assertThat(own.get(0)).contains("`" + heading.replaceFirst(" \\[.*", "") + "`");
        }
      }
    }
  }

  private static List<String> rowsFor(String command) throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/files.md"));
    return Stream.of(page.split("\n## "))
        .filter(
            section ->
                section.startsWith("Every command")
                    || section.startsWith("`" + command + "`")
                    || (command.equals("flow") && section.startsWith("`span`")))
        .flatMap(String::lines)
        .filter(line -> line.startsWith("| `"))
        .toList();
  }

  /** A row's first cell lists its files, and a star in a name stands for any text. */
  private static boolean isRowOf(String row, String file) {
    return CODE.matcher(row.substring(0, row.indexOf(" | ")))
        .results()
        .anyMatch(name -> file.matches(name.group(1).replace(".", "\\.").replace("*", ".*")));
  }

  private static List<String> headings(Path table) throws IOException {
    try (Reader text = Files.newBufferedReader(table)) {
      return CSVFormat.DEFAULT.parse(text).iterator().next().toList();
    }
  }
}
