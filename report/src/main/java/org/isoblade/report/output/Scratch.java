package org.isoblade.report.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * The hidden folder in which results are made before they take their places. While it is open,
 * Ctrl-C waits: to stop would leave it behind, or leave the results half replaced.
 */
final class Scratch implements AutoCloseable {
  private static final String PREFIX = ".writing";

  /** No write takes this long, so an older scratch folder is that of a run that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread holdExit = new Thread(closed::join);
  private final Path path;

  Scratch(Path folder) throws IOException {
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(holdExit));
    try {
      // Files.createTempDirectory is slow to start its secure random numbers.
      long number = ThreadLocalRandom.current().nextLong(1L << 32, Long.MAX_VALUE);
      path = Files.createDirectory(folder.resolve(PREFIX + number));
    } catch (IOException | RuntimeException e) {
      release();
      throw e;
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try {
      delete(path);
    } finally {
      release();
    }
  }

  private void release() {
    closed.complete(null);
    unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(holdExit));
  }

  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException exiting) {
      // Commands that write after Ctrl-C, as optimize does, hold the exit themselves.
    }
  }

  /** Removes the scratch folders that killed runs have left in a folder. */
  static void clearAbandoned(Path folder) {
    long before = System.currentTimeMillis() - ABANDONED.toMillis();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, PREFIX + "*")) {
      for (Path old : found) {
        if (old.getFileName().toString().substring(PREFIX.length()).matches("\\d{10,}")
            && Files.isDirectory(old, NOFOLLOW_LINKS)
            && Files.getLastModifiedTime(old).toMillis() < before) {
          delete(old);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // It may be another user's, or another run may be clearing it. The results are whole.
    }
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
