package org.isoblade.editor;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.TextFile;

/** A case file as it was last read or saved. */
final class CaseFile {
  private static final int CONTEXT_LINES = 2;

  private final Path path;
  private final byte[] bytes;
  private final EncodedText encoded;

  private CaseFile(Path path, byte[] bytes, String text) {
    this.path = path;
    this.bytes = bytes;
    encoded =
        EncodedText.of(bytes, text)
            .orElseThrow(
                () ->
                    new InputException(
                        path.toString(), 0, "the file mixes encodings; save it again as UTF-8"));
  }

  static CaseFile read(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new InputException(path.toString(), 0, "this cannot be saved to; name a plain file");
    }
    String text = TextFile.read(path);
    try {
      return new CaseFile(path, Files.readAllBytes(path), text);
    } catch (IOException e) {
      throw new InputException(path.toString(), 0, "the file cannot be read; check it is there");
    }
  }

  /** As the case's reader takes it, with every line ended by \n. */
  String text() {
    return encoded.text();
  }

  /** By its bytes, since a time stamp may stay the same, or change for nothing. */
  boolean hasChanged() {
    try {
      return Files.size(path) != bytes.length || !Arrays.equals(Files.readAllBytes(path), bytes);
    } catch (IOException gone) {
      return true;
    }
  }

  /** From this file's text to another, as the lines of a unified diff. */
  List<String> diff(String edited) {
    List<String> old = text().lines().toList();
    String name = String.valueOf(path.getFileName());
    return edited.equals(text())
        ? List.of()
        : UnifiedDiffUtils.generateUnifiedDiff(
            name, name, old, DiffUtils.diff(old, edited.lines().toList()), CONTEXT_LINES);
  }

  /** Replaces the file, or the one that it links to, in one step; or else leaves it untouched. */
  CaseFile save(String edited) {
    refuseIfChanged();
    if (edited.equals(text())) {
      return this;
    }
    CaseFile saved = new CaseFile(path, encoded.bytesOf(edited), edited);
    try {
      Path target = path.toRealPath();
      if (!Files.isWritable(target)) {
        throw notSaved("the file is read-only; make it writable");
      }
      replace(target, saved.bytes);
    } catch (IOException e) {
      String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
      throw notSaved(
          "it cannot be written"
              + (reason == null ? "" : " (" + reason + ")")
              + "; check the folder's permissions and the room on its disk");
    }
    return saved;
  }

  private void replace(Path target, byte[] content) throws IOException {
    Path temporary = target.resolveSibling(".saving-" + UUID.randomUUID());
    try {
      // A copy has the permissions and, where the system allows it, the owner and the group.
      Files.copy(target, temporary, COPY_ATTRIBUTES);
      Files.write(temporary, content, WRITE, TRUNCATE_EXISTING, SYNC);
      refuseIfChanged();
      Files.move(temporary, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private void refuseIfChanged() {
    if (hasChanged()) {
      throw notSaved("it has changed on disk; download your version, or reload the file");
    }
  }

  private InputException notSaved(String why) {
    return new InputException(path.getFileName() + " is not saved, because " + why);
  }
}
