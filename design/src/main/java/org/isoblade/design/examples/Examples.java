package org.isoblade.design.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;
import org.isoblade.design.Case;

/** The examples folder, which travels inside the library. */
public final class Examples {
  private static final String FOLDER = "/org/isoblade/examples";
  private static final Path ROOT = locate();

  private Examples() {}

  /** Readable like any folder, though it may lie in a jar. */
  public static Path root() {
    return ROOT;
  }

  /** The case in a file of that folder, such as "c3x/run145.toml". */
  public static Case read(String name) {
    return Case.read(ROOT.resolve(name));
  }

  private static Path locate() {
    URL url =
        Objects.requireNonNull(Examples.class.getResource(FOLDER), "the examples are missing");
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        return FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI())).getPath(FOLDER);
      }
      return Path.of(url.toURI());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
