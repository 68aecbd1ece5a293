package org.isoblade.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher can record the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("isoblade");
    try {
      rehearse(folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    Main.main(new String[] {"--version"});
  }

  static void rehearse(Path folder) {
    for (String example :
        List.of("exact/tube", "exact/coated-tube", "livingood-sams/two-passage", "c3x/run145")) {
      Path home = folder.resolve(example);
      String file = home.resolve(home.getFileName() + ".toml").toString();
      run("new", example, "--out", home.toString());
      run("solve", file, "--json", "--set", "grid.tolerance=1 K");
      run("sweep", file, "--json", "--spacing", "1 mm", "--vary", "gas.temperature=1400:1500:2 K");
    }
    String vane = folder.resolve("c3x/run145/run145.toml").toString();
    run("solve", vane, "--json", "--sensitivity");
    run("solve", vane, "--out", folder.resolve("results").toString());
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    if (Main.run(args, nowhere, nowhere) != 0) {
      throw new IllegalStateException("failed: " + String.join(" ", args));
    }
  }
}
