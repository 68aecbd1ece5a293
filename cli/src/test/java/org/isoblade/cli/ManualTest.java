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
import java.util.Locale;
import java.util.regex.MatchResult;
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

/** Runs what the manual and the examples show, and follows the manual's links. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```(\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Pattern PROMPT = Pattern.compile("(?m)^#.*?isoblade (\\w+) \\S+\\.toml$");
  private static final Pattern LINK =
      Pattern.compile("(?:\\]\\(|src=\")([^)\"#:]*)(?:#([^)]*))?[)\"]");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/modern-blade.md",
        "docs/studies.md",
        "docs/design-changes.md",
        "docs/library.md",
        "docs/test-data.md"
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
        default -> {
          for (String line : text.lines().toList()) {
            runCommand(line);
          }
        }
      }
    }
    assertThat(ran).isPositive();
  }

  /** As if the folder were the working directory, with the examples in it. */
  private void runCommand(String line) throws IOException {
    List<String> words = new ArrayList<>();
    WORD.matcher(line)
        .results()
        .forEach(word -> words.add(word.group(word.group(1) != null ? 1 : 2)));
    assertThat(words.remove(0)).endsWith("isoblade");
    Path out = folder;
    boolean writesResults = !words.get(0).equals("new");
    if (writesResults) {
      Path file = (words.get(1).startsWith("examples/") ? Run.ROOT : folder).resolve(words.get(1));
      words.set(1, file.toString());
      out = folder.resolve(file.getFileName().toString().replace(".toml", "-results"));
      int flag = words.indexOf("--out");
      if (flag >= 0) {
        out = folder.resolve(words.get(flag + 1));
        words.subList(flag, flag + 2).clear();
      }
      assertThat(out).as("%s would overwrite an earlier step's results", line).doesNotExist();
    }
    words.addAll(List.of("--out", out.toString()));
    Run run = Run.of(words.toArray(String[]::new));
    assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
    assertThat(run.err()).as(line).doesNotContain("warning");
    assertThat(run.out()).isNotBlank();
    if (writesResults) {
      FilesPage.assertDescribes(words.get(0), out);
    }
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
      FilesPage.assertDescribes(command, out);
    }
  }

  @Test
  void everyLinkLeadsToAFileAndEveryAnchorToAHeading() throws IOException {
    assertLinksResolve(Run.ROOT.resolve("README.md"));
    assertLinksResolveUnder(Run.ROOT.resolve("docs"));
    assertLinksResolveUnder(Run.ROOT.resolve("examples"));
  }

  /** An example's note on its sources is copied out of the tree, where its links must hold too. */
  @ParameterizedTest
  @MethodSource("examples")
  void whatNewWritesHasNoDeadLink(String name) throws IOException {
    assertThat(Run.of("new", name, "--out", folder.toString()).status()).isZero();
    assertLinksResolveUnder(folder);
  }

  private static void assertLinksResolveUnder(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        assertLinksResolve(page);
      }
    }
  }

  private static void assertLinksResolve(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("%s in %s", link.group(), page).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
      }
    }
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).replaceAll("");
  }
}
