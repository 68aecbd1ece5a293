package org.isoblade.design.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A short, seeded share of the fuzzing, and the inputs that longer runs have found. */
class ReaderFuzzTest {
  private static final List<String> EXTREMES =
      List.of(
          "0", "-1", "1", "3", "0.5", "1e-300", "1e-11", "1e-5", "99999", "9e11", "1e29", "1e308",
          "");
  private static final int TRIES = Integer.getInteger("tries", 400);

  private static void assertModelOrClearError(String input) {
    assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(input.getBytes(UTF_8)))
        .as(input)
        .doesNotThrowAnyException();
  }

  /** Changing bytes rarely makes a number extreme and leaves the rest sound, so this does. */
  static String withExtremeNumbers(String seed, Random random) {
    String input = seed;
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      List<MatchResult> numbers =
          Pattern.compile("(?<=.)-?\\d+(\\.\\d+)?", Pattern.DOTALL)
              .matcher(input)
              .results()
              .toList();
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      input =
          input.substring(0, number.start())
              + EXTREMES.get(random.nextInt(EXTREMES.size()))
              + input.substring(number.end());
    }
    return input;
  }

  @Test
  void extremeNumbersGiveAModelOrAClearError() {
    Random random = new Random(5);
    List<String> seeds = ReaderFuzzer.seeds();
    for (int i = 0; i < TRIES; i++) {
      assertModelOrClearError(withExtremeNumbers(seeds.get(i % seeds.size()), random));
    }
  }
}
