package org.isoblade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isoblade.design.Case;
import org.isoblade.design.Sweep;
import org.isoblade.design.study.Cores;
import org.isoblade.profiles.InputException;
import org.isoblade.report.solve.CaseAsRead;
import org.isoblade.report.study.SweepJournal;
import org.isoblade.report.study.SweepReport;
import org.isoblade.report.study.SweepRow;
import org.isoblade.report.study.SweptCommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Solve every combination of some keys' values. An interrupted sweep resumes.",
    footer = {
      "",
      "Example:",
      "  isoblade sweep blade.toml --vary passage.2.diameter=2:4:9 \\",
      "    --vary \"gas.temperature=1400,1500 K\""
    })
final class SweepCommand implements Runnable {
  @Mixin private final CaseOptions input;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description = "a,b,c or from:to:count.")
  private List<String> varied;

  @Option(
      names = "--command",
      paramLabel = "NAME",
      description = "What to run for each variant: solve (default), span or flow.")
  private SweptCommand command = SweptCommand.SOLVE;

  @Option(
      names = "--result",
      paramLabel = "PATH",
      description = "A number of its JSON to plot, such as probes.tip or heat.passages.1.")
  private List<String> results = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only the I-th of N shares; a later run without it joins them.")
  private String share = "1/1";

  @Mixin private final Output output;

  SweepCommand() {
    this(new CaseOptions(), new ArrayList<>(), new Output());
  }

  SweepCommand(CaseOptions input, List<String> varied, Output output) {
    this.input = input;
    this.varied = varied;
    this.output = output;
  }

  @Override
  public void run() {
    Case source = input.readFor(command.toString());
    Sweep sweep = plan(source);
    Shard shard = Shard.parse(share);
    Path folder = output.folderFor(input.file());
    SweepJournal journal =
        output.writesFiles() ? new SweepJournal(folder, sweep.fingerprint(), shard.name()) : null;
    List<SweepRow> rows = solve(sweep, shard.indices(sweep.size()), journal);
    if (shard.count() == 1 && rows.stream().noneMatch(row -> row.error().isEmpty())) {
      if (journal != null) {
        journal.delete();
      }
      throw new InputException(rows.get(0).error() + "\nevery variant failed; this was the first");
    }
    output.deliver(
        shard.count() == 1 ? folder : folder.resolve(shard.name()),
        source.inputs(),
        SweepReport.warnings(sweep, rows),
        () -> SweepReport.json(rows),
        () -> CaseAsRead.appendedTo(SweepReport.of(source, sweep, command, rows, results), source));
    if (journal != null && shard.count() == 1) {
      journal.delete();
    }
  }

  private Sweep plan(Case source) {
    Sweep sweep = Sweep.of(source);
    for (String setting : varied) {
      int equals = CaseOptions.equalsIn("--vary", setting);
      sweep = sweep.vary(setting.substring(0, equals).strip(), setting.substring(equals + 1));
    }
    return sweep;
  }

  private List<SweepRow> solve(Sweep sweep, List<Integer> indices, @Nullable SweepJournal journal) {
    Map<Integer, SweepRow> rows = journal == null ? new TreeMap<>() : journal.read();
    List<Integer> left = indices.stream().filter(index -> !rows.containsKey(index)).toList();
    if (left.size() < indices.size() && !output.isQuiet()) {
      output
          .err()
          .println(
              "Resuming: "
                  + (indices.size() - left.size())
                  + " of "
                  + indices.size()
                  + " variants are done.");
    }
    Cores.map(
            left,
            index -> keep(SweepRow.of(sweep, index, command), journal),
            ProgressBar.on(output))
        .forEach(row -> rows.put(row.index(), row));
    return indices.stream().map(rows::get).toList();
  }

  private SweepRow keep(SweepRow row, @Nullable SweepJournal journal) {
    if (!results.isEmpty()) {
      SweepReport.checkResults(command, row, results);
    }
    if (journal != null) {
      journal.append(row);
    }
    return row;
  }
}
