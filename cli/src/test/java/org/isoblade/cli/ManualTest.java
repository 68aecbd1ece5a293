package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.isoblade.design.examples.ExampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual and the examples show. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```(\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Pattern PROMPT = Pattern.compile("(?m)^#.*?isoblade (\\w+) \\S+\\.toml$");
  private static final Pattern LINK =
      Pattern.compile("(?:\\]\\(|src=\")([^)\"#:]+)(?:#[^)]*)?[)\"]");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/studies.md",
        "docs/design-changes.md",
        "docs/library.md"
      })
  void thePagesCasesCommandsAndJavaRunInOrder(String page) throws Exception {
    int ran = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(Run.ROOT.resolve(page)));
        block.find();
        ran++) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "toml" ->
            Files.writeString(folder.resolve(text.substring(2, text.indexOf('\n'))), text);
        case "java" -> runJava(text);
        default -> text.lines().forEach(this::runCommand);
      }
    }
    assertThat(ran).isPositive();
  }

  /** As if the folder were the working directory, with the examples in it. */
  private void runCommand(String line) {
    List<String> words = new ArrayList<>();
    WORD.matcher(line)
        .results()
        .forEach(word -> words.add(word.group(word.group(1) != null ? 1 : 2)));
    assertThat(words.remove(0)).endsWith("isoblade");
    Path out = folder;
    if (!words.get(0).equals("new")) {
      Path file = (words.get(1).startsWith("examples/") ? Run.ROOT : folder).resolve(words.get(1));
      words.set(1, file.toString());
      out = folder.resolve(file.getFileName().toString().replace(".toml", "-results"));
    }
    words.addAll(List.of("--out", out.toString()));
    Run run = Run.of(words.toArray(String[]::new));
    assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
    assertThat(run.err()).as(line).doesNotContain("warning");
    assertThat(run.out()).isNotBlank();
  }

  private void runJava(String statements) throws Exception {
    Path source = folder.resolve("Snippet.java");
    Files.writeString(
        source,
        """
        import java.nio.file.Path;
        import java.util.List;
        import org.isoblade.design.*;
        import org.isoblade.report.Reports;
        public class Snippet {
          public static void run(Path root, Path here) {
        """
            + statements
                .replace("Path.of(\"examples", "root.resolve(\"examples")
                .replace("Path.of(", "here.resolve(")
            + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", source.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Snippet")
          .getMethod("run", Path.class, Path.class)
          .invoke(null, Run.ROOT, folder);
    }
  }

  static List<String> examples() {
    return ExampleFiles.names();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleRunsByTheCommandsThatItNames(String name) throws IOException {
    String file = Run.example(name + ".toml");
    String text = Files.readString(Path.of(file));
    List<String> commands = PROMPT.matcher(text).results().map(found -> found.group(1)).toList();
    for (String command : commands.isEmpty() ? List.of("solve") : commands) {
      Path out = folder.resolve(command);
      List<String> words =
          new ArrayList<>(List.of(command, file, "--json", "--out", out.toString()));
      if (text.contains("[outline") && text.contains("[span]")) {
        words.addAll(List.of("--spacing", "0.5 mm"));
      }
      assertThat(Run.of(words.toArray(String[]::new)).json().get("format").asInt()).isEqualTo(1);
      for (String kind : List.of("html", "svg", "png", "csv", "json")) {
        assertThat(out).isDirectoryContaining("glob:**." + kind);
      }
      assertThat(Files.readString(out.resolve("report.html"))).doesNotContain(">NaN", " NaN ");
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(docs, Stream.of(Run.ROOT.resolve("README.md"))).toList()) {
        if (page.toString().endsWith(".md")) {
          LINK.matcher(Files.readString(page))
              .results()
              .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        }
      }
    }
  }
}
