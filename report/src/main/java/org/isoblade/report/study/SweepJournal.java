package org.isoblade.report.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isoblade.profiles.InputException;

/**
 * The variants that a sweep has finished, a line each, so that it can resume and so that shards can
 * be joined. Its files are named for the sweep's fingerprint: those of another case, other data or
 * other values are never read.
 */
public final class SweepJournal {
  private final Path folder;
  private final String prefix;
  private final Path own;

  /** Each shard writes a file of its own, named by {@code part}, and reads them all. */
  public SweepJournal(Path folder, String fingerprint, String part) {
    this.folder = folder;
    prefix = "sweep-" + fingerprint + "-";
    own = folder.resolve(prefix + part + ".journal");
  }

  /** By index. */
  public Map<Integer, SweepRow> read() {
    Map<Integer, SweepRow> rows = new TreeMap<>();
    try {
      for (Path file : files()) {
        for (String line : Files.readAllLines(file, ISO_8859_1)) {
          String[] parts = line.split(" ", 2);
          if (parts.length == 2 && parts[0].matches("\\d{1,9}")) {
            SweepRow row = new SweepRow(Integer.parseInt(parts[0]), parts[1]);
            if (row.isWhole()) {
              rows.put(row.index(), row);
            }
          }
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return rows;
  }

  public synchronized void append(SweepRow row) {
    try {
      Files.createDirectories(folder);
      // The line break comes first, to close a line that an interruption cut short.
      Files.writeString(
          own,
          "\n" + row.index() + " " + row.json(),
          UTF_8,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Once the whole sweep's results are written. */
  public void delete() {
    try {
      for (Path file : files()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, prefix + "*.journal")) {
        found.forEach(files::add);
      }
    }
    return files;
  }

  private InputException failure(IOException e) {
    return new InputException(
        folder.toString(),
        0,
        "the sweep's journal cannot be kept here (" + e.getMessage() + "); choose another --out");
  }
}
