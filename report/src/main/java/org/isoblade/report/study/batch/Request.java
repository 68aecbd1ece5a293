package org.isoblade.report.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.isoblade.report.cooling.FlowReport;
import org.isoblade.report.cooling.SpanReport;
import org.isoblade.report.output.Json;
import org.isoblade.report.solve.Checked;
import org.isoblade.report.solve.SolveJson;

/** One command to run on one case. */
record Request(Command command, Path file, List<Setting> settings, Set<Extra> extras) {
  enum Command {
    SOLVE,
    CHECK,
    SPAN,
    FLOW
  }

  /** What a solve's result may hold besides the usual. */
  enum Extra {
    WALL,
    SENSITIVITY
  }

  /** An override, with its value as it would be typed after {@code --set KEY=}. */
  record Setting(String key, String value) {}

  /** Runs the command on the case as its file has it, and writes the members of its JSON. */
  void run(Case written, Json json) {
    Case source = overridden(written);
    switch (command) {
      case SOLVE -> solved(json, source.solve());
      case CHECK -> Checked.of(source).members(json);
      case SPAN -> SpanReport.document(json, source.span());
      case FLOW -> FlowReport.document(json, source.flow());
    }
  }

  private Case overridden(Case written) {
    Case source = written.readBy(command.name().toLowerCase(Locale.ROOT));
    for (Setting setting : settings) {
      source = source.with(setting.key(), setting.value());
    }
    return source;
  }

  private void solved(Json json, Result result) {
    Sensitivity sensitivity =
        extras.contains(Extra.SENSITIVITY) ? result.sensitivity("hot_spot") : null;
    SolveJson.members(json, result, sensitivity, null);
    if (extras.contains(Extra.WALL)) {
      json.object("wall", wall -> SolveJson.wall(wall, result));
    }
  }
}
