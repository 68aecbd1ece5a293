package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real launcher and Java, in a checkout whose program only names its collectors. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
  @TempDir static Path shared;

  @BeforeAll
  static void makeTheProgram() throws IOException {
    Path source =
        Files.writeString(
            shared.resolve("Main.java"),
            """
            package org.isoblade.cli;
            public class Main {
              public static void main(String[] args) {
                java.lang.management.ManagementFactory.getGarbageCollectorMXBeans()
                    .forEach(collector -> System.out.println(collector.getName()));
              }
            }
            """);
    tool("javac", "-proc:none", "-d", shared.toString(), source.toString());
    tool("jar", "cf", shared.resolve("program.jar").toString(), "-C", shared.toString(), "org");
    Files.writeString(shared.resolve("options"), "-XX:+UseParallelGC");
    checkout(shared);
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static void checkout(Path root) throws IOException {
    for (String file :
        List.of(
            "isoblade",
            "pom.xml",
            "cli/pom.xml",
            "cli/src/launcher/Locked.java",
            "cli/src/release/lib/start.sh",
            "cli/src/release/lib/jvm.options")) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.copy(Run.ROOT.resolve(file), root.resolve(file));
    }
    for (String folder : List.of("examples", "cli/src/main", "cli/target", "target/launcher")) {
      Files.createDirectories(root.resolve(folder));
    }
    // Slow enough for a second run to arrive while it builds.
    Files.writeString(
        root.resolve("mvnw"),
        "#!/bin/sh\necho built >>builds && sleep 2 && cp \"$PROGRAM\" cli/target/isoblade.jar\n");
    assertThat(root.resolve("mvnw").toFile().setExecutable(true)).isTrue();
  }

  private static Process launch(Path root, Map<String, String> variables) throws IOException {
    ProcessBuilder launcher = new ProcessBuilder("sh", "isoblade").directory(root.toFile());
    Map<String, String> environment = launcher.environment();
    environment.keySet().removeIf(name -> name.contains("JAVA"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PROGRAM", shared.resolve("program.jar").toString());
    environment.putAll(variables);
    return launcher.redirectErrorStream(true).start();
  }

  private static List<String> printed(Process process) throws InterruptedException {
    List<String> lines = process.inputReader().lines().toList();
    assertThat(process.waitFor()).as("%s", lines).isZero();
    return lines;
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -Xmx200m, MarkSweepCompact",
    "JAVA_TOOL_OPTIONS, -Xmx200m -XX:+UseG1GC, G1 Old Generation",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=options, PS Scavenge",
    "_JAVA_OPTIONS, -XX:+UseParallelGC, PS Scavenge",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, PS Scavenge",
    "JDK_JAVA_OPTIONS, @options, PS Scavenge",
    "JAVA_OPTS, -XX:+UseParallelGC, PS Scavenge"
  })
  void theCollectorIsSerialUnlessTheUserNamesOne(String variable, String options, String collector)
      throws Exception {
    assertThat(printed(launch(shared, Map.of(variable, options)))).contains(collector);
  }

  @Test
  void runsThatStartTogetherShareOneBuildWhateverAKilledOneLeft(@TempDir Path root)
      throws Exception {
    checkout(root);
    String alive = Long.toString(ProcessHandle.current().pid());
    Files.createSymbolicLink(root.resolve("target/launcher/lock"), Path.of(alive));
    Files.writeString(root.resolve("target/launcher/build.lock"), alive);
    for (Process run : List.of(launch(root, Map.of()), launch(root, Map.of()))) {
      assertThat(printed(run)).contains("MarkSweepCompact");
    }
    assertThat(root.resolve("builds")).hasContent("built");
  }

  @Test
  void aBuildThatFailsFailsTheRunAndNotTheNext(@TempDir Path root) throws Exception {
    checkout(root);
    Process failed = launch(root, Map.of("PROGRAM", "missing"));
    assertThat(failed.inputReader().lines()).anyMatch(line -> line.contains("the build failed"));
    assertThat(failed.waitFor()).isEqualTo(1);
    assertThat(printed(launch(root, Map.of()))).contains("MarkSweepCompact");
  }
}
