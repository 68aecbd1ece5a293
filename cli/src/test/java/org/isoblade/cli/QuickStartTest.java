package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes a start quick must change no answer. */
class QuickStartTest {
  private static String[] words(String line) {
    String[] args = line.split(" ", -1);
    args[1] = Run.example("exact/tube.toml");
    return args;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve CASE --json",
        "solve CASE --spacing 0.02 --quiet --set gas.temperature=1500K --json",
        "solve CASE --json --set gas.temperatur=1500K",
        "sweep CASE --json --vary passage.1.diameter=0.1,0.2,0.9 --vary gas.temperature=1400K,1500K",
        "sweep CASE --vary passage.1.diameter=0.8,0.9 --json --quiet",
        "sweep CASE --json --vary nothing",
        "sweep CASE --json",
        "solve CASE --json --vary passage.1.diameter=0.1",
        "solve CASE --json --quiet --quiet",
        "solve CASE --json --spacing",
        "solve CASE --out",
        "solve CASE --out a --out b"
      })
  void theOutcomeIsTheParsers(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Arguments.execute(words(line), new PrintWriter(out), new PrintWriter(err));
    assertThat(Run.of(words(line))).isEqualTo(new Run(status, out.toString(), err.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve CASE --out DIR",
        "solve CASE --json --out DIR --spacing 0.02",
        "solve CASE --out DIR --quiet",
        "sweep CASE --out DIR --vary passage.1.diameter=0.1,0.2"
      })
  void soAreTheFiles(String line, @TempDir Path folder) throws IOException {
    String[] args = words(line);
    args[List.of(args).indexOf("DIR")] = folder.toString();
    StringWriter parsed = new StringWriter();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    assertThat(Arguments.execute(args, new PrintWriter(parsed), nowhere)).isZero();
    Path checksums = folder.resolve(".isoblade-files");
    String files = Files.readString(checksums);
    Files.delete(checksums);
    StringWriter quick = new StringWriter();
    assertThat(QuickStart.ran(args, new PrintWriter(quick), nowhere)).isTrue();
    assertThat(quick).hasToString(parsed.toString());
    assertThat(checksums).hasContent(files);
  }

  @Test
  void aSweepToJsonNeedsNoParser() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    String[] args = words("sweep CASE --json --vary passage.1.diameter=0.1,0.2");
    assertThat(QuickStart.ran(args, nowhere, nowhere)).isTrue();
  }

  @Test
  void theRehearsalReachesItsLastCommand(@TempDir Path folder) {
    Rehearsal.rehearse(folder);
    assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
  }
}
