package org.isoblade.report.study.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.Case;
import org.jspecify.annotations.Nullable;

/**
 * The last few cases, so that requests share their outline, mean line and tables as a sweep's
 * variants do. A case is used again only if each file that it has read still has the same bytes; a
 * file's time and size would miss a quick rewrite.
 */
final class CaseCache {
  private static final int MOST_CASES = 8;

  /** A case with more files, or more bytes in all, is read anew for each request. */
  private static final int MOST_FILES = 64;

  private static final long MOST_BYTES = 8_000_000;

  /** The contents were read before the case was, so a change in between is seen as one. */
  private record Entry(Case source, Map<Path, byte[]> contents) {
    boolean isCurrent() {
      for (Path file : source.inputs()) {
        byte[] known = contents.get(file);
        if (known == null || !Arrays.equals(known, bytes(file, known.length))) {
          return false;
        }
      }
      return true;
    }
  }

  /** The one that was used longest ago comes first. */
  private final Map<Path, Entry> entries = new LinkedHashMap<>();

  /** A case's data files show only as it is used, so it is shared from its second reading on. */
  Case get(Path file) {
    Entry entry = entries.remove(file);
    if (entry == null || !entry.isCurrent()) {
      Map<Path, byte[]> contents =
          contents(entry == null ? List.of(file) : entry.source().inputs());
      entry = new Entry(Case.read(file), contents);
    }
    entries.put(file, entry);
    if (entries.size() > MOST_CASES) {
      entries.remove(entries.keySet().iterator().next());
    }
    return entry.source();
  }

  void clear() {
    entries.clear();
  }

  private static Map<Path, byte[]> contents(List<Path> files) {
    Map<Path, byte[]> contents = new HashMap<>();
    long room = MOST_BYTES;
    for (Path file : files.subList(0, Math.min(MOST_FILES, files.size()))) {
      byte[] bytes = bytes(file, room);
      if (bytes != null) {
        contents.put(file, bytes);
        room -= bytes.length;
      }
    }
    return contents;
  }

  /** Null for a file that is larger, or that cannot be read, or only once, as a pipe. */
  private static byte @Nullable [] bytes(Path file, long most) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= most
          ? Files.readAllBytes(file)
          : null;
    } catch (IOException e) {
      // The case's reader will meet the same fault, and word it.
      return null;
    }
  }
}
