package org.isoblade.bench.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The memory of one process over many requests, no two alike in their id, values or files. */
public final class BatchMemory {
  private static final int REQUESTS = 10_000;
  private static final List<Integer> MEASURED = List.of(1000, 2000, 5000, REQUESTS);

  private final Path steady = Launched.example("run145");
  private final Path changing = Launched.example("run145");
  private final Launched batch = new Launched("batch");

  private BatchMemory() throws IOException {}

  public static void run() throws IOException {
    System.out.println("\n| requests | live heap, MB | resident, MB |\n|--:|--:|--:|");
    BatchMemory memory = new BatchMemory();
    for (int i = 1; i <= REQUESTS; i++) {
      memory.ask(i);
      if (MEASURED.contains(i)) {
        double resident = memory.resident();
        System.out.printf(
            Locale.ROOT, "| %,d | %.2f | %.0f |%n", i, memory.liveHeap() / 1e6, resident / 1e6);
      }
    }
    memory.batch.finish();
  }

  private void ask(int i) throws IOException {
    String gas = "\"gas.temperature\":\"" + (700 + 0.01 * i) + " K\"";
    switch (i % 5) {
      case 0 -> ask(i, steady, gas + ",\"passage.10.diameter\":" + (1.8 + 2e-5 * i), "result");
      case 1 ->
          ask(
              i,
              steady,
              "\"gas.h\":{\"s\":[0,90,-80],\"values\":[900,700," + i + "],\"unit\":\"W/m2K\"}",
              "result");
      case 2 -> {
        Path table = changing.resolveSibling(i + ".csv");
        Files.copy(changing.resolveSibling("run145.csv"), table);
        ask(i, changing, gas + ",\"gas.h.file\":\"" + table.getFileName() + "\"", "result");
        Files.delete(table);
      }
      case 3 -> {
        Path copy = Files.copy(changing, changing.resolveSibling(i + ".toml"));
        ask(i, copy, gas, "result");
        Files.delete(copy);
      }
      default -> ask(i, steady, "\"gas.key" + i + "\":" + i, "error");
    }
  }

  private void ask(int i, Path file, String settings, String member) throws IOException {
    batch.ask(
        "{\"id\":{\"request " + i + "\":1},\"case\":\"" + file + "\",\"set\":{" + settings + "}}",
        member);
  }

  /** In bytes, after a full collection: the last number of the histogram is its total. */
  private double liveHeap() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, Long.toString(batch.pid()), "GC.class_histogram").start();
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return Double.parseDouble(text.substring(text.lastIndexOf(' ') + 1));
  }

  private double resident() throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc", Long.toString(batch.pid()), "status")).stream()
            .filter(entry -> entry.startsWith("VmRSS:"))
            .findFirst()
            .orElseThrow();
    return 1024 * Double.parseDouble(line.replaceAll("\\D", ""));
  }
}
