package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isoblade.design.Case;
import org.isoblade.design.Optimization;
import org.isoblade.design.Result;
import org.isoblade.design.TailStudy;
import org.isoblade.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The library's {@link Reports} promises the forms that the commands give. */
class ReportsTest {
  private record Study(
      String command, String example, BiFunction<Case, Path, List<Path>> write, List<String> set) {
    Study(String command, String example, BiFunction<Case, Path, List<Path>> write, String... set) {
      this(command, example, write, List.of(set));
    }

    @Override
    public String toString() {
      return command;
    }
  }

  @TempDir Path folder;

  static Stream<Study> studies() {
    String coarse = "grid.spacing=1 mm";
    return Stream.of(
        new Study("solve", "c3x/run145", (c, to) -> Reports.write(c.solve(), to), coarse),
        new Study(
            "tail",
            "studies/improve",
            (c, to) -> Reports.write(c, TailStudy.of(c).run(), to),
            coarse),
        new Study(
            "optimize",
            "studies/improve",
            (c, to) -> Reports.write(c, Optimization.of(c), to),
            coarse,
            "optimize.fixed=[1,2,3,4,5]"),
        new Study(
            "span", "cooling/finned-rotor", (c, to) -> Reports.write(c, c.span(), to), coarse),
        new Study("flow", "cooling/interceptor-blade", (c, to) -> Reports.write(c, c.flow(), to)),
        new Study(
            "supply", "cooling/interceptor-supply", (c, to) -> Reports.write(c, c.supply(), to)),
        new Study("vane", "cooling/three-vanes", (c, to) -> Reports.write(c, c.vane(), to)),
        new Study("stage", "cooling/cooled-stage", (c, to) -> Reports.write(c, c.stage(), to)));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void theLibraryWritesTheCommandsFiles(Study study) {
    String file = Run.example(study.example + ".toml");
    Path byCommand = folder.resolve("command");
    List<String> args =
        new ArrayList<>(List.of(study.command, file, "--out", byCommand.toString()));
    Case source = Case.read(Path.of(file));
    for (String setting : study.set) {
      args.addAll(List.of("--set", setting));
      String[] parts = setting.split("=", 2);
      source = source.with(parts[0], parts[1]);
    }
    String printed = Run.of(args.toArray(String[]::new)).out();
    List<Path> written = study.write.apply(source, folder.resolve("library"));
    assertThat(printed).contains("Wrote " + written.size() + " files");
    assertThat(written.get(0)).hasFileName("report.html");
    assertThat(written)
        .allSatisfy(
            path -> assertThat(path).hasSameBinaryContentAs(byCommand.resolve(path.getFileName())));
  }

  @Test
  void theLibrarysSummaryAndJsonAreWhatSolvePrints() {
    String file = Run.example("exact/tube.toml");
    Result result = Case.read(Path.of(file)).solve();
    assertThat(Run.of("solve", file, "--json").out())
        .isEqualToIgnoringNewLines(Reports.json(result));
    assertThat(Reports.summary(result)).contains("Hottest metal");
    assertThat(Run.of("solve", file, "--out", folder.toString()).out())
        .startsWith(Reports.summary(result));
  }
}
