package org.isoblade.report.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Solution.Residual;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.ScalarField;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Text;

/** How the solver went from its first guess to the answer, for a case that chooses either. */
final class RelaxationReport {
  private RelaxationReport() {}

  static void addTo(Report.Builder report, Result result) {
    Optional<ToDoubleFunction<Point>> guess = result.firstGuess();
    List<Residual> residuals = result.solution().residuals();
    if (guess.isPresent() || !residuals.isEmpty()) {
      report.heading("Relaxation");
    }
    guess.ifPresent(given -> firstGuess(report, result, given));
    if (!residuals.isEmpty()) {
      residuals(report, residuals);
    }
  }

  private static void firstGuess(
      Report.Builder report, Result result, ToDoubleFunction<Point> guess) {
    report.note(
        Text.of(
            "The first guess is the wedge behind the last passage, and concentric circles round each passage elsewhere. It is drawn on the colour scale of the answer."));
    ScalarField guessed =
        FieldPictures.field(
            result, "Temperature", Dimension.TEMPERATURE, result.min(), result.max(), guess);
    report.add(
        SectionPicture.of("first-guess", "The first guess", result.model().section())
            .field(guessed)
            .build());
    report.add(
        SectionPicture.of("", "After relaxation", result.model().section())
            .field(FieldPictures.temperature(result))
            .build());
  }

  private static void residuals(Report.Builder report, List<Residual> residuals) {
    report.note(
        Text.of(
            "A node's residual is the change of its temperature that would balance its heat. The residual steps up wherever k(T), radiation or the correction for round passages renews the equations."));
    report.add(
        Chart.of("residual", "The largest residual on the finest grid")
            .x("Sweeps", Dimension.NUMBER)
            .logY("Residual", Dimension.TEMPERATURE_DIFFERENCE)
            .line(
                "",
                residuals.stream().mapToDouble(Residual::sweeps).toArray(),
                residuals.stream()
                    .mapToDouble(r -> r.kelvin() > 0 ? r.kelvin() : Double.NaN)
                    .toArray())
            .build());
  }
}
