package org.isoblade.profiles.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.formats.AbaqusInput;
import org.isoblade.profiles.formats.Nodes;

/**
 * The nodes of a mesh, from a table or an Abaqus or CalculiX input file. Internal: public only to
 * cross packages.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public final class NodeFile {
  private NodeFile() {}

  /** The format is told from the content. */
  public static Nodes read(Path path) {
    try {
      if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
        throw new InputException("this is a pipe or a device; save the nodes in a file");
      }
      byte[] head = TextFile.head(path);
      if (TextFile.isArchive(head)) {
        return NodeTable.ofWorkbook(path);
      }
      String start = new String(head, TextFile.charsetOf(head)).replace("\ufeff", "");
      if (start.startsWith("$MeshFormat")) {
        throw new InputException("this is a gmsh mesh; save it from gmsh as Abaqus INP");
      }
      if (AbaqusInput.wrote(start)) {
        return AbaqusInput.read(path, TextFile::open);
      }
      try (BufferedReader text = TextFile.open(path)) {
        return NodeTable.ofText(path, text);
      }
    } catch (IOException e) {
      throw TextFile.unreadable().in(path.toString(), 0);
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }
}
