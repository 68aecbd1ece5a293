package org.isoblade.design.toml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.TextFile;

/** A case file as written, with any overrides: valid TOML, but not yet checked as a case. */
public final class Document {
  private static final int FORMAT = 1;

  private final Path file;
  private final Node.Table root;

  /** Shared by all variants, which also share what was read from these files. */
  private final Set<Path> inputs;

  private final String command;
  private final List<KeyOverride> overrides;

  private Document(
      Path file, Node.Table root, Set<Path> inputs, String command, List<KeyOverride> overrides) {
    this.command = command;
    this.overrides = overrides;
    this.file = file;
    this.root = root;
    this.inputs = inputs;
  }

  public static Document read(Path file) {
    return parse(TextFile.read(file), file);
  }

  /** As if the text stood in the given file, against whose folder its paths are resolved. */
  public static Document parse(String text, Path file) {
    Document document =
        new Document(
            file,
            TomlReader.read(text, file.toString(), true),
            new CopyOnWriteArraySet<>(List.of(file)),
            "",
            List.of());
    Value format = document.root().find("format");
    if (format != null && format.number() != FORMAT) {
      throw format.error("is not one that this release reads; it reads format " + FORMAT);
    }
    return document;
  }

  /** With a dotted key set to a value as typed: a number, a quantity, a word, or TOML. */
  public Document with(String key, String value) {
    KeyOverride override = new KeyOverride(key, value);
    List<KeyOverride> more = new ArrayList<>(overrides);
    more.add(override);
    return new Document(file, override.applyTo(root), inputs, command, List.copyOf(more));
  }

  public Document without(String key) {
    return new Document(file, new KeyOverride(key, null).applyTo(root), inputs, command, overrides);
  }

  /** The tree that the text would give after the same changes, but without their lines. */
  public Document with(List<Change> changes) {
    Node.Table changed = root;
    for (Change change : changes) {
      changed = KeyOverride.apply(change, changed);
    }
    return new Document(file, changed, inputs, command, overrides);
  }

  /** For one command, which is to warn of each later override that it does not read. */
  public Document readBy(String command) {
    return new Document(file, root, inputs, command, List.of());
  }

  /** The command named in {@link #readBy}; empty if there is none. */
  public String command() {
    return command;
  }

  /** The overrides made since {@link #readBy}, in order. */
  public List<KeyOverride> overrides() {
    return overrides;
  }

  /** Whether no later override has replaced this one. */
  public boolean keeps(KeyOverride override) {
    return override.isIn(root);
  }

  /** A study's argument, to be read like a value of this case: bare lengths are in its unit. */
  public Value argument(String name, String typed) {
    return with(name, typed).root().get(name);
  }

  public Path file() {
    return file;
  }

  /** The case file and each data file read through it so far. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  public Value root() {
    return new Value(this, root, "");
  }

  public String toToml() {
    return TomlWriter.write(root);
  }

  /** As TOML for a file in another folder, from which its data files are still found. */
  public String toToml(Path folder) {
    return TomlWriter.write((Node.Table) relocated(root, "", folder.toAbsolutePath().normalize()));
  }

  private Node relocated(Node node, String key, Path folder) {
    if (node instanceof Node.Table table) {
      Map<String, Node> entries = new LinkedHashMap<>(table.entries);
      entries.replaceAll((name, value) -> relocated(value, name, folder));
      return new Node.Table(node.file, node.line, entries);
    }
    if (node instanceof Node.Sequence sequence) {
      return new Node.Sequence(
          node.file,
          node.line,
          sequence.items.stream().map(item -> relocated(item, key, folder)).toList());
    }
    if (node instanceof Node.Text name && key.equals("file")) {
      Path data = dataFile(name.value).toAbsolutePath().normalize();
      boolean reachable = Objects.equals(data.getRoot(), folder.getRoot());
      return new Node.Text(
          node.file,
          node.line,
          (reachable ? folder.relativize(data) : data).toString().replace('\\', '/'));
    }
    return node;
  }

  /** Changes with the case, with any file in {@link #inputs}, and with the given text. */
  public String fingerprint(String more) {
    CRC32C first = new CRC32C();
    CRC32 second = new CRC32();
    List<byte[]> parts =
        new ArrayList<>(List.of((toToml() + more).getBytes(StandardCharsets.UTF_8)));
    for (Path input : inputs) {
      try {
        parts.add(Files.readAllBytes(input));
      } catch (IOException e) {
        // A missing file is a state of its own.
        parts.add(new byte[1]);
      }
    }
    for (byte[] part : parts) {
      first.update(part);
      second.update(part);
    }
    return Long.toHexString(first.getValue() << 32 | second.getValue());
  }

  Path dataFile(String name) {
    try {
      Path path = file.resolveSibling(name.replace('\\', '/'));
      inputs.add(path);
      return path;
    } catch (InvalidPathException e) {
      throw new InputException("is not a file name; correct it");
    }
  }
}
