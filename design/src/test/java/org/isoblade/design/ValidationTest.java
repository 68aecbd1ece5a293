package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final List<Check> CHECKS = Validation.run(Progress.NONE).checks();

  @Test
  void everyExactSolutionIsMet() {
    assertThat(CHECKS)
        .filteredOn(check -> check.role() == Check.Role.EXACT)
        .isNotEmpty()
        .allMatch(Check::agrees);
  }

  /** So no published figure can start to disagree unnoticed. */
  @Test
  void theManualOwnsUpToExactlyTheChecksThatDisagree() throws IOException {
    List<String> page =
        Files.readAllLines(Path.of(System.getProperty("isoblade.root"), "docs/validation.md"));
    assertThat(
            page.stream().filter(line -> line.endsWith("| yes |") || line.endsWith("| **no** |")))
        .as("regenerate with: ./isoblade validate --docs docs")
        .map(
            line ->
                line.substring(2, line.indexOf(" |", 2)).replace("\\|", "|")
                    + line.endsWith("| yes |"))
        .containsExactlyElementsOf(
            CHECKS.stream().map(check -> check.name() + check.agrees()).toList());
  }
}
