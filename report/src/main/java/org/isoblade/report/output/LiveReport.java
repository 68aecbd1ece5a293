package org.isoblade.report.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.model.Report;

/**
 * A report that an open browser keeps up with. There is no server: a page opened from a file may
 * load a script beside it, so it polls one that says which edition is current.
 */
public final class LiveReport {
  private static final String STATUS = "watch.js";

  private final Path folder;
  private long edition;
  private boolean stopped;

  public LiveReport(Path folder) {
    this.folder = folder;
  }

  /** Replaces the report; an open page reloads. */
  public synchronized void show(Report report, Collection<Path> inputs) {
    if (!stopped) {
      long next = Math.max(edition + 1, System.currentTimeMillis());
      String script = "const edition = " + next + ";\n" + Page.resource("watch.js");
      ReportFiles.of(report, script).addText(STATUS, status(next, "")).writeTo(folder, inputs);
      edition = next;
    }
  }

  /** Keeps the last good report; an open page shows the error above it. */
  public synchronized void showError(String error, Collection<Path> inputs) {
    if (edition == 0 && !Files.exists(folder.resolve(ReportFiles.PAGE))) {
      show(Report.of("", "Waiting for a case that can be solved", UnitSystem.SI).build(), inputs);
    }
    if (!stopped) {
      new OutputFolder().addText(STATUS, status(edition, error)).writeTo(folder, inputs);
    }
  }

  /** Tells an open page to stop asking. Waits for a write that is under way. */
  public synchronized void stop() {
    if (!stopped && edition != 0) {
      new OutputFolder(Manifest.ANY_REPORT)
          .addText(STATUS, status(0, ""))
          .writeTo(folder, List.of());
    }
    stopped = true;
  }

  private static Report.Content status(long edition, String error) {
    return out ->
        out.write(
            "watched("
                + Json.document(json -> json.put("edition", edition).put("error", error))
                + ");\n");
  }
}
