package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  @TempDir static Path results;
  private static List<JsonNode> checks;

  @BeforeAll
  static void validate() {
    Run run = Run.of("validate", "--json", "--docs", fresh.toString(), "--out", results.toString());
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
  void theManualsPagesAreWhatTheCommandWrites() throws IOException {
    List<String> pages = new ArrayList<>(List.of("validation.md"));
    written(".md").forEach(name -> pages.add("validation/" + name));
    List<String> allLines = new ArrayList<>();
    for (String page : pages) {
      assertThat(MANUAL.resolve(page)).as(REMEDY).exists();
      List<String> kept = Files.readAllLines(MANUAL.resolve(page));
      List<String> now = Files.readAllLines(fresh.resolve(page));
      for (int i = 0; i < Math.min(kept.size(), now.size()); i++) {
        assertThat(sameButForRounding(kept.get(i), now.get(i)))
            .as("%s is %s%nhas  %s%nwant %s", page, REMEDY, kept.get(i), now.get(i))
            .isTrue();
      }
      assertThat(kept).as("%s is %s", page, REMEDY).hasSameSizeAs(now);
      allLines.addAll(now);
    }
    assertThat(allLines).filteredOn(CHECK_ROW.asMatchPredicate()).hasSameSizeAs(checks);
  }

  /** Counts are not rounded, so the summary must match to the letter. */
  @Test
  void theSummaryCountsEachPagesChecksAndNamesItsMisses() throws IOException {
    List<String> summary = Files.readAllLines(fresh.resolve("validation.md"));
    assertThat(Files.readAllLines(MANUAL.resolve("validation.md"))).as(REMEDY).isEqualTo(summary);
    for (String name : written(".md")) {
      List<String> rows =
          summary.stream().filter(row -> row.contains("(validation/" + name + ")")).toList();
      assertThat(rows).as(name).hasSize(1);
      List<String> cells = Stream.of(rows.get(0).split("\\|", -1)).map(String::strip).toList();
      String page = Files.readString(fresh.resolve("validation").resolve(name));
      assertThat(cells.subList(2, 5))
          .as(name)
          .containsExactly(tally(page, "exact"), tally(page, "predicted"), tally(page, "fitted"));
      assertThat(!cells.get(5).isEmpty())
          .as("the summary names misses of %s", name)
          .isEqualTo(page.contains("| **no** |"));
    }
  }

  private static String tally(String page, String role) {
    List<String> rows = page.lines().filter(row -> row.contains("| " + role + " |")).toList();
    long agreeing = rows.stream().filter(row -> row.endsWith("| yes |")).count();
    return rows.isEmpty() ? "" : agreeing + " of " + rows.size();
  }

  /** The names of the files with this ending that the command wrote in its folder of pages. */
  private static List<String> written(String ending) {
    List<String> names =
        Stream.of(fresh.resolve("validation").toFile().list())
            .filter(name -> name.endsWith(ending))
            .toList();
    assertThat(names).isNotEmpty();
    return names;
  }

  @Test
  void theManualHasEachPageAndPictureAndNoOther() throws Exception {
    assertThat(MANUAL.resolve("validation").toFile().list())
        .as(REMEDY)
        .isNotEmpty()
        .containsExactlyInAnyOrder(fresh.resolve("validation").toFile().list());
    StringBuilder pages = new StringBuilder();
    for (String name : written(".md")) {
      pages.append(Files.readString(fresh.resolve("validation").resolve(name)));
    }
    for (String name : written(".svg")) {
      assertThat(pages).contains("](" + name + ")");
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
  void theManualNamesEachFileOfTheReport() throws IOException {
    FilesPage.assertDescribes("validate", results);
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
