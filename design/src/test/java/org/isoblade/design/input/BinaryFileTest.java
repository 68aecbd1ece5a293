package org.isoblade.design.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.design.input.BinaryFiles.sheet;
import static org.isoblade.design.input.BinaryFiles.workbook;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.ShapeFile;
import org.isoblade.profiles.files.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryFileTest {
  private static final String RUN = sheet("Run of May~~,s,h~,mm,W/m2K~,1.234,=700~,2E-1,1.5");

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("f"), bytes);
  }

  private double[] h(String name, String... sheets) throws IOException {
    DataTable table =
        DataTable.read(file(workbook(List.of(sheets))), name, one -> one.find("h").isPresent());
    return table.numbers(table.column("h"));
  }

  @Test
  void theSheetWithTheColumnIsRead() throws IOException {
    assertThat(h(null, sheet("Notes"), sheet("x,y~1,2~3,4"), RUN)).containsExactly(700, 1.5);
    assertThat(h("run 2", RUN, sheet("s,h~1,5~2,6"))).containsExactly(5, 6);
    DataTable table = DataTable.read(file(workbook(List.of(RUN))));
    assertThat(table.numbers(table.column("s"))).containsExactly(1.234, 0.2);
    assertThat(table.column("h").unit()).isEqualTo("W/m2K");
  }

  @Test
  void aWorkbookMayHoldTheOutlineAndItsHoles() throws IOException {
    byte[] book = workbook(List.of(sheet("x,y~0,0~9,0~9,4~0,4~~1,1~2,1~2,2~1,2")));
    assertThat(ShapeFile.read(file(book)).outer().area()).isEqualTo(36);
    assertThat(ShapeFile.read(file(book)).inner()).hasSize(1);
  }

  @Test
  void aDoubtfulWorkbookIsRefusedWithItsCause() {
    assertThatThrownBy(() -> h(null, RUN, RUN))
        .hasMessageContaining("\"Run 1\", \"Run 2\" could each");
    assertThatThrownBy(() -> h("Run 3", RUN, RUN))
        .hasMessageContaining("the sheets are \"Run 1\", \"Run 2\"");
    assertThatThrownBy(() -> h(null, sheet("Notes"), sheet("s,h~1,5~2,=~3,6")))
        .hasMessageContaining("f[Run 2]:3: \"h\" is \"a formula with no saved value\"");
    assertThatThrownBy(() -> h(null, RUN.substring(0, 200))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> h(null, RUN.replace("'C5'", "'ZZZZZZ5'")))
        .hasMessageContaining("damaged");
  }

  @Test
  void aWorkbookIsHeldToTheLimitWhenUnzipped() {
    assertThatThrownBy(() -> h(null, RUN + " ".repeat(TextFile.MOST_BYTES)))
        .hasMessageContaining("unzipped, the workbook is larger than the limit of 50 MB");
  }

  private static String groups(String page, String layer) {
    return "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 "
        + page
        + " 0 ENDSEC 0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 "
        + layer
        + " 90 3 70 1 10 0 20 0 10 8.5 20 0 10 0 20 4 1040 2.5 0 CIRCLE 10 50 20 0 40 9 0 ENDSEC 0 EOF";
  }

  /** In GBK the Chinese name happens to be valid UTF-8 too. */
  @ParameterizedTest
  @CsvSource({
    "ANSI_1251, windows-1251, Лопатка, лопатка",
    "ANSI_936, GBK, 叶片, 叶片",
    "ANSI_932, Shift_JIS, 翼表面, 翼表面",
    "ANSI_1252, UTF-8, Łopatka, Łopatka",
    "ANSI_1252, windows-1252, \\U+0141opatka, Łopatka",
    "ANSI_1252, windows-1252, \\M+5D2B6\\M+5C6AC, 叶片"
  })
  void aLayerIsFoundInEveryFormOfDrawing(String page, Charset charset, String written, String asked)
      throws IOException {
    String groups = groups(page, written);
    for (byte[] bytes :
        List.of(
            groups.replace(" ", "\r\n").getBytes(charset),
            BinaryFiles.drawing(groups, charset, true),
            BinaryFiles.drawing(groups, charset, false))) {
      assertThat(ShapeFile.read(file(bytes), List.of(asked)).outer().area())
          .isCloseTo(17, withinPercentage(1e-9));
    }
  }

  @Test
  void aFaultInABinaryDrawingHasNoLine() {
    byte[] open =
        BinaryFiles.drawing(groups("ANSI_1252", "a").replace("70 1", "70 0"), UTF_8, false);
    assertThatThrownBy(() -> ShapeFile.read(file(open))).hasMessageContaining("f: a wall ends");
    assertThatThrownBy(() -> ShapeFile.read(file(Arrays.copyOf(open, 150))))
        .hasMessageContaining("cut short");
  }
}
