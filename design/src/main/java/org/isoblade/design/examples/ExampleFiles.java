package org.isoblade.design.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoblade.design.errors.Spelling;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.TextFile;

/** An example with the files that it names, gathered so that they can stand in one folder. */
public final class ExampleFiles {
  private static final Pattern QUOTED_FILE = Pattern.compile("\"([\\w./-]+\\.[a-z]+)\"");

  private ExampleFiles() {}

  /** The names of all examples, such as "c3x/run145", sorted. */
  public static List<String> names() {
    try (Stream<Path> paths = Files.walk(Examples.root())) {
      return paths
          .map(path -> Examples.root().relativize(path).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".toml"))
          .map(name -> name.substring(0, name.length() - ".toml".length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The full name of the one example that has this name, or this as its last part or folder. */
  public static String find(String typed) {
    String name =
        typed.endsWith(".toml") ? typed.substring(0, typed.length() - ".toml".length()) : typed;
    List<String> all = names();
    List<String> found = all.stream().filter(full -> ("/" + full).endsWith("/" + name)).toList();
    found =
        found.isEmpty() ? all.stream().filter(full -> full.startsWith(name + "/")).toList() : found;
    if (found.size() == 1 || all.contains(name)) {
      return all.contains(name) ? name : found.get(0);
    }
    List<String> words =
        new ArrayList<>(
            all.stream().map(full -> full.substring(full.lastIndexOf('/') + 1)).toList());
    throw new InputException(
        found.isEmpty()
            ? "there is no example \"" + name + "\"; " + Spelling.advice(name, words)
            : "\"" + name + "\" could be any of " + String.join(", ", found) + "; name one");
  }

  /** The texts by file name, the case first. Data come with the note that credits them. */
  public static Map<String, String> of(String fullName) {
    Map<String, String> files = new LinkedHashMap<>();
    gather(Examples.root().resolve(fullName + ".toml"), files);
    return files;
  }

  private static void gather(Path file, Map<String, String> files) {
    String name = String.valueOf(file.getFileName());
    String text = TextFile.read(file);
    if (files.putIfAbsent(name, text) != null) {
      return;
    }
    Path credit = file.resolveSibling("README.md");
    if (name.endsWith(".toml")) {
      files.put(
          name,
          QUOTED_FILE
              .matcher(text)
              .replaceAll(match -> Matcher.quoteReplacement(beside(file, match.group(1), files))));
    } else if (Files.exists(credit) && credit.getParent() != null) {
      files.put(credit.getParent().getFileName() + "-sources.md", TextFile.read(credit));
    }
  }

  private static String beside(Path file, String quoted, Map<String, String> files) {
    Path named = file.resolveSibling(quoted).normalize();
    if (!Files.isRegularFile(named)) {
      return '"' + quoted + '"';
    }
    gather(named, files);
    return "\"" + named.getFileName() + "\"";
  }
}
