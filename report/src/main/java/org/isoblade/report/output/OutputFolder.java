package org.isoblade.report.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoblade.profiles.InputException;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Report.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A set of files that reach their folder all together or not at all. Each is made in a scratch
 * folder first, so a failure leaves earlier results as they were.
 */
public final class OutputFolder {
  private final Map<String, Bytes> files = new LinkedHashMap<>();
  private final @Nullable String owner;

  /** Files that leave all others in the folder alone. */
  public OutputFolder() {
    owner = null;
  }

  /**
   * Files that take the place of all that the same owner wrote there before; see {@link Manifest}.
   */
  OutputFolder(String owner) {
    this.owner = owner;
  }

  public OutputFolder add(String name, Bytes content) {
    if (files.put(name, content) != null) {
      throw new IllegalArgumentException("two files are named " + name);
    }
    return this;
  }

  /** A file in UTF-8. */
  public OutputFolder addText(String name, Report.Content content) {
    return add(name, content.inUtf8());
  }

  /**
   * Writes the files, and gives their paths.
   *
   * @param inputs files that must not be replaced or removed
   * @throws InputException if one of them would be replaced, or the folder cannot be written
   */
  public List<Path> writeTo(Path folder, Collection<Path> inputs) {
    try {
      refuseClashes(folder, inputs);
      boolean existed = Files.exists(folder);
      Files.createDirectories(folder);
      try (Scratch scratch = new Scratch(folder)) {
        make(scratch.path());
        replace(folder, scratch.path(), inputs);
      } finally {
        if (!existed) {
          deleteIfEmpty(folder);
        }
      }
      Scratch.clearAbandoned(folder);
    } catch (IOException e) {
      throw failure(folder, e);
    } catch (UncheckedIOException e) {
      throw failure(folder, e.getCause() == null ? new IOException(e) : e.getCause());
    }
    return files.keySet().stream().map(folder::resolve).toList();
  }

  private void refuseClashes(Path folder, Collection<Path> inputs) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), 0, "this is a file; name a folder with --out");
    }
    for (String name : files.keySet()) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target)) {
        throw new InputException(
            target.toString(), 0, "a folder stands where a result belongs; choose another --out");
      }
      if (isAmong(target, inputs)) {
        throw new InputException(
            target.toString(), 0, "a result would replace this input; choose another --out");
      }
    }
  }

  private static boolean isAmong(Path file, Collection<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  /** On all cores. Every file is finished or failed before the scratch folder is touched again. */
  private void make(Path scratch) {
    List<Map.Entry<String, Bytes>> named = List.copyOf(files.entrySet());
    for (Optional<Throwable> failure :
        Tasks.map(
            named.size(),
            i -> make(scratch.resolve(named.get(i).getKey()), named.get(i).getValue()))) {
      if (failure.orElse(null) instanceof Error error) {
        throw error;
      }
      if (failure.isPresent()) {
        throw (RuntimeException) failure.get();
      }
    }
  }

  private static Optional<Throwable> make(Path path, Bytes content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      return Optional.of(new UncheckedIOException(e));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Optional.of(e);
    }
    return Optional.empty();
  }

  private void replace(Path folder, Path scratch, Collection<Path> inputs) throws IOException {
    List<String> names = new ArrayList<>(files.keySet());
    if (owner != null) {
      for (String name : new Manifest(folder).supersede(owner, files.keySet(), scratch)) {
        if (!isAmong(folder.resolve(name), inputs)) {
          names.add(name);
        }
      }
      names.add(Manifest.NAME);
    }
    swap(names, folder, scratch);
  }

  /** Moves each name's file out of the folder and its successor, if it has one, in; or none. */
  private static void swap(List<String> names, Path folder, Path scratch) throws IOException {
    Path earlier = Files.createDirectory(scratch.resolve(".earlier"));
    List<String> placed = new ArrayList<>();
    try {
      for (String name : names) {
        moveIfThere(name, folder, earlier);
        placed.add(name);
        moveIfThere(name, scratch, folder);
      }
    } catch (IOException e) {
      // Windows refuses to move a file that a spreadsheet holds open.
      for (String name : placed) {
        Files.deleteIfExists(folder.resolve(name));
        moveIfThere(name, earlier, folder);
      }
      throw e;
    }
  }

  private static void moveIfThere(String name, Path from, Path to) throws IOException {
    if (Files.exists(from.resolve(name), NOFOLLOW_LINKS)) {
      Files.move(from.resolve(name), to.resolve(name), ATOMIC_MOVE);
    }
  }

  private static void deleteIfEmpty(Path folder) throws IOException {
    try (Stream<Path> held = Files.list(folder)) {
      if (held.findAny().isEmpty()) {
        Files.delete(folder);
      }
    }
  }

  private static InputException failure(Path folder, IOException e) {
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    reason = e instanceof AccessDeniedException ? "permission denied" : reason;
    return new InputException(
        folder.toString(),
        0,
        "the results cannot be written"
            + (reason == null ? "" : " (" + reason + ")")
            + "; close any program that holds them, or choose another --out");
  }
}
