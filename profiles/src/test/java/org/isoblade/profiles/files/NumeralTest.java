package org.isoblade.profiles.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumeralTest {
  @Property(tries = 2000, seed = "3")
  void theUsualSpellingReadsAsTheJdkReadsIt(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int whole,
      @ForAll @IntRange(max = 8) int decimals) {
    Random random = new Random(seed);
    String text =
        (random.nextBoolean() ? "-" : "")
            + drawn(random, "0123456789", whole)
            + "."
            + drawn(random, "0123456789", decimals);
    Numeral plain = Numeral.plain(text);
    assertNotNull(plain, text);
    assertEquals(Double.parseDouble(text), plain.value(), text);
  }

  @Property(tries = 3000, seed = "4")
  void theShortCutChangesNoReading(@ForAll long seed, @ForAll @IntRange(max = 20) int length) {
    String text = drawn(new Random(seed), "00112345678999..-,e", length);
    assertEquals(Numeral.spelt(text), Numeral.of(text), text);
  }

  private static String drawn(Random random, String letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }
}
