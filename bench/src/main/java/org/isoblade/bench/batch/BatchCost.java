package org.isoblade.bench.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The processor time of a request beside that of a sweep's variant, start-up included. */
public final class BatchCost {
  private static final int VARIANTS = 1000;

  private final Path file;
  private final String key;
  private final double least;
  private final double most;

  private BatchCost(String example, String key, double size) throws IOException {
    file = Launched.example(example);
    this.key = key;
    least = 0.9 * size;
    most = 1.1 * size;
  }

  public static void run() throws IOException {
    System.out.println(
        """
        | ms for each | `sweep` | `batch` | with `wall` | with h inline and `wall` | with a changed file |
        |---|--:|--:|--:|--:|--:|""");
    new BatchCost("run145", "passage.10.diameter", 1.98).print("C3X");
    new BatchCost("five-passage", "passage.#2.diameter", 0.2).print("five passages");
  }

  private void print(String name) throws IOException {
    String wall = ",\"include\":[\"wall\"]";
    String range = key + "=" + least + ":" + most + ":" + VARIANTS;
    double[] seconds = {
      new Launched("sweep", file.toString(), "--json", "--quiet", "--vary", range).finish(),
      batch("", "", false),
      batch("", wall, false),
      batch(inlineH(wall), wall, false),
      batch("", "", true)
    };
    StringBuilder row = new StringBuilder("| " + name + " |");
    for (double all : seconds) {
      row.append(String.format(Locale.ROOT, " %.1f |", 1000 * all / VARIANTS));
    }
    System.out.println(row);
  }

  /** The sweep's variants, each asked for when the last is answered. */
  private double batch(String settings, String members, boolean rewriting) throws IOException {
    String text = Files.readString(file);
    Launched batch = new Launched("batch");
    for (int i = 0; i < VARIANTS; i++) {
      if (rewriting) {
        Files.writeString(file, text + "\n# " + i);
      }
      double value = least + (most - least) * i / (VARIANTS - 1);
      batch.ask(request(",\"set\":{\"" + key + "\":" + value + settings + "}" + members), "result");
    }
    return batch.finish();
  }

  /** The case's own h, at every point of the wall, as a coupling loop would send it back. */
  private String inlineH(String include) throws IOException {
    Launched batch = new Launched("batch");
    JsonNode wall =
        new ObjectMapper().readTree(batch.ask(request(include), "result")).at("/result/wall");
    batch.finish();
    System.err.println(file.getFileName() + ": " + wall.get("x").size() + " rows of h");
    return ",\"gas.h\":{\"unit\":\"W/(m2 K)\",\"length_unit\":\"m\",\"x\":"
        + wall.get("x")
        + ",\"y\":"
        + wall.get("y")
        + ",\"values\":"
        + wall.get("h")
        + "}";
  }

  private String request(String members) {
    return "{\"case\":\"" + file + "\"" + members + "}";
  }
}
