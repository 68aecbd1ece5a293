package org.isoblade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.input.Document;
import org.isoblade.design.input.Model;
import org.isoblade.design.input.SectionReader;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.report.commands.CheckReport;
import org.isoblade.report.output.ReportFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Read a case without solving it: list all its errors, or draw what was read.",
    footer = {"", "Example:", "  isoblade check blade.toml"})
final class CheckCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    Model model;
    try {
      model = Model.of(source.document());
    } catch (InputException e) {
      throw withPicture(e, source.document());
    }
    output.deliver(
        source, model.warnings(), () -> CheckReport.json(model), () -> CheckReport.of(model));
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
