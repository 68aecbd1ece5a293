package org.isoblade.report.solve;

import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.model.Model;
import org.isoblade.report.model.Report;
import org.isoblade.report.output.Json;
import org.jspecify.annotations.Nullable;

/**
 * A case of any kind that {@code check} has found free of errors.
 *
 * @param section null if the case has none
 */
public record Checked(Case source, @Nullable Model section, List<String> warnings) {
  /** A case without a section is checked by running its study, which takes no time. */
  public static Checked of(Case source) {
    return switch (source.kind()) {
      case SECTION -> ofSection(source, false);
      case SECTION_WITH_SPAN -> ofSection(source, true);
      case SPAN -> new Checked(source, null, source.span().warnings());
      case FLOW -> new Checked(source, null, source.flow().warnings());
      case SUPPLY -> new Checked(source, null, source.supply().warnings());
      case VANE -> new Checked(source, null, source.vane().warnings());
      case STAGE -> new Checked(source, null, source.stage().warnings());
    };
  }

  private static Checked ofSection(Case source, boolean hasSpan) {
    Case guessed = source.withFirstGuess();
    if (hasSpan) {
      guessed.checkSpan();
    }
    Model model = guessed.model();
    Model shown =
        guessed.equals(source)
            ? model
            : model.withWarning(
                "[gas] has no h, so only infer can run this case; the h shown stands in for the one that it will find");
    return new Checked(source, shown, shown.warnings());
  }

  public void members(Json json) {
    if (section == null) {
      CheckReport.members(json, warnings);
    } else {
      CheckReport.members(json, section);
    }
  }

  public Report report() {
    return section == null ? CheckReport.of(source, warnings) : CheckReport.of(section);
  }
}
