package org.isoblade.report.commands;

import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.report.model.Report;

/** What {@code solve} shows. */
public final class SolveReport {
  private SolveReport() {}

  public static Report of(Result result) {
    return Report.of(result.title(), "Section temperatures", result.model().units())
        .fact("Hottest metal", result.max(), Dimension.TEMPERATURE)
        .warnings(result.warnings())
        .file("result.json", SolveJson.of(result))
        .build();
  }
}
