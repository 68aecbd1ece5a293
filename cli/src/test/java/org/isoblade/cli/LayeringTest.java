package org.isoblade.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.mesh.Lattice;
import org.isoblade.relaxation.NoConvergenceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class LayeringTest {
  private static final List<String> MODULES =
      List.of(
          "profiles",
          "mesh",
          "boundary",
          "relaxation",
          "cooling",
          "design",
          "report",
          "editor",
          "cli");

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

  /** A sub-package may use the released types of the package above it, which cannot move. */
  @Test
  void subPackagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.isoblade.(*).(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("..files.dxf"), resideInAPackage("..profiles.files"))
        .check(CLASSES);
  }

  @Test
  void theLinearSolversKnowNothingOfHeatOrWalls() {
    classes()
        .that()
        .resideInAPackage("..relaxation.linear")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("org.isoblade..")
                .or(resideInAPackage("..relaxation.linear"))
                .or(belongToAnyOf(Lattice.class, NoConvergenceException.class)))
        .check(CLASSES);
  }

  /** {@link Case} holds the tree, to hand it to the readers. */
  @Test
  void onlyTheReadersTouchTheTomlTree() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..design.toml", "..design.input..")
        .and()
        .doNotBelongToAnyOf(Case.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..design.toml", "org.tomlj..")
        .check(CLASSES);
  }

  @Test
  void theModelKnowsNoReader() {
    noClasses()
        .that()
        .resideInAPackage("..design.model")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..design.input..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @FieldSource("MODULES")
  void aPackageIsOutOfTheCompatibilityCheckOnlyIfItSaysThatItIsInternal(String module)
      throws IOException {
    String pom = Files.readString(Run.ROOT.resolve("pom.xml"));
    for (JavaPackage inner : CLASSES.getPackage("org.isoblade." + module).getSubpackages()) {
      Path info =
          Run.ROOT.resolve(
              module
                  + "/src/main/java/"
                  + inner.getName().replace('.', '/')
                  + "/package-info.java");
      assertThat(pom.contains("<exclude>" + inner.getName() + "</exclude>"))
          .as(inner.getName())
          .isEqualTo(Files.readString(info).contains("Internal"));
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
