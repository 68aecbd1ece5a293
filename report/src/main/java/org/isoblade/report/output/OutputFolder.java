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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoblade.profiles.InputException;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Report.Bytes;

/**
 * A set of files that reach their folder all together or not at all. Each is made in a scratch
 * folder first, so a failure leaves earlier results as they were. Other files are left alone.
 */
public final class OutputFolder {
  private final Map<String, Bytes> files = new LinkedHashMap<>();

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
   * @param inputs files that must not be replaced
   * @throws InputException if one of them would be, or the folder cannot be written
   */
  public List<Path> writeTo(Path folder, Collection<Path> inputs) {
    try {
      refuseClashes(folder, inputs);
      boolean existed = Files.exists(folder);
      Files.createDirectories(folder);
      Path scratch = Files.createTempDirectory(folder, ".writing");
      boolean done = false;
      try {
        make(scratch);
        replace(folder, scratch);
        done = true;
      } finally {
        delete(done || existed ? scratch : folder);
      }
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
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new InputException(
              target.toString(), 0, "a result would replace this input; choose another --out");
        }
      }
    }
  }

  /** On all cores. Every file is finished or failed before the scratch folder is touched again. */
  private void make(Path scratch) {
    List<RuntimeException> failures =
        List.copyOf(files.entrySet()).parallelStream()
            .flatMap(file -> make(scratch.resolve(file.getKey()), file.getValue()))
            .toList();
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private static Stream<RuntimeException> make(Path path, Bytes content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      return Stream.of(new UncheckedIOException(e));
    } catch (RuntimeException e) {
      return Stream.of(e);
    }
    return Stream.empty();
  }

  private void replace(Path folder, Path scratch) throws IOException {
    Path earlier = Files.createDirectory(scratch.resolve(".earlier"));
    List<String> placed = new ArrayList<>();
    try {
      for (String name : files.keySet()) {
        if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
          Files.move(folder.resolve(name), earlier.resolve(name), ATOMIC_MOVE);
        }
        placed.add(name);
        Files.move(scratch.resolve(name), folder.resolve(name), ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // Windows refuses to move a file that a spreadsheet holds open.
      for (String name : placed) {
        Files.deleteIfExists(folder.resolve(name));
        if (Files.exists(earlier.resolve(name), NOFOLLOW_LINKS)) {
          Files.move(earlier.resolve(name), folder.resolve(name), ATOMIC_MOVE);
        }
      }
      throw e;
    }
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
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
