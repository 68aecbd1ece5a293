package org.isoblade.cli;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.isoblade.report.model.Report;
import org.isoblade.report.solve.CaseAsRead;
import org.isoblade.report.solve.NodeReport;
import org.isoblade.report.solve.SolveJson;
import org.isoblade.report.solve.SolveReport;
import org.jspecify.annotations.Nullable;

/** A result, with what the flags of {@code solve} add to it. */
record Solved(Result result, @Nullable Sensitivity sensitivity, @Nullable NodeReport nodes) {
  List<Path> inputs() {
    return nodes == null ? result.source().inputs() : nodes.nodes().inputs();
  }

  List<String> warnings() {
    return SolveJson.warnings(result, sensitivity, nodes);
  }

  String json() {
    return SolveJson.of(result, sensitivity, nodes);
  }

  Report report() {
    return CaseAsRead.appendedTo(SolveReport.of(result, sensitivity, nodes), result.source());
  }
}
