package org.isoblade.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isoblade.design.examples.ExampleFiles;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.TextFile;
import org.isoblade.report.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Write an example case with its data files; without a name, list the examples.",
    footer = {"", "Example:", "  isoblade new c3x --out vane"})
final class NewCommand implements Runnable {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "An example, or its last part.")
  private @Nullable String name;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder (default: this one).")
  private String folder = ".";

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    if (name == null) {
      list(out);
      return;
    }
    Map<String, String> texts = ExampleFiles.of(ExampleFiles.find(name));
    OutputFolder files = new OutputFolder();
    texts.forEach(
        (file, text) -> {
          Path target = Path.of(folder, file).normalize();
          if (!Files.exists(target)) {
            files.addText(file, writer -> writer.write(text));
          } else if (!TextFile.read(target).equals(text)) {
            throw new InputException(
                target.toString(),
                0,
                "this file exists and is not the example's; move it, or choose a folder with --out");
          }
        });
    files.writeTo(Path.of(folder), List.of());
    Map.Entry<String, String> first = texts.entrySet().iterator().next();
    String path = Path.of(folder, first.getKey()).normalize().toString();
    out.println("Wrote " + String.join(", ", texts.keySet()));
    out.println(
        "Next: isoblade "
            + commandFor(first.getValue())
            + " "
            + (path.contains(" ") ? '"' + path + '"' : path));
  }

  private static void list(PrintWriter out) {
    List<String> names = ExampleFiles.names();
    int width = names.stream().mapToInt(String::length).max().orElse(0);
    for (String example : names) {
      out.println(
          example
              + " ".repeat(width + 2 - example.length())
              + Examples.read(example + ".toml").title());
    }
  }

  /** The command that the example's comments show, or that one of its tables is named after. */
  static String commandFor(String example) {
    for (String pattern : List.of("isoblade (\\w+)", "(?m)^\\[(\\w+)")) {
      Matcher word = Pattern.compile(pattern).matcher(example);
      while (word.find()) {
        if (Commands.NAMES.contains(word.group(1))) {
          return word.group(1);
        }
      }
    }
    return "solve";
  }
}
