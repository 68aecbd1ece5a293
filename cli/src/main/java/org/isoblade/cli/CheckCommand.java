package org.isoblade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.cooling.BladeReader;
import org.isoblade.design.input.Document;
import org.isoblade.design.input.Model;
import org.isoblade.design.input.SectionReader;
import org.isoblade.design.input.Value;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.solve.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Read a case without solving it: list all its errors, or draw what was read.",
    footer = {"", "Example:", "  isoblade check blade.toml"})
final class CheckCommand implements Runnable {
  private static final List<String> STUDY_TABLES = List.of("stage", "engine", "rotor", "blade");

  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    if (isStudy(source)) {
      return;
    }
    Model model;
    try {
      if (source.document().root().has("span")) {
        BladeReader.check(source.document());
      }
      model = Model.of(source.document());
    } catch (InputException e) {
      throw withPicture(e, source.document());
    }
    output.deliver(
        source, model.warnings(), () -> CheckReport.json(model), () -> CheckReport.of(model));
  }

  /** A case without a section is checked by running its study, which takes no time. */
  private boolean isStudy(Case source) {
    Value root = source.document().root();
    if (root.has("outline") || STUDY_TABLES.stream().noneMatch(root::has)) {
      return false;
    }
    List<String> warnings =
        root.has("stage")
            ? source.stage().warnings()
            : root.has("engine")
                ? source.vane().warnings()
                : root.has("rotor")
                    ? source.supply().warnings()
                    : root.has("limit") ? source.flow().warnings() : source.span().warnings();
    output.deliver(
        source,
        warnings,
        () -> CheckReport.json(warnings),
        () -> CheckReport.of(source.document(), warnings));
    return true;
  }

  /** The picture has a name of its own, so that it replaces no earlier result. */
  private InputException withPicture(InputException faults, Document document) {
    if (!output.writesFiles() || faults.problems().stream().allMatch(p -> p.place() == null)) {
      return faults;
    }
    List<InputException.Problem> lines = new ArrayList<>(faults.problems());
    try {
      UnitSystem units = document.root().lengthUnit().isCustomary() ? UnitSystem.US : UnitSystem.SI;
      List<Path> written =
          ReportFiles.write(
              CheckReport.faults(SectionReader.sketch(document), lines),
              units,
              output.folderFor(document.file()),
              document.inputs());
      lines.add(
          new InputException.Problem(
              null, 0, "See where in " + written.get(written.size() - 1), null));
    } catch (InputException unwritten) {
      lines.addAll(unwritten.problems());
    }
    return new InputException(lines);
  }
}
