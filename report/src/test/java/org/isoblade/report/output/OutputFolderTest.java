package org.isoblade.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.report.model.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  private static OutputFolder files(String owner, String... names) {
    OutputFolder files = new OutputFolder(owner);
    for (String name : names) {
      files.addText(name, out -> out.write("result"));
    }
    return files;
  }

  @Test
  void aRerunRemovesOnlyItsOwnUnchangedFilesThatAreNoInputs() throws IOException {
    files("solve", "page", "old", "edited", "input", "taken", "deleted").writeTo(folder, List.of());
    files("tail", "page", "taken").writeTo(folder, List.of());
    Path edited = folder.resolve("edited");
    FileTime written = Files.getLastModifiedTime(edited);
    Files.setLastModifiedTime(Files.writeString(edited, "RESULT"), written);
    Files.writeString(folder.resolve("mine"), "result");
    Files.delete(folder.resolve("deleted"));

    files("solve", "page").writeTo(folder, List.of(folder.resolve(".").resolve("input")));
    String[] kept = {Manifest.NAME, "page", "edited", "input", "taken", "mine"};
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(kept);
    // What has once been an input is the user's from then on.
    files("solve", "page").writeTo(folder, List.of());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(kept);
  }

  @Test
  void theScriptOfAWatchGoesWithTheNextReport() {
    Report report = Report.of("Blade", "Test", UnitSystem.SI).build();
    LiveReport live = new LiveReport(folder);
    live.show(report, List.of());
    live.showError("a slip", List.of());
    live.stop();
    assertThat(folder.resolve("watch.js")).exists();
    ReportFiles.write(report, folder, List.of());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(Manifest.NAME, "report.html");
  }

  @Test
  void aRerunThatFailsRemovesNothing() {
    files("solve", "page", "old").writeTo(folder, List.of());
    OutputFolder full =
        files("solve", "page")
            .add(
                "large",
                out -> {
                  throw new IOException("No space left on device");
                });
    assertThatThrownBy(() -> full.writeTo(folder, List.of())).isInstanceOf(InputException.class);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(Manifest.NAME, "page", "old");
  }

  @Test
  void aDamagedManifestRemovesNothingOutsideItsFolder() throws IOException {
    Path results = folder.resolve("results");
    Path outside = Files.writeString(folder.resolve("old"), "result");
    files("solve", "old").writeTo(results, List.of());
    Path manifest = results.resolve(Manifest.NAME);
    Files.writeString(manifest, Files.readString(manifest).replace("\told", "\t../old"));
    Files.write(manifest, new byte[] {-1, 0, '\t'}, StandardOpenOption.APPEND);
    files("solve", "page").writeTo(results, List.of());
    assertThat(outside).exists();
    assertThat(results.resolve("page")).exists();
  }

  @Test
  void theScratchOfAKilledRunGoesButNotThatOfARunningOne() throws IOException {
    Path killed = Files.createTempDirectory(folder, ".writing");
    Path running = Files.createTempDirectory(folder, ".writing");
    Path mine = Files.createDirectory(folder.resolve(".writing-notes"));
    Files.writeString(killed.resolve("field.csv"), "x,");
    Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
    Files.setLastModifiedTime(mine, FileTime.fromMillis(0));
    files("solve", "page").writeTo(folder, List.of());
    assertThat(killed).doesNotExist();
    assertThat(List.of(running, mine)).allMatch(Files::exists);
  }

  /** Is told to stop while it writes, and goes on only some time after Java has begun to exit. */
  static final class Interrupted {
    public static void main(String[] args) {
      CompletableFuture<Void> exiting = new CompletableFuture<>();
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> exiting.completeOnTimeout(null, 1, TimeUnit.SECONDS)));
      files("solve", "page")
          .add(
              "slow",
              out -> {
                System.out.println("writing");
                exiting.join();
              })
          .writeTo(Path.of(args[0]), List.of());
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there, destroy kills outright")
  void aSignalToStopLeavesWholeResultsAndNoScratch() throws Exception {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Interrupted.class.getName(),
                folder.toString())
            .start();
    assertThat(writer.inputReader().readLine()).isEqualTo("writing");
    writer.destroy();
    assertThat(writer.waitFor()).isNotZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(Manifest.NAME, "page", "slow");
  }
}
