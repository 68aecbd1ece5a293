package org.isoblade.report.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A folder's hidden list of the results in it: which kind of report wrote each file, and its
 * checksum. Only by this can a rerun tell its own old files from the user's, so a file that is not
 * listed, or no longer matches, is never removed.
 */
final class Manifest {
  static final String NAME = ".isoblade-files";

  /** Owns files that outdate nothing, and that any report outdates, such as a fault's picture. */
  static final String ANY_REPORT = "any";

  /** Checksum, name and owner. A name cannot lead out of the folder. */
  private static final Pattern LINE = Pattern.compile("([^\t]+)\t(\\w[\\w .-]*)\t([^\t]+)");

  private record Entry(String checksum, String owner) {}

  private final Path folder;
  private final Map<String, Entry> entries = new TreeMap<>();

  /** Lines that cannot be understood are passed over, which leaves their files alone. */
  Manifest(Path folder) throws IOException {
    this.folder = folder;
    Path file = folder.resolve(NAME);
    String text = Files.isReadable(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    for (String line : text.lines().toList()) {
      Matcher parts = LINE.matcher(line);
      if (parts.matches()) {
        entries.put(parts.group(2), new Entry(parts.group(1), parts.group(3)));
      }
    }
  }

  /**
   * Lists the files in {@code scratch} in place of their owner's earlier ones, and writes the new
   * list there.
   *
   * @return the earlier files that are not written again, and are still as they were written
   */
  List<String> supersede(String owner, Collection<String> names, Path scratch) throws IOException {
    List<String> outdated = new ArrayList<>();
    Set<String> superseded = owner.equals(ANY_REPORT) ? Set.of() : Set.of(owner, ANY_REPORT);
    for (Map.Entry<String, Entry> listed : new TreeMap<>(entries).entrySet()) {
      String name = listed.getKey();
      Entry entry = listed.getValue();
      if (superseded.contains(entry.owner)) {
        entries.remove(name);
        if (!names.contains(name) && isUntouched(folder.resolve(name), entry)) {
          outdated.add(name);
        }
      }
    }
    for (String name : names) {
      entries.put(name, new Entry(checksum(scratch.resolve(name)), owner));
    }
    StringBuilder text = new StringBuilder("# What Isoblade wrote here, for a rerun to clear.\n");
    entries.forEach((name, e) -> text.append(e.checksum + "\t" + name + "\t" + e.owner + "\n"));
    Files.writeString(scratch.resolve(NAME), text);
    return outdated;
  }

  private static boolean isUntouched(Path file, Entry entry) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        && Files.isReadable(file)
        && checksum(file).equals(entry.checksum);
  }

  private static String checksum(Path file) throws IOException {
    CRC32C crc = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(crc.getValue()) + " " + size;
    }
  }
}
