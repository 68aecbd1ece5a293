package org.isoblade.profiles.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoblade.profiles.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as CFD programs write them. A tilde stands for a line's end. */
class ExportedTableTest {
  @TempDir Path folder;

  private DataTable read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("t"), text.replace("~", "\r\n"));
    return DataTable.read(file, null, table -> table.find("h").isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Name]~Line 1~~[Data]~X [ m ], H [ W m^-2 K^-1 ]~1, 7~2, 7~3, 9~~[Lines]~0, 1~1, 2~2, 0~0, 2",
        "[Name];~a;~[Data];~X [ m ];H;X [ m ]~1;7;1~2;7;2~[Name]~b~[Data]~X [ m ];H;X [ m ]~3;9;3",
        "((wall point 3)~(x 1 2~3)~(h~7 7 9~)~)",
        "((in 1) (x 0) (u 5))~((a line 2) (x 1 2) (h 7 7))~((b mesh 1 1) (x 3) (h 9))",
        "TITLE = \"ZONE I=9\"~VARIABLES = \"x\"~\"h\"~ZONE T=\"w, I=5\"~ I=3, J=1~ DATAPACKING=POINT~ DT=(SINGLE SINGLE )~1 7~2 7~3 9",
        "variables=x,h~zone i=3 f=block~1 2 3 2*7~9",
        "VARIABLES = x h~ZONE I=3~1 2 3~7 7 9",
        "VARIABLES = x [m] h~ZONE~1 7~# a remark~2 7~TEXT X=5, Y=9, T=\"a\"~ZONE~3 9~GEOMETRY T=LINE~1~2~0 0~1 1",
        "VARIABLES = x h~ZONE N=3 E=2 F=FEPOINT ET=LINESEG~1 7~2 7~3 9~1 2~2 3",
        "VARIABLES = x h~ZONE I=4 DATAPACKING=BLOCK VARLOCATION=([2]=CELLCENTERED)~0.5 1.5 2.5 3.5~7 7 9",
        "VARIABLES = x h~ZONE NODES=4 ELEMENTS=3 ZONETYPE=FELINESEG VARLOCATION=([1]=NODAL,[2-2]=CELLCENTERED)~3.5 1.5 2.5 0.5~7 7 9~4 2~2 3~3 1",
        "# h  FACE_DATA 3~#  x  y  z  h~1 0 0 7~2 0 0 7~3 0 0 9"
      })
  void anExportHoldsTheSameNumbersAsAPlainTable(String text) throws IOException {
    DataTable table = read(text);
    assertThat(table.numbers(table.column("x"))).containsExactly(1, 2, 3);
    assertThat(table.numbers(table.column("h"))).containsExactly(7, 7, 9);
  }

  @Test
  void aRowKnowsItsZoneAndAProfileItsUnit() throws IOException {
    DataTable table = read("((blade-ss point 1) (x 1) (h 7))~((blade-ps point 1) (x 2) (h 9))");
    assertThat(table.caption(0)).isEqualTo("blade-ss");
    assertThat(table.caption(1)).isEqualTo("blade-ps");
    assertThat(table.column("x").unit()).isEqualTo("m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "((w point 3)~(x 1 2 3)~(h 7 7))|t:3: this field has 2 values",
        "((w point 2)~(x 1 2)~(h 7 7|do not pair up",
        "((w radial 2)~(r 1 2)~(h 7 7))|of the type radial",
        "((w point 3)~(x 1 2 3)~(h 7~nan~9))|t:4: \"h\" is \"nan\"",
        "((w point 999999) (x 1))|past the limit",
        "VARIABLES = x h~ZONE I=4 F=POINT~1 7~2 7~3 9|t:2: this Tecplot zone holds 6 values",
        "VARIABLES = x y h~ZONE~1 7~2 0 7~3 0 9 1|t:3: this row does not hold the 3",
        "VARIABLES = x h~ZONE I=2 VARSHARELIST=([1]=1)~7 7|shares or leaves out",
        "VARIABLES = x h~ZONE I=2~99999999*1|past the limit",
        "VARIABLES = x h~ZONE I=9999 J=9999~1 2|past the limit",
        "[Data]~X, H, H~1, 7, 8~2, 7, 9|more than one column"
      })
  void aFaultyExportIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(
            () -> {
              DataTable table = read(text);
              table.numbers(table.column("h"));
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
