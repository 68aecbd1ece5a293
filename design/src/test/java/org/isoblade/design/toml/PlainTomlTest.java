package org.isoblade.design.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The full parser is the oracle. */
class PlainTomlTest {
  private static final String EVERY_FORM =
      """
      title = "é # x" # note
      a = [ # first
        [0, -0, +1.5e-3],

        [-0.0, 1E2], { x = 1, y = [true, false] },
      ]
      [gas]
      [[gas.zone]]
      h = 1
      [[gas.zone]]
      [[passage]]
      [passage.coating]
      k = 2
      [[passage]]
      [[passage.zone]]
      to = []""";

  private static final List<String> SCRAPS =
      List.of(
          "\n",
          " ",
          "\t",
          "#",
          "\"",
          "'",
          "\\",
          "[",
          "]",
          "{",
          "}",
          ",",
          ".",
          "=",
          "-",
          "+",
          "_",
          "0",
          "7",
          "e",
          "true",
          "\r",
          "\0",
          "\u007f",
          "\n[gas]\n",
          "\n[[gas]]\n",
          "\n[[a]]\n",
          "\n[a.b]\n",
          "\n[passage]\n",
          "\n[gas.zone]\n",
          "\nh = 2\n",
          "\nzone = 2\n",
          "99999999999999999999",
          "e999",
          "\"\"");

  private static String shown(Node node) {
    String inner = "";
    if (node instanceof Node.Table table) {
      inner =
          table.entries.entrySet().stream()
              .map(entry -> entry.getKey() + "=" + shown(entry.getValue()))
              .collect(Collectors.joining(" ", "{", "}"));
    } else if (node instanceof Node.Sequence list) {
      inner = list.items.stream().map(PlainTomlTest::shown).toList().toString();
    } else if (node instanceof Node.Numeric number) {
      inner = Double.toString(number.value);
    } else {
      inner = TomlWriter.inline(node);
    }
    return inner + "@" + node.line;
  }

  private static void assertReadAlike(String text) {
    Node.Table plain = PlainToml.read(text, "case", true);
    assertThat(plain).as(text).isNotNull();
    assertThat(shown(plain)).as(text).isEqualTo(shown(TomlReader.parse(text, "case", true)));
  }

  @Test
  void everyExampleIsPlainAndReadsAsTheFullParserReadsIt() throws IOException {
    assertReadAlike(EVERY_FORM);
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("isoblade.root"), "examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".toml")))
          .hasSizeGreaterThan(10)
          .allSatisfy(file -> assertReadAlike(read(file)));
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Property(tries = 5000, seed = "24", shrinking = ShrinkingMode.OFF)
  void damagedTextIsDeclinedOrReadsAsTheFullParserReadsIt(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    StringBuilder text = new StringBuilder(EVERY_FORM);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      String scrap = random.nextInt(4) == 0 ? "" : SCRAPS.get(random.nextInt(SCRAPS.size()));
      text.replace(at, at + random.nextInt(3), scrap);
    }
    if (PlainToml.read(text.toString(), "case", true) != null) {
      assertReadAlike(text.toString());
    }
  }
}
