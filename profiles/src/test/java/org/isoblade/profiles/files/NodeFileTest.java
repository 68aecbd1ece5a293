package org.isoblade.profiles.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.formats.Nodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files' texts, a tilde ends a line. */
class NodeFileTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private Nodes read(String text) throws IOException {
    return NodeFile.read(write("mesh", text));
  }

  private static List<String> listed(Nodes nodes) {
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> nodes.label(i) + " " + shown(nodes, i, 0) + " " + shown(nodes, i, 1))
        .toList();
  }

  private static String shown(Nodes nodes, int node, int axis) {
    return Figures.of(Math.rint(1e9 * nodes.coordinate(node, axis)) / 1e9, 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,x,y~7,1.5,-2~9,0.25,0",
        "7,1.5,-2~9,0.25,0",
        "7, 1.5, -2, 8,~9, .25, 0, 8,~",
        "Y;Z;X;Node ID\r~-2;1;1,5;7\r~0;1;0,25;9\r~;;;",
        "Node Number\tX Location (mm)\tY Location (mm)~7\t1.5\t-2~9\t2.5e-001\t0",
        "# a mesh~  7  0.15D+01  -2.0  0.0~  9  0.25  0.0  0.0",
        "*NODE~7,1.5,-2~9,.25",
        "** c~*Heading~ 1, 2, 3~ * node , nset = a,~ system=R~7, 15.-1, -.2D1, 4., 0,0,1~** c~~9,2.5E-1,,3,",
        "*NODE, NSET=a,~7,1.5,-2~*ELEMENT~1,7,9~*System~*Node~9,.25~7,1.5,-2~*STEP~*NODE PRINT~U~*Node File~NT~*NODE OUTPUT~3,4"
      })
  void theSameNodesAreReadHoweverTheyAreSaved(String text) throws IOException {
    assertThat(listed(read(text))).containsExactly("7 1.5 -2", "9 0.25 0");
    assertThat(
            listed(
                NodeFile.read(
                    Files.writeString(folder.resolve("wide"), text.replace('~', '\n'), UTF_16))))
        .containsExactly("7 1.5 -2", "9 0.25 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y~1.5,-2~4,0", "1.5 -2~4 0", "1.5,-2,7~4,0,9"})
  void nodesWithoutNumbersAreCountedWithAWarning(String text) throws IOException {
    Nodes nodes = read(text);
    assertThat(listed(nodes)).containsExactly("1 1.5 -2", "2 4 0");
    assertThat(nodes.warnings()).anyMatch(warning -> warning.contains("numbered from 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node,x,y~1,2,3~2,4,           | 3 | is missing
          node,x,y~0,2,3~1,4,5          | 2 | from 1 up
          node,x,y~1,2,3~1,4,5          | 3 | another place
          1,2,0~3,4,0                   | 1 | could be node, x, y or x, y, z
          1,2,3,4,5~2,3,4,5,6           | 1 | add a header
          *NODE~1,2,3~2,<a>,3           | 3 | field 2 is not a number
          *NODE~1.5,2,3                 | 2 | no node number
          *NODE, SYSTEM=C~1,2,30        | 1 | rectangular
          *SYSTEM~1,0,0~*NODE~1,2,3     | 1 | local frame
          *NODE~1,0,0~9,8,0~*Ngen~1,9   | 4 | *NGEN
          *NODE~*INCLUDE,INPUT=none     | 2 | there is no file
          *NODE~*INCLUDE,INPUT=mesh     | 2 | includes itself
          *Part,name=a~*Node~1,2,3      | 1 | *END PART
          *Instance,name=a,part=b       | 1 | no *PART above
          """)
  void aFaultIsRefusedWithItsLine(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mesh:" + line + ": ", cause, "; ");
  }

  @Test
  void includedFilesAreReadInPlaceButNotThoseOfAStep() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Path first = write("sub/First, a.txt", "1, 1, 0");
    Path second = write("second", "~2, 2, 0");
    Nodes nodes =
        read(
            "*NODE, INPUT=\"sub\\First, a.txt\"~*NODE~*include, input=second~3, 3, 0~*STEP~*INCLUDE, INPUT=temperatures.inp");
    assertThat(listed(nodes)).containsExactly("1 1 0", "2 2 0", "3 3 0");
    assertThat(nodes.files()).containsExactly(folder.resolve("mesh"), first, second);
    assertThat(nodes.origin(1).file()).isEqualTo(second.toString());
    assertThat(nodes.line(1)).isEqualTo(2);
  }

  /** (1, 0) is shifted to (3, 0), and a quarter turn about (1, 0) takes that to (1, 2). */
  @Test
  void anInstanceIsShiftedAndThenTurned() throws IOException {
    Nodes nodes =
        read(
            "*Part, name=Blade~*Node~1, 1, 0~*End Part~*Part, name=Unused~*Node~1, 9, 9~*End Part~*Assembly"
                + "~*Instance, name=A, part=BLADE~*End Instance"
                + "~*Instance, name=\"B 2\", part=Blade~2, 0, 0~1,0,0, 1,0,1, 90~*End Instance"
                + "~*Node~1, 5, 5~*End Assembly");
    assertThat(listed(nodes)).containsExactly("A.1 1 0", "\"B 2\".1 1 2", "1 5 5");
  }

  /** The header comes again now and then, as in a listing in pages. */
  @Test
  void aTableReadInBatchesKeepsEveryRowAndItsLine() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int line = 1; line <= 35_000; line++) {
      text.append(line % 5001 == 1 ? "id;x;y" : line + ";" + line + ",5;2").append('~');
    }
    Nodes nodes = read(text.toString());
    assertThat(nodes.size()).isEqualTo(35_000 - 7);
    assertThat(IntStream.range(0, nodes.size()))
        .allMatch(i -> nodes.line(i) == nodes.number(i))
        .allMatch(i -> nodes.coordinate(i, 0) == nodes.number(i) + 0.5);
    assertThatThrownBy(() -> read(text + "35001;a;2")).hasMessageContaining("mesh:35001: ");
  }

  @Test
  void aMeshMayBeLargerThanOtherDataFiles() throws IOException {
    Path file = folder.resolve("large.inp");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("\ufeff*NODE\r\n1, 2, 3\r\n*ELEMENT\r\n");
      String line = "1, ".repeat(332) + "12\r\n";
      for (int i = 0; i <= TextFile.MOST_BYTES / line.length(); i++) {
        out.write(line);
      }
      out.write("*NODE\r\n4, 5, 6");
    }
    assertThat(listed(NodeFile.read(file))).containsExactly("1 2 3", "4 5 6");
  }
}
