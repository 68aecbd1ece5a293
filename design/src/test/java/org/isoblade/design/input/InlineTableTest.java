package org.isoblade.design.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.Case;
import org.isoblade.design.model.Model;
import org.isoblade.profiles.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineTableTest {
  private static final String BLADE =
      """
      length_unit = "mm"
      outline = { naca = "6420", chord = 100 }
      material = { conductivity = "20 W/(m K)" }
      coolant = { temperature = "400 K", h = "4000 W/(m2 K)" }
      passage = [{ center = [30, 5], diameter = 8 }]
      gas.temperature = "1400 K"
      gas.h = { unit = "W/(m2 K)", TABLE }
      """;

  private static Case blade(String keys, Path folder) {
    return Case.parse(BLADE.replace("TABLE", keys), folder);
  }

  private static Distribution h(String keys, Path folder) {
    return blade(keys, folder).model().origin().asRead().tables().get(0).values();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x = [0, 30, 100], y = [0, 15.6, 0] | x,y,h/0,0,900/30,15.6,600/100,0,750 | scale = 2
          s = [0, 0.05, -0.06] | s,h/0,900/0.05,600/-0.06,750 | length_unit = 'm'
          s = [0.2, 0.7, 0.5], side = ['SS', 'SS', 'PS'] | s,side,h/0.2,SS,900/0.7,SS,600/0.5,PS,750 | fraction_of = 'side'
          x = [20, 70, 50], side = ['upper', '', 'lower'] | x,side,h/20,upper,900/70,,600/50,lower,750 | scale = 1
          """)
  void listsArePlacedAsTheSameRowsOfAFile(
      String lists, String rows, String shared, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("h.csv"), rows.replace('/', '\n'));
    Distribution filed = h("file = 'h.csv', column = 'h', " + shared, folder);
    Distribution inline = h(lists + ", values = [900, 600, 750], " + shared, folder);
    assertThat(inline.knots()).hasSize(3).containsExactly(filed.knots());
    for (double station : filed.knots()) {
      assertThat(inline.at(station)).isEqualTo(filed.at(station));
    }
  }

  /** In a file, 1.234 might be a thousand and more. */
  @Property(tries = 60, seed = "1947")
  void everyValueArrivesAsItWasWritten(
      @ForAll @Size(3) List<@DoubleRange(min = 0, max = 9) @Scale(3) Double> digits,
      @ForAll @DoubleRange(min = -9, max = 9) @Scale(0) double power) {
    List<Double> values = digits.stream().map(value -> value * Math.pow(10, power)).toList();
    Distribution h = h("s = [0, 50, -60], values = " + values, Path.of(""));
    double greatest = values.stream().reduce(0.0, Math::max);
    assertThat(h.greatest()).isEqualTo(greatest);
    assertThat(h.least()).isEqualTo(values.stream().reduce(greatest, Math::min));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          s = [0, 50, -60], values = [1, -2, 3] | gas.h, row 2: this is negative
          s = [0, 50, nan], values = [1, 2, 3] | gas.h.s, row 3: this is not a finite number
          s = [0, 50], values = ['1 W/m2K', 2] | gas.h.values, row 1: this is not a finite number
          x = [0, 50], y = [0, 90], values = [1, 2] | gas.h, row 2: the point (50, 90) mm is
          s = [5, 50], side = ['SS', 'rear'], values = [1, 2] | gas.h, row 2: "rear" is no name
          s = [5, 50], side = ['SS', 2], values = [1, 2] | gas.h.side, row 2: this is not text
          s = [0, 0.05], values = [1, 2] | gas.h: the rows span only 0.05 mm
          s = [0, 50], values = [1, 2, 3] | gas.h.s has a length of 2, and values of 3
          s = [], values = [] | gas.h.values is empty
          x = [0, 50], values = [1, 2] | gas.h has no places
          s = [0, 50] | gas.h has no rows
          s = [0], x = [0], values = [1] | gas.h.x does not go with s
          s = [0], values = [1], file = 'h.csv' | gas.h.file does not go with values
          """)
  void aFaultNamesItsLineKeyAndRow(String keys, String message) {
    assertThatThrownBy(() -> blade(keys, Path.of("")).model())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("case.toml:7: " + message);
  }

  @Test
  void readingsMayBeInlineToo() {
    Model model =
        blade("s = [0, 50, -60], values = [900, 600, 750]", Path.of(""))
            .with("measured.temperature", "{ x = [60], y = [5], values = [700], unit = 'C' }")
            .model();
    assertThat(model.readings())
        .satisfies(
            readings ->
                assertThat(readings.rows().get(0).temperature()).isCloseTo(973.15, within(1e-9)));
  }
}
