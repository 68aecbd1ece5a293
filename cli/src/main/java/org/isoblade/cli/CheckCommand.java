package org.isoblade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.report.output.Json;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.solve.CheckReport;
import org.isoblade.report.solve.Checked;
import picocli.CommandLine.Command;

@Command(
    description = "Read a case without solving it: list all its errors, or draw what was read.",
    footer = {"", "Example:", "  isoblade check blade.toml"})
final class CheckCommand extends CaseCommand {

  @Override
  public void run() {
    Case source = input.read();
    Checked checked;
    try {
      checked = Checked.of(source);
    } catch (InputException e) {
      throw withPicture(e, source);
    }
    output.deliver(
        source, checked.warnings(), () -> Json.document(checked::members), checked::report);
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
