package org.isoblade.report.solve;

import org.isoblade.design.Result;
import org.isoblade.design.Stress;
import org.isoblade.design.units.Dimension;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** The map of spanwise stress, and its peak. */
final class StressReport {
  private StressReport() {}

  static void addTo(Report.Builder report, Result result, Stress stress) {
    Text peak =
        Text.of(stress.peak(), Dimension.STRESS)
            .and(stress.max() >= stress.peak() ? " tension" : " compression");
    report.fact("Peak spanwise stress", peak.and(" at ").and(stress.peakAt()));
    report.heading("Spanwise stress");
    report.note(
        Text.of("From ")
            .and(stress.min(), Dimension.STRESS)
            .and(" to ")
            .and(stress.max(), Dimension.STRESS)
            .and(
                "; tension is positive. The section is a free, elastic beam. That leaves out stresses in the section's plane, the restraint of root and shroud, gas bending, twist, yield and creep. Beside a passage, the stresses in the plane may be the greater."));
    report.add(
        SectionPicture.of("stress", "Spanwise stress", result.model().section())
            .field(
                FieldPictures.field(
                    result,
                    "Stress",
                    Dimension.STRESS,
                    stress.min(),
                    stress.max(),
                    p -> stress.at(p.x(), p.y())))
            .marker(SectionPicture.Sign.HOT_SPOT, stress.peakAt(), peak)
            .build());
  }

  static void members(Json json, Stress stress) {
    json.put("peak", stress.peak())
        .put("peak_at", stress.peakAt())
        .put("max", stress.max())
        .put("min", stress.min());
  }
}
