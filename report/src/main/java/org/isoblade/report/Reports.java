package org.isoblade.report;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.FlowStudy;
import org.isoblade.design.Inference;
import org.isoblade.design.NodeTemperatures;
import org.isoblade.design.Optimization;
import org.isoblade.design.Result;
import org.isoblade.design.SpanStudy;
import org.isoblade.design.StageStudy;
import org.isoblade.design.SupplyStudy;
import org.isoblade.design.TailStudy;
import org.isoblade.design.VaneStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.report.cooling.FlowReport;
import org.isoblade.report.cooling.SpanReport;
import org.isoblade.report.cooling.StageReport;
import org.isoblade.report.cooling.SupplyReport;
import org.isoblade.report.cooling.VaneReport;
import org.isoblade.report.model.Report;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.output.Summary;
import org.isoblade.report.solve.CaseAsRead;
import org.isoblade.report.solve.InferReport;
import org.isoblade.report.solve.NodeReport;
import org.isoblade.report.solve.SolveJson;
import org.isoblade.report.solve.SolveReport;
import org.isoblade.report.study.OptimizeReport;
import org.isoblade.report.study.TailReport;

/** Results in the forms that the commands give. */
public final class Reports {
  private Reports() {}

  /**
   * Writes report.html, the pictures, the tables, result.json, VTK and DXF: all or none of them.
   * Files that an earlier solve wrote there and this one does not are removed, unless they have
   * been changed.
   *
   * @return the files, report.html first
   * @throws InputException if the folder cannot be written, or a file would replace an input
   */
  public static List<Path> write(Result result, Path folder) {
    return write(result.source(), SolveReport.of(result), folder);
  }

  /**
   * The files of the nodes' result, with nodes.csv and temperatures.inp.
   *
   * @param temperatureUnit of temperatures.inp: "K", "C", "F" or "R"
   */
  public static List<Path> write(NodeTemperatures nodes, String temperatureUnit, Path folder) {
    NodeReport handOver = new NodeReport(nodes, Unit.parse(temperatureUnit, Dimension.TEMPERATURE));
    Report report = SolveReport.of(nodes.result(), null, handOver);
    return ReportFiles.write(
        CaseAsRead.appendedTo(report, nodes.result().source()), folder, nodes.inputs());
  }

  /** The files of {@code tail}, for a study of the given case. */
  public static List<Path> write(Case source, TailStudy study, Path folder) {
    return write(source, TailReport.of(study), folder);
  }

  /** The files of {@code optimize}, for a study of the given case. */
  public static List<Path> write(Case source, Optimization study, Path folder) {
    return write(source, OptimizeReport.of(study, folder), folder);
  }

  /** The files of {@code infer}, for a study of the given case. */
  public static List<Path> write(Case source, Inference study, Path folder) {
    return write(source, InferReport.of(study, folder), folder);
  }

  /** The files of {@code span}, for a study of the given case. */
  public static List<Path> write(Case source, SpanStudy study, Path folder) {
    return write(source, SpanReport.of(study), folder);
  }

  /** The files of {@code flow}, for a study of the given case. */
  public static List<Path> write(Case source, FlowStudy study, Path folder) {
    return write(source, FlowReport.of(study), folder);
  }

  /** The files of {@code supply}, for a study of the given case. */
  public static List<Path> write(Case source, SupplyStudy study, Path folder) {
    return write(source, SupplyReport.of(study), folder);
  }

  /** The files of {@code vane}, for a study of the given case. */
  public static List<Path> write(Case source, VaneStudy study, Path folder) {
    return write(source, VaneReport.of(study), folder);
  }

  /** The files of {@code stage}, for a study of the given case. */
  public static List<Path> write(Case source, StageStudy study, Path folder) {
    return write(source, StageReport.of(study), folder);
  }

  private static List<Path> write(Case source, Report report, Path folder) {
    return ReportFiles.write(CaseAsRead.appendedTo(report, source), folder, source.inputs());
  }

  /** The terminal summary, in the case's units, without the warnings. */
  public static String summary(Result result) {
    return Summary.of(SolveReport.of(result));
  }

  /** As {@code solve --json} prints it, in SI. */
  public static String json(Result result) {
    return SolveJson.of(result);
  }
}
