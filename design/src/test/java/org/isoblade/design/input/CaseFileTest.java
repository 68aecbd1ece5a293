package org.isoblade.design.input;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
  /** A plate 100 mm by 20 mm, whose leading edge is the middle of its left end. */
  private static final String PLATE =
      """
      title = "Maße"
      length_unit = "mm"
      material.conductivity = "20 W/m·K"
      gas = {temperature = "1000 °C", h = "500 W/m²K"}
      coolant = {temperature = "500 K", h = "900 W/m2K"}
      [outline]
      points = [[0, 0], [100, 0], [100, 20], [0, 20]]
      leading_edge = [0, 10]
      trailing_edge = [100, 10]
      """;

  @TempDir Path folder;

  private Document plate(String more) {
    return Document.parse(PLATE + more, folder.resolve("case.toml"));
  }

  private Model withTable(String table, String keys) throws IOException {
    Files.writeString(folder.resolve("h.csv"), table.replace('~', '\n'));
    return ModelReader.read(
        plate("")
            .with(
                "gas.h",
                "{file = 'h.csv', column = 'h'" + (keys == null ? "" : ", " + keys) + "}"));
  }

  private static double h(Model model, int wall, Point near) {
    double station = model.section().wall(wall).ring().station(near.times(1e-3));
    return ((Convective) model.conduction().walls().get(wall).at(station)).h().at(station);
  }

  @Test
  void aCaseIsTheSameAsWindowsSavesIt() throws IOException {
    String windows = PLATE.replace("\n", "\r\n");
    for (byte[] bytes :
        List.of(
            ("\ufeff" + windows).getBytes(UTF_16LE),
            windows.getBytes(Charset.forName("windows-1252")))) {
      Model model =
          ModelReader.read(Document.read(Files.write(folder.resolve("case.toml"), bytes)));
      assertThat(model.title()).isEqualTo("Maße");
      assertThat(h(model, 0, new Point(0, 0))).isEqualTo(500);
    }
  }

  /** Each table has 100 at the middle of the bottom, 300 at that of the top, 200 at the ends. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x,y,h~50,0,100~100,10,200~50,20,300~0,10,200|unit = 'W/m2K'",
        "Y;H;X~20;0,3;50~0;0,1;50~10;0,2;0~10;0,2;100|unit = 'kW/m2K'",
        "x [m],y [m],h [W/m2K]~0.05,0,100~0.1,0.01,200~0.05,0.02,300~0,0.01,200|",
        "x-coordinate y-coordinate h~5 0 100~10 1 200~5 2 300~0 1 200|unit = 'W/m2K', length_unit = 'cm'",
        "a,b,h~50,0,100~100,10,200~50,20,300~0,10,200|unit = 'W/m2K', x = 'a', y = 'b'",
        "s,h~0,200~60,100~120,200~180,300~240,200|unit = 'W/m2K'",
        "s,h~-120,200~-60,300~0,200~60,100|unit = 'W/m2K'",
        "(labels \"Curve Length\" \"h\")~((xy/key/label \"w\")~0.18 300~0 200~0.06 100~0.12 200~)|unit = 'W/m2K', s = 'Curve Length', length_unit = 'm'"
      })
  void aTableOfHIsLinearBetweenItsRowsInAnyForm(String table, String keys) throws IOException {
    Model model = withTable(table, keys);
    assertThat(h(model, 0, new Point(50, 0))).isCloseTo(100, within(1e-5));
    assertThat(h(model, 0, new Point(80, 20))).isCloseTo(250, within(1e-5));
    assertThat(h(model, 0, new Point(20, 20))).isCloseTo(250, within(1e-5));
  }

  @Test
  void aRowThatClosesTheLoopStaysBeforeTheLeadingEdge() throws IOException {
    Model model = withTable("s,h~0,100~120,100~120.001,300~240.5,300", "unit = 'W/m2K'");
    assertThat(h(model, 0, new Point(0, 9))).isCloseTo(100, within(1e-6));
    assertThat(h(model, 0, new Point(0, 11))).isCloseTo(300, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,h~50,0,1~50,40,2~50,50,3|h.csv:3: the point (50, 40) mm is 20 mm from the wall, and 1 more",
        "x,y,h~0.05,0,1~0.1,0.01,2~0.05,0.02,3|the rows span only",
        "s,h~0,1~0.5,2~1,3|the rows span only 1 mm, on a wall 240 mm round",
        "s,h~0,1~900,2|s runs from 0 mm to 900 mm",
        "x,y,z,h~50,0,0,1~50,20,0,2~50,0,30,3|z varies",
        "Position,h~0,1~50,2|x alone fits both sides",
        "s,h [Btu/hr-ft2-F]~0,1~100,2|the header of",
        "s,h~0,1~100,-2|h.csv:3: gas.h is negative"
      })
  void aTableInTheWrongUnitOrFrameIsRefused(String table, String message) {
    assertThatThrownBy(() -> withTable(table, "unit = 'W/m2K'"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableOfOneSideIsWarnedOf() throws IOException {
    assertThat(withTable("x,y,h~0,0,1~25,0,1~50,0,1~75,0,1~100,0,1", "unit = 'kW/m2K'").warnings())
        .singleElement()
        .asString()
        .contains("58 % of the wall has no row");
  }

  @Test
  void aFilesOwnUnitWinsAndIsMentioned() throws IOException {
    Files.writeString(folder.resolve("plate.csv"), "x [in],y [in]\n0,0\n2,0\n2,1\n0,1");
    Document drawn = plate("").with("outline", "{file = 'plate.csv'}");
    assertThat(ModelReader.read(drawn).section().area())
        .isCloseTo(2 * 0.0254 * 0.0254, withinPercentage(1e-9));
    assertThat(ModelReader.read(drawn).warnings())
        .singleElement()
        .asString()
        .contains("read in in, as the file says");
    assertThat(ModelReader.read(drawn.with("outline.unit", "cm")).section().area())
        .isCloseTo(2e-4, withinPercentage(1e-9));
  }

  @Test
  void aDeclaredUnitThatMakesTheBladeVastYieldsToTheCases() throws IOException {
    Files.writeString(folder.resolve("plate.csv"), "x [m],y [m]\n0,0\n80,0\n80,10\n0,10");
    Model model = ModelReader.read(plate("").with("outline", "{file = 'plate.csv'}"));
    assertThat(model.section().area()).isCloseTo(8e-4, withinPercentage(1e-9));
    assertThat(model.warnings()).singleElement().asString().contains("read in the case's mm");
  }

  @Test
  void aBladeOfImplausibleSizeIsWarnedOf() throws IOException {
    assertThat(ModelReader.read(plate("").with("length_unit", "m")).warnings())
        .singleElement()
        .asString()
        .contains("100 m long", "length_unit");
    Files.writeString(folder.resolve("foil.dat"), "1 0\n0.3 0.1\n0 0\n0.3 -0.1");
    assertThat(ModelReader.read(plate("").with("outline", "{file = 'foil.dat'}")).warnings())
        .singleElement()
        .asString()
        .contains("outline.scale");
  }

  @Test
  void oneOfARowCanHaveItsOwnConditions() {
    Model model =
        ModelReader.read(
            plate(
                """
            [[passage]]
            name = "hole"
            center = [20, 10]
            last_center = [80, 10]
            count = 3
            diameter = [4, 8]
            [[passage]]
            number = 2
            h = "2 W/m2K"
            [[passage]]
            around = [81, 10]
            name = "last"
            """));
    List<Passage> row = model.section().passages();
    assertThat(row).extracting(Passage::name).containsExactly("hole 1", "hole 2", "last");
    assertThat(row.get(1).shape().area()).isCloseTo(9e-6 * Math.PI, withinPercentage(1e-9));
    assertThat(List.of(1, 2, 3))
        .extracting(wall -> h(model, wall, new Point(0, 0)))
        .containsExactly(900.0, 2.0, 900.0);
  }

  @Test
  void aDrawingsPassagesAreSetByTheirNumbers() {
    Model model =
        ModelReader.read(
            Document.read(Examples.root().resolve("shapes/drawing.toml"))
                .with("passage.3.h", "3 W/m2K")
                .with("passage.1.h", "1 W/m2K"));
    assertThat(List.of(1, 2, 3))
        .extracting(wall -> h(model, wall, new Point(0, 0)))
        .containsExactly(1.0, 900.0, 3.0);
  }

  /** 136 Btu in/(hr ft² F) at 1000 F, and 19.8 W/(m K) at 600 K, as their sources print them. */
  @ParameterizedTest
  @CsvSource({
    "Inconel 718, 810.93, 19.615",
    "IN-718, 810.93, 19.615",
    "304 stainless steel, 600, 19.8",
    "SS304, 600, 19.8",
    "aluminum, 500, 235.5"
  })
  void aNamedMaterialHasItsPublishedConductivity(String name, double temperature, double k) {
    Model model =
        ModelReader.read(plate("").without("material.conductivity").with("material.name", name));
    assertThat(model.conduction().conductivity().at(temperature)).isCloseTo(k, within(1e-3));
  }

  @Test
  void anAlloyThatIsNotBuiltInIsNotTakenForItsNeighbour() {
    assertThatThrownBy(
            () ->
                ModelReader.read(
                    plate("")
                        .without("material.conductivity")
                        .with("material.name", "Inconel 738")))
        .hasMessageContaining("is not built in");
  }

  @Test
  void dotsAndBracketsInCommentsAndStringsAreNoNesting() {
    String prose = "see fig. [a".repeat(60);
    Document document =
        plate("# " + prose + "\n[[probe]]\nat = [1, 1]\nname = \"\\\"" + prose + "\"");
    assertThat(ModelReader.read(document).probeNames()).containsExactly("\"" + prose);
  }

  @Test
  void anInlineTableMayRunOverLinesThatKeepTheirNumbers() {
    String shape = "pritchard = {\n  # the mean radius\n  radius = -1,\n}";
    Value radius = plate(shape).root().get("outline").get("pritchard").get("radius");
    assertThat(radius.number()).isEqualTo(-1);
    assertThat(radius.here("", null).line()).isEqualTo(12);
  }

  private Document row() {
    return plate(
        "[[passage]]\ncenter = [20, 10]\nlast_center = [80, 10]\ncount = 3\naxes = [8, 4]");
  }

  @Test
  void onePassageOfARowIsSetByItsNumber() {
    Document changed =
        row()
            .with("passage.#2.center.y", "12")
            .with("passage.#3.h", "3 W/m2K")
            .with("passage.#2.diameter", "3")
            .with("passage.1.h", "1 W/m2K");
    for (Document same : List.of(changed, Document.parse(changed.toToml(), changed.file()))) {
      Model model = ModelReader.read(same);
      Shape moved = model.section().wall(2);
      assertThat(moved.center().distance(new Point(0.05, 0.012))).isCloseTo(0, within(1e-12));
      assertThat(moved.hydraulicDiameter()).isCloseTo(3e-3, within(1e-12));
      assertThat(model.section().wall(3).area()).isCloseTo(8e-6 * Math.PI, withinPercentage(1e-9));
      assertThat(List.of(1, 2, 3))
          .extracting(wall -> h(model, wall, new Point(0, 0)))
          .containsExactly(1.0, 1.0, 3.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "passage.2.h, 1 W/m2K, write passage.#N",
    "passage.#4.h, 1 W/m2K, from 1 to 3",
    "passage.#2.count, 2, give center or diameter",
    "passage.#2.diameter, 30, passage.#2.diameter=30: passage \"passage 2\" touches or crosses"
  })
  void aPassageThatCannotBeSetSoSaysWhy(String key, String value, String message) {
    assertThatThrownBy(() -> ModelReader.read(row().with(key, value)))
        .hasMessageContaining(message);
  }
}
