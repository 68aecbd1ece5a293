package org.isoblade.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final List<String> MODULES =
      List.of("profiles", "mesh", "boundary", "relaxation", "cooling", "design", "report", "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.isoblade");

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    for (int i = 0; i + 1 < MODULES.size(); i++) {
      String[] later =
          MODULES.subList(i + 1, MODULES.size()).stream()
              .map(m -> "org.isoblade." + m + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.isoblade." + MODULES.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.isoblade.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }
}
