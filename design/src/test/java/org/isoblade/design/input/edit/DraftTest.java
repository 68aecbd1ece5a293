package org.isoblade.design.input.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.TextFile;

class DraftTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("isoblade.root"), "examples");

  private static final String PLATE =
      """
      length_unit = "mm"
      outline = { points = [[0, 0], [100, 0], [100, 20], [0, 20]] }
      material = { conductivity = "20 W/(m K)" }
      gas = { temperature = '1800F', h = "500 W/(m2 K)" }
      coolant = { temperature = "300 C", h = "2 kW/(m2 K)" }
      """;

  /** Each way of giving a passage its place, and of changing it afterwards. */
  private static final String MIXED =
      PLATE
          + """
          passage = [
            { center = ["0.4 in", 10], diameter = "0.4 cm" },
            { center = [10, 5], diameter = 2, scale = 2 },
            { center = [30, 10], axes = [6, 3], angle = 30 },
            { points = [[38, 8], [42, 8], [42, 12]] },
            { center = [50, 10], last_center = [70, 10], count = 3, diameter = [4, 2] },
            { center = [85, 10], diameter = 1 },
            { number = [5, 6], diameter = 3 },
            { number = 7, center = { y = 12 } },
            { around = [85, 10], name = "picked", h = "1 kW/(m2 K)" },
          ]
          """;

  private static Draft example(String name) {
    Path file = EXAMPLES.resolve(name + ".toml");
    return new Draft(TextFile.read(file), file);
  }

  private static Draft draft(String text) {
    return new Draft(text, EXAMPLES.resolve("case.toml"));
  }

  private static Shape shape(Draft draft, int passage) {
    return draft.passages().get(passage).passage().shape();
  }

  private static List<String> names(Draft draft) {
    return draft.passages().stream().map(one -> one.passage().name()).toList();
  }

  private static List<Setting> allSettings(Draft draft) {
    return Stream.concat(
            draft.settings().stream(),
            draft.passages().stream().flatMap(p -> p.settings().stream()))
        .filter(setting -> setting.value() != null)
        .toList();
  }

  /** The edit's text must give the case that was shown while the edit was tried. */
  private static Draft after(Draft draft, Edit edit) {
    Draft edited = draft.after(edit);
    assertThat(edited.toCase().toToml().lines())
        .containsExactlyInAnyOrderElementsOf(draft.preview(edit).toToml().lines().toList());
    return edited;
  }

  @Provide
  Arbitrary<Draft> drafts() {
    Stream<Draft> examples =
        Stream.of(
                "c3x/run145",
                "livingood-sams/five-passage",
                "shapes/drawing",
                "shapes/hollow-vane",
                "exact/coated-tube",
                "studies/improve",
                "cooling/film-cooled-vane",
                "cooling/modern-blade")
            .map(DraftTest::example);
    return Arbitraries.of(Stream.concat(examples, Stream.of(draft(MIXED), draft(MIXED))).toList());
  }

  @Property(seed = "1947", tries = 120)
  void aPassageGoesWhereItIsPutAndNoOtherMoves(
      @ForAll("drafts") Draft start,
      @ForAll @IntRange(max = 1000) int choice,
      @ForAll @DoubleRange(min = -1, max = 1) double dx,
      @ForAll @DoubleRange(min = -1, max = 1) double dy,
      @ForAll @DoubleRange(min = 0.5, max = 1.5) double factor) {
    int moved = choice % start.passages().size();
    double written = Relocation.resolution(start.outline());
    Draft draft = start;
    for (int again = 0; again < 2; again++) {
      Shape old = shape(draft, moved);
      Point center = old.center().plus(new Point(dx, dy).times(old.hydraulicDiameter()));
      double diameter = factor * old.hydraulicDiameter();
      long lines = draft.text().lines().count();
      draft = after(draft, new Edit.Place(moved, center, diameter));
      assertThat(shape(draft, moved).center().distance(center)).isLessThan(written);
      assertThat(shape(draft, moved).hydraulicDiameter()).isCloseTo(diameter, within(written));
      if (again > 0) {
        assertThat(draft.text().lines().count()).as("a second move adds nothing").isEqualTo(lines);
      }
    }
    assertThat(names(draft)).isEqualTo(names(start));
    for (int other = 0; other < start.passages().size(); other++) {
      if (other != moved) {
        assertThat(shape(draft, other).ring().points())
            .isEqualTo(shape(start, other).ring().points());
      }
    }
  }

  @Property(seed = "1947", tries = 150)
  void aSettingReadsBackAsItWasSet(
      @ForAll("drafts") Draft start,
      @ForAll @IntRange(max = 1000) int choice,
      @ForAll @DoubleRange(min = 0.8, max = 0.99) double factor) {
    Setting setting = allSettings(start).get(choice % allSettings(start).size());
    double value = setting.value() == 0 ? 1e-4 : factor * setting.value();
    assertThat(allSettings(after(start, new Edit.Adjust(setting.key(), value))))
        .filteredOn(now -> now.key().equals(setting.key()))
        .singleElement()
        // Values are written to six figures.
        .satisfies(now -> assertThat(now.value()).isCloseTo(value, within(1e-5 * value)));
    assertThat(start.after(new Edit.Adjust(setting.key(), setting.value())).text())
        .isEqualTo(start.text());
  }

  @Example
  void valuesKeepTheUsersUnits() {
    Draft edited =
        draft(MIXED)
            .after(new Edit.Place(0, new Point(0.0127, 0.01), 0.005))
            .after(new Edit.Adjust("gas.temperature", 1273.15))
            .after(new Edit.Adjust("coolant.h", 2500));
    assertThat(edited.text())
        .isEqualTo(
            MIXED
                .replace("0.4 in", "0.5 in")
                .replace("0.4 cm", "0.5 cm")
                .replace("1800F", "1832F")
                .replace("2 kW", "2.5 kW"));
  }

  /** With every k and every h doubled, twice the heat flows and no temperature changes. */
  @Example
  void tablesOfKAndHAreScaledAsAWhole() {
    for (String name : List.of("c3x/run145", "shapes/drawing")) {
      Draft start = example(name);
      Draft doubled = start;
      for (Setting setting : allSettings(start)) {
        if (setting.key().matches(".*\\.(h|scale|conductivity)")) {
          doubled = doubled.after(new Edit.Adjust(setting.key(), 2 * setting.value()));
        }
      }
      Result before = start.toCase().solve();
      Result now = doubled.toCase().solve();
      assertThat(now.max()).isCloseTo(before.max(), within(0.01));
      assertThat(now.gasHeat() / before.gasHeat()).isCloseTo(2, within(1e-4));
    }
  }

  @Example
  void oneHoleOfARowTakesAValueOfItsOwn() {
    Draft start = example("studies/improve");
    Case overridden = start.toCase().with("passage.#2.h", "4000 W/(m2 K)");
    assertThat(start.after(new Edit.Adjust("passage.#2.h", 4000)).toCase().toToml())
        .isEqualTo(overridden.toToml());
  }

  @Example
  void anAddedPassageFitsAndTakesItsNeighboursConditions() {
    Draft start = example("c3x/run145");
    Draft added = after(start, new Edit.Add(new Point(0.0663, 0.027)));
    assertThat(added.text())
        .startsWith(start.text())
        .contains("name = \"hole 11\"\ncenter = [66.3, 27]\ndiameter = 3.1\n")
        .endsWith("temperature = \"462.78 K\"\nh = \"1109.2 W/(m2 K)\"\n");
    assertThat(added.toCase().solve().mean()).isLessThan(start.toCase().solve().mean());
    assertThat(after(added, new Edit.Delete(10)).text()).isEqualTo(start.text());
    assertThatThrownBy(() -> start.after(new Edit.Add(shape(start, 0).center())))
        .hasMessageContaining("no room");
  }

  @Property(seed = "1947", tries = 20)
  void whereThereIsMostRoomAPassageCrossesNothing(@ForAll("drafts") Draft start) {
    Draft added = after(start, new Edit.Add(null));
    assertThat(added.toCase().model().section().passages()).hasSize(start.passages().size() + 1);
  }

  @Example
  void aDrawingsPassagesKeepTheirNamesWhenOneIsAddedBeforeThem() {
    Draft start = example("shapes/drawing");
    Draft added = after(start, new Edit.Add(null));
    assertThat(names(added)).containsExactly("added 1", "nose", "slot", "passage 4");
    assertThat(shape(added, 1).center()).isEqualTo(shape(start, 0).center());
    assertThat(after(added, new Edit.Delete(0)).text()).isEqualTo(start.text());
  }

  @Example
  void numbersAndNamesFollowTheirPassagesPastADeletion() {
    String holes =
        "passage = [%s{ center = [30, 10], diameter = 4 }, { center = [50, 10], diameter = 4 }, %s]\n";
    String rest =
        "optimize = { min_wall = 1, min_diameter = 1, fixed = %s }\nuncertainty = { passage = [%s] }\n";
    String before =
        holes.formatted(
                "{ center = [10, 10], diameter = 4 }, ",
                "{ number = 1, emissivity = 1 }, { number = [1, 3], emissivity = 0.5 }, { number = 3, fed_by = 'passage 2' }")
            + rest.formatted(
                "[1, 2]", "{ number = 1, position = 1 }, { number = 3, position = 2 }");
    String expected =
        holes.formatted(
                "", "{ number = [2], emissivity = 0.5 }, { number = 2, fed_by = 'passage 1' }")
            + rest.formatted("[1]", "{ number = 2, position = 2 }");
    assertThat(after(draft(PLATE + before), new Edit.Delete(0)).toCase().toToml())
        .isEqualTo(draft(PLATE + expected).toCase().toToml());
    assertThatThrownBy(() -> draft(PLATE + before).after(new Edit.Delete(1)))
        .hasMessageContaining("it feeds another passage");
  }

  @Example
  void whatCannotBeEditedSaysWhy() {
    assertThat(example("shapes/drawing").passages().get(0).whyKept()).contains("strut.dxf");
    assertThat(example("studies/improve").passages().get(0).whyKept()).contains("row of 6");
    assertThat(example("shapes/hollow-vane").passages().get(0).whyKept()).contains("shell");
    assertThatThrownBy(() -> example("c3x/run145-cascade").after(new Edit.Adjust("gas.h", 900)))
        .hasMessageContaining("Predicted");
    Draft zoned =
        draft(
            PLATE
                + "passage = [{ center = [10, 10], diameter = 4,"
                + " zone = [{ from = [12, 10], to = [8, 10], insulated = true }] }]");
    assertThatThrownBy(() -> zoned.after(new Edit.Place(0, new Point(0.02, 0.01), 0.004)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("zones are tied to places");
  }
}
