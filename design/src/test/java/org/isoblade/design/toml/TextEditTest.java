package org.isoblade.design.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextEditTest {
  private static final Path FILE = Path.of("case.toml");

  /** Every way of writing a table or a list, with odd spacing and a comment on most lines. */
  private static final String TEXT =
      """
      # A 🔥 case
      title='a # b = "c"'   # one
      material = { name = "Copper" ,conductivity="400 W/(m K)" } # two
      grid.tolerance = "1 K"

      [gas]   # three
      "h"\t=\t'5e2 W/m²K'
      coating = [{ thickness = 0.10, material = "APS YSZ" },   # four
                 { thickness = 1_0 }]
      rows = [
        # five
        [1, 2.50],   # six
        [ +3 , 4 ],
      ]

      # seven
      [[passage]]
        center = [ 1.0,2 ] # eight
        diameter = 0.250

        [passage.shell]
        wall = 1

      [outline]
      points = [[0, 0], [1, 0],
                [1, 1]]

      [[ passage ]]
      center.x = -1e-3
      number = [1, 2,3] # nine""";

  private static final Map<String, String> LEAVES = leaves(TEXT);

  /** Each single value by its dotted key, whatever the keys' order. */
  private static Map<String, String> leaves(String text) {
    return leaves(Document.parse(text, FILE));
  }

  private static Map<String, String> leaves(Document document) {
    Map<String, String> found = new TreeMap<>();
    List<Value> open = new ArrayList<>(List.of(document.root()));
    while (!open.isEmpty()) {
      Value value = open.remove(0);
      if (value.isTable()) {
        value.keys().forEach(key -> open.add(value.get(key)));
      } else if (value.isList()) {
        open.addAll(value.items());
      } else {
        found.put(value.key(), value.toToml());
      }
    }
    return found;
  }

  @Provide
  Arbitrary<String> scalars() {
    return Arbitraries.oneOf(
        Arbitraries.doubles().between(-1e4, 1e4).ofScale(5).map(String::valueOf),
        Arbitraries.integers().map(String::valueOf),
        Arbitraries.strings().withChars("ab '\"#=\\,]}°²").map(TomlWriter::quoted));
  }

  @Provide
  Arbitrary<String> oldKeys() {
    return Arbitraries.of(LEAVES.keySet());
  }

  @Provide
  Arbitrary<List<Change.Put>> puts() {
    Arbitrary<String> newKeys =
        Arbitraries.of(
            "units",
            "material.new",
            "grid.rasterizer",
            "gas.new",
            "gas.flow.pressure",
            "gas.coating.2.name",
            "passage.1.h",
            "passage.1.shell.end",
            "passage.2.center.y",
            "optimize.min_wall");
    Arbitrary<String> values =
        Arbitraries.oneOf(
            scalars(),
            scalars().map(one -> "[1, " + one + "]"),
            scalars().map(one -> "{ a = " + one + " }"));
    return Combinators.combine(Arbitraries.oneOf(oldKeys(), newKeys), values)
        .as(Change.Put::new)
        // An override takes digits for text where a name is due, and TOML does not.
        .filter(put -> !put.key().matches(".*(name|title)") || put.toml().startsWith("\""))
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "1947", tries = 300)
  void theEditedTextReadsAsTheOverriddenCase(@ForAll("puts") List<Change.Put> puts) {
    Document overridden = Document.parse(TEXT, FILE);
    for (Change.Put put : puts) {
      overridden = overridden.with(put.key(), put.toml());
    }
    String edited = TextEdit.apply(TEXT, List.copyOf(puts));
    assertThat(leaves(edited)).isEqualTo(leaves(overridden));
    assertThat(edited)
        .containsSubsequence(
            "# A 🔥", "# one", "# two", "# three", "# four", "# five", "# six", "# seven",
            "# eight", "# nine");
  }

  @Property(seed = "1947", tries = 300)
  void aNewValueTakesThePlaceOfTheOldAndNothingElseMoves(@ForAll("oldKeys") String key) {
    String edited = TextEdit.apply(TEXT, List.of(new Change.Put(key, "987654")));
    int at = edited.indexOf("987654");
    String after = edited.substring(at + "987654".length());
    assertThat(TEXT).startsWith(edited.substring(0, at)).endsWith(after);
    String replaced = TEXT.substring(at, TEXT.length() - after.length());
    assertThat(replaced).isEqualTo(replaced.strip());
    assertThat(leaves("v = " + replaced)).containsExactly(Map.entry("v", LEAVES.get(key)));
  }

  @Property(seed = "1947", tries = 200)
  void aDroppedKeyReadsAsTheCaseWithoutIt(@ForAll("oldKeys") String leaf, @ForAll boolean whole) {
    String key = whole && leaf.contains(".") ? leaf.substring(0, leaf.lastIndexOf('.')) : leaf;
    assertThat(leaves(TextEdit.apply(TEXT, List.of(new Change.Drop(key)))))
        .isEqualTo(leaves(Document.parse(TEXT, FILE).without(key)));
  }

  @Example
  void textKeepsItsKindOfQuotes() {
    assertThat(TextEdit.apply(TEXT, List.of(new Change.Put("gas.h", "\"6 W/m²K\""))))
        .isEqualTo(TEXT.replace("'5e2 W", "'6 W"));
  }

  @Example
  void lettersBeyondAsciiStayLetters() {
    String celsius = TomlWriter.quoted("2 °C");
    List<Change> changes =
        List.of(
            new Change.Put("a", celsius),
            new Change.Put("b", celsius),
            new Change.Append("c", "{ d = " + celsius + " }"));
    assertThat(TextEdit.apply("a = \"1 °C\"\n", changes))
        .isEqualTo("a = \"2 °C\"\nb = \"2 °C\"\n\n[[c]]\nd = \"2 °C\"\n");
  }

  @Example
  void aNewTableIsWrittenAsTheOthersOfItsListAre() {
    List<Change> add = List.of(new Change.Append("passage", "{ number = 2, center = [1, 2] }"));
    assertThat(TextEdit.apply("[[passage]]\na = 1\n\n# The grid\n[grid]\n", add))
        .isEqualTo(
            "[[passage]]\na = 1\n\n[[passage]]\nnumber = 2\ncenter = [1, 2]\n\n# The grid\n[grid]\n");
    assertThat(TextEdit.apply("passage = [\n  { a = 1 }, # one\n]\n", add))
        .isEqualTo("passage = [\n  { a = 1 }, # one\n  { number = 2, center = [1, 2] },\n]\n");
  }
}
