package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
  private static final String REMEDY = "stale; run ./isoblade validate --docs docs";
  private static final Path MANUAL = Run.ROOT.resolve("docs");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?");
  private static final Pattern CHECK_ROW =
      Pattern.compile(".* \\| (\\S+) \\| \\w+ \\| (?:yes|\\*\\*no\\*\\*) \\|");

  @TempDir static Path fresh;
  private static List<JsonNode> checks;

  @BeforeAll
  static void validate() {
    Run run = Run.of("validate", "--json", "--docs", fresh.toString());
    checks = run.json().get("checks").valueStream().toList();
  }

  @Test
  void everyExactSolutionIsMet() {
    assertThat(checks)
        .filteredOn(check -> check.get("role").asText().equals("exact"))
        .isNotEmpty()
        .allMatch(check -> check.get("agrees").asBoolean());
  }

  /** The list is kept apart from the page, so that writing the page again cannot hide a loss. */
  @Test
  void everyCheckAgreesButThoseWhoseChapterSaysWhyNot() throws IOException {
    Path known = Run.ROOT.resolve("cli/src/test/resources/checks-that-disagree.txt");
    assertThat(checks).allMatch(check -> check.get("computed").isNumber());
    assertThat(checks)
        .filteredOn(check -> !check.get("agrees").asBoolean())
        .map(check -> check.get("name").asText())
        .as("mend a check that has stopped agreeing; take one that has begun out of %s", known)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(known));
  }

  @Test
  void theManualsPageIsWhatTheCommandWrites() throws IOException {
    List<String> kept = Files.readAllLines(MANUAL.resolve("validation.md"));
    List<String> now = Files.readAllLines(fresh.resolve("validation.md"));
    for (int i = 0; i < Math.min(kept.size(), now.size()); i++) {
      assertThat(sameButForRounding(kept.get(i), now.get(i)))
          .as("%s%nhas  %s%nwant %s", REMEDY, kept.get(i), now.get(i))
          .isTrue();
    }
    assertThat(kept).as(REMEDY).hasSameSizeAs(now);
    assertThat(now).filteredOn(CHECK_ROW.asMatchPredicate()).hasSameSizeAs(checks);
  }

  @Test
  void theManualHasEachPictureOfThePageAndNoOther() throws Exception {
    String[] names = fresh.resolve("validation").toFile().list();
    assertThat(MANUAL.resolve("validation").toFile().list())
        .as(REMEDY)
        .isNotEmpty()
        .containsExactlyInAnyOrder(names);
    for (String name : names) {
      assertThat(fresh.resolve("validation.md")).content().contains("(validation/" + name + ")");
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(fresh.resolve("validation").resolve(name).toFile())
                  .getElementsByTagName("path")
                  .getLength())
          .as(name)
          .isPositive();
    }
  }

  @Test
  void aLastDigitMayRoundEitherWayButNothingElseMayDiffer() {
    String row = "| Wall | K | 572.72 | 572.7 | -0.02 | 0.5 | exact | yes |";
    assertThat(sameButForRounding(row, row.replace("572.7 | -0.02", "572.69 | -0.03"))).isTrue();
    assertThat(sameButForRounding(row, row.replace("572.7 | -0.02", "572.68 | -0.04"))).isFalse();
    assertThat(sameButForRounding(row, row.replace("yes", "**no**"))).isFalse();
    assertThat(sameButForRounding("by 0.3 in", "by 0.299 in")).isTrue();
    assertThat(sameButForRounding("by 276 F", "by 278 F")).isFalse();
  }

  /** Processors differ in the last bits of a logarithm, which can tip a rounded figure. */
  private static boolean sameButForRounding(String kept, String now) {
    if (!NUMBER.matcher(kept).replaceAll("#").equals(NUMBER.matcher(now).replaceAll("#"))) {
      return false;
    }
    List<BigDecimal> old = numbers(kept);
    List<BigDecimal> found = numbers(now);
    // A row's figures are rounded to a fiftieth of its tolerance or finer, whatever zeros they
    // drop.
    double rowStep =
        CHECK_ROW
            .matcher(now)
            .results()
            .mapToDouble(r -> Double.parseDouble(r.group(1)) / 50)
            .sum();
    return IntStream.range(0, old.size())
        .allMatch(
            i -> {
              BigDecimal gap = old.get(i).subtract(found.get(i)).abs();
              return gap.doubleValue() <= (rowStep > 0 ? rowStep : gap.ulp().doubleValue()) * 1.001;
            });
  }

  private static List<BigDecimal> numbers(String line) {
    return NUMBER.matcher(line).results().map(number -> new BigDecimal(number.group())).toList();
  }
}
