package org.isoblade.profiles.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoblade.profiles.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,h\n0.5,983\n-1.25,1009.5\n",
        "Run 145, 2024\n\n X , H \n\n0.5 , 983\n,\n-1.25 , 1009.5\n,\n",
        "Lauf;145\n;\nx;h\n0,5;983\n-1,25;1009,5",
        "sep=;\nx;h\n0,5;983\n-1,25;1.009,5",
        "x;h\n0,5;983\n−1,25;1\u00a0009,5",
        "\"x\",\"h\"\n\"0.5\",\"983\"\n\"-1.25\",\"1,009.5\"",
        "\"x\",\"h\"\n\"0,5\",\"983\"\n\"-1,25\",\"1009,5\"",
        "x\th\tside\n0.5\t983\tsuction side\n-1.25\t1009.5\tpressure side",
        "x\t\th\n0.5\t\t983\n-1.25\t1009.5",
        "# made by a script\n# x h\n5.0e-01 9.83E+02\n-1.25D0 +1009.5",
        "x [mm]   h [W/(m2 K)]\n0.5 983\n-1.25 1009.5",
        "x,h\nmm,W/m2K\n0.5,983\n-1.25,1009.5",
        ",h,note,x,\n0,983,,0.5,\n1,1009.5,\"a, b\",-1.25,",
        "x,h\n0.5,983\nx,h\n-1.25,1009.5\n\nMeasured in 2013",
        "x,y,h\n0.5,1,983\n-1.25,2,1009.5\nMean,,996.25",
        "[Name]\nwall\n\n[Data]\nX [ m ], H [ W m^-2 K^-1 ]\n0.5, 983\n-1.25, 1009.5",
        "VARIABLES = \"x\" \"h\"\n0.5 983\n-1.25 1009.5",
        "(title \"h\")\n(labels \"x\" \"h\")\n\n((xy/key/label \"wall 1\")\n0.5\t983\n)\n\n((xy/key/label \"b\")\n-1.25\t1009.5\n)\n"
      })
  void aTableHoldsTheSameNumbersHoweverItIsSaved(String text) {
    DataTable table = DataTable.parse("t", text);
    assertThat(table.numbers(table.column("x"))).containsExactly(0.5, -1.25);
    assertThat(table.numbers(table.column("h"))).containsExactly(983, 1009.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h [W/m2K]|W/m2K",
        "h (W/(m2 K))|W/(m2 K)",
        "h W/(m2 K)|W/(m2 K)",
        "h_mm|mm",
        "H / °C|°C",
        "h [-]|"
      })
  void aHeaderGivesItsColumnsUnit(String heading, String unit) {
    assertThat(DataTable.parse("t", "x;" + heading + "\n1;2\n3;4").column("h").unit())
        .isEqualTo(unit);
  }

  @Test
  void wholeNumbersShowThatAMarkSetsOffThousands() {
    DataTable english = DataTable.parse("t", "x\th\n0.5\t983\n1.25\t1,009");
    DataTable german = DataTable.parse("t", "x;h\n0,5;983\n1,25;1.009");
    assertThat(english.numbers(english.column("h"))).containsExactly(983, 1009);
    assertThat(german.numbers(german.column("h"))).containsExactly(983, 1009);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x\th~1\t1,009~2\t1,250|t:2: in \"1,009\" the comma could mark decimals or thousands",
        "x;h~0,5;1.009~1,5;1.250|t:2: in \"1.009\" the point could",
        "x,h~0.5,983~1.5,~2.5,7|t:3: \"h\" is missing",
        "x,h~0.5,#N/A~1.5,3~2.5,7|t:2: \"h\" is \"#N/A\", not a number",
        "x,h~0.5,983~1.5,9O3~2.5,7|t:3: \"h\" is \"9O3\"",
        "x,h~0,5,983,5~1,5,990,5|t:2: this row has 4 cells and the header 2",
        "x y h~1 2 3~1 3~4 5 6|t:3: this row has 2 cells",
        "x,h~1,2~h,x~3,4|t:3: a second table",
        "x,h~0.5,983~1.5,984~2.5 7.5|t:4: this row has another separator",
        "x,h,h~1,2,3|more than one column",
        "x,htc~1,2|the columns are \"x\", \"htc\"",
        "1,2~3,4|add a header",
        "x,h|no rows of numbers"
      })
  void anAmbiguousTableIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(
            () -> {
              DataTable table = DataTable.parse("t", text.replace('~', '\n'));
              table.numbers(table.column("h"));
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void textIsTheSameInEveryEncoding(String charset, boolean marked) {
    String text = "Maße – T [°C]\n1,2\n";
    for (String ending : new String[] {"\n", "\r\n", "\r"}) {
      byte[] bytes =
          ((marked ? "\ufeff" : "") + text.replace("\n", ending))
              .getBytes(Charset.forName(charset));
      assertThat(TextFile.decode(bytes)).isEqualTo(text);
    }
  }

  @Test
  void whatIsNoTextIsNamedForWhatItIs(@TempDir Path folder) throws IOException {
    Path workbook = Files.write(folder.resolve("h.xlsx"), "PK\3\4\0\0".getBytes(UTF_8));
    Path drawing = Files.writeString(folder.resolve("a.dxf"), "AutoCAD Binary DXF\r\n\32\0");
    try (RandomAccessFile vast = new RandomAccessFile(folder.resolve("vast").toFile(), "rw")) {
      vast.setLength(TextFile.MOST_BYTES + 1);
    }
    assertThatThrownBy(() -> TextFile.read(workbook)).hasMessageContaining("save the sheet as CSV");
    assertThatThrownBy(() -> TextFile.read(drawing)).hasMessageContaining("ASCII DXF");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("vast")))
        .hasMessageContaining("limit of 50 MB");
  }
}
