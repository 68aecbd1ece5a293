package org.isoblade.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.isoblade.profiles.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("case.toml"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true"
  })
  void aSaveKeepsTheEncodingTheMarkAndEachLinesEnding(String name, boolean mark)
      throws IOException {
    Charset charset = Charset.forName(name);
    for (String end : new String[] {"", "\r\n", "\r\n\32"}) {
      String raw = (mark ? "\ufeff" : "") + "# 20\u00a0°C\r\nunix = 1\na = 1 # ²\r\nb = 2" + end;
      Path path = Files.write(folder.resolve("case.toml"), raw.getBytes(charset));
      CaseFile read = CaseFile.read(path);
      read.save(read.text().replace("a = 1 # ²\n", "a = 3 # ²\nc = 4\n"));
      assertThat(path)
          .hasBinaryContent(
              raw.replace("a = 1 # ²\r\n", "a = 3 # ²\r\nc = 4\r\n").getBytes(charset));
    }
  }

  @Test
  void linesAddedAfterAnUnendedLastLineGetTheFilesEnding() throws IOException {
    Path path = file("a = 1\r\nb = 2");
    CaseFile.read(path).save("a = 1\nb = 2\nc = 3\n");
    assertThat(Files.readString(path)).isEqualTo("a = 1\r\nb = 2\r\nc = 3\r\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSaveFollowsALinkKeepsThePermissionsAndReplacesTheFileWhole() throws IOException {
    Path real = file("a = 1\n");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.toml"), real.getFileName());
    try (var earlierReader = Files.newBufferedReader(real)) {
      CaseFile.read(link).save("a = 2\n").save("a = 3\n");
      assertThat(earlierReader.readLine()).isEqualTo("a = 1");
    }
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("a = 3");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("case.toml", "link.toml");
  }

  @Test
  void aFileThatChangedIsNotOverwrittenEvenIfItsSizeAndTimeAreTheSame() throws IOException {
    Path path = file("a = 1\n");
    FileTime time = Files.getLastModifiedTime(path);
    CaseFile read = CaseFile.read(path);
    Files.setLastModifiedTime(file("a = 9\n"), time);
    assertThatThrownBy(() -> read.save("a = 2\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("changed on disk");
    assertThat(path).hasContent("a = 9");
    Files.delete(path);
    assertThatThrownBy(() -> read.save("a = 2\n")).hasMessageContaining("changed on disk");
    assertThat(folder).isEmptyDirectory();
  }
}
