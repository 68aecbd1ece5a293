package org.isoblade.bench.peer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One whole process: how long it took, and its largest true error. A failure's is infinite. */
record Timed(
    Configuration configuration, int variants, double seconds, double error, int unknowns) {
  record Finished(double seconds, String output) {}

  double each() {
    return seconds / variants;
  }

  /** A sweep is held to one core, compiler threads and all, where the system can do that. */
  static Timed run(Converged converged, Configuration configuration, int variants) {
    List<String> command = new ArrayList<>(configuration.command(variants));
    if (variants > 1 && Files.isExecutable(Path.of("/usr/bin/taskset"))) {
      command.addAll(0, List.of("taskset", "-c", "0"));
    }
    Finished finished = process(command);
    List<Answer> answers = configuration.parse(finished.output);
    return answers.size() == variants
        ? new Timed(
            configuration,
            variants,
            finished.seconds,
            converged.error(answers),
            answers.get(variants / 2).unknowns())
        : new Timed(configuration, variants, finished.seconds, Double.POSITIVE_INFINITY, 0);
  }

  static Finished process(List<String> command) {
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      byte[] output = process.getInputStream().readAllBytes();
      process.waitFor();
      return new Finished(
          (System.nanoTime() - start) / 1e9, new String(output, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
