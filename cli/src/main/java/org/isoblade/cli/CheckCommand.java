package org.isoblade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.model.CaseKind;
import org.isoblade.design.model.Model;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.solve.CheckReport;
import picocli.CommandLine.Command;

@Command(
    description = "Read a case without solving it: list all its errors, or draw what was read.",
    footer = {"", "Example:", "  isoblade check blade.toml"})
final class CheckCommand extends CaseCommand {

  @Override
  public void run() {
    Case source = input.read();
    switch (source.kind()) {
      case SECTION, SECTION_WITH_SPAN -> checkSection(source);
      case SPAN -> checkStudy(source, source.span().warnings());
      case FLOW -> checkStudy(source, source.flow().warnings());
      case SUPPLY -> checkStudy(source, source.supply().warnings());
      case VANE -> checkStudy(source, source.vane().warnings());
      case STAGE -> checkStudy(source, source.stage().warnings());
    }
  }

  private void checkSection(Case source) {
    Case guessed = source.withFirstGuess();
    Model model;
    try {
      if (source.kind() == CaseKind.SECTION_WITH_SPAN) {
        guessed.checkSpan();
      }
      model = guessed.model();
    } catch (InputException e) {
      throw withPicture(e, source);
    }
    Model shown =
        guessed.equals(source)
            ? model
            : model.withWarning(
                "[gas] has no h, so only infer can run this case; the h shown stands in for the one that it will find");
    output.deliver(
        source, shown.warnings(), () -> CheckReport.json(shown), () -> CheckReport.of(shown));
  }

  /** A case without a section is checked by running its study, which takes no time. */
  private void checkStudy(Case source, List<String> warnings) {
    output.deliver(
        source, warnings, () -> CheckReport.json(warnings), () -> CheckReport.of(source, warnings));
  }

  /** The picture has a name of its own, so that it replaces no earlier result. */
  private InputException withPicture(InputException faults, Case source) {
    if (!output.writesFiles() || faults.problems().stream().allMatch(p -> p.place() == null)) {
      return faults;
    }
    List<InputException.Problem> lines = new ArrayList<>(faults.problems());
    try {
      UnitSystem units = source.lengthUnit().isCustomary() ? UnitSystem.US : UnitSystem.SI;
      List<Path> written =
          ReportFiles.write(
              CheckReport.faults(source.sketch(), lines),
              units,
              output.folderFor(source.file()),
              source.inputs());
      lines.add(
          new InputException.Problem(
              null, 0, "See where in " + written.get(written.size() - 1), null));
    } catch (InputException unwritten) {
      lines.addAll(unwritten.problems());
    }
    return new InputException(lines);
  }
}
