package org.isoblade.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;
import org.isoblade.report.model.Report;
import org.isoblade.report.output.LiveReport;
import org.isoblade.report.output.ReportFiles;

/**
 * Solves a case again whenever it or one of its data files is saved. The files are polled, which
 * unlike a watch service also works on network drives and with editors that save by renaming.
 */
final class Watch {
  private static final long POLL_MILLIS = 100;

  private final CaseOptions input;
  private final Output output;
  private final Function<Result, Solved> reporter;
  private final LiveReport page;
  private final Map<Path, String> stamps = new LinkedHashMap<>();

  /** It also follows {@code more} files, which the case does not name. */
  Watch(CaseOptions input, Output output, List<Path> more, Function<Result, Solved> reporter) {
    this.reporter = reporter;
    this.input = input;
    this.output = output;
    page = new LiveReport(output.folderFor(input.file()));
    follow(more);
  }

  /** Until the program is stopped, the thread interrupted, or the results cannot be printed. */
  void run() {
    if (!input.file().toFile().isFile()) {
      throw new InputException(
          input.file().toString(), 0, "there is no such file to watch; check its name and folder");
    }
    Runtime.getRuntime().addShutdownHook(new Thread(page::stop));
    stamps.put(input.file(), stamp(input.file()));
    try {
      solve();
      output
          .err()
          .println(
              "Watching "
                  + input.file()
                  + "; open "
                  + output.folderFor(input.file()).resolve(ReportFiles.PAGE)
                  + ", and stop with Ctrl-C.");
      while (!output.out().checkError()) {
        awaitSave();
        solve();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    page.stop();
  }

  /** A save is over when the files have changed and then stood still. */
  private void awaitSave() throws InterruptedException {
    boolean changed = false;
    for (boolean moving = true; moving || !changed; changed |= moving) {
      Thread.sleep(POLL_MILLIS);
      Map<Path, String> before = Map.copyOf(stamps);
      stamps.replaceAll((file, old) -> stamp(file));
      moving = !stamps.equals(before);
    }
  }

  private static String stamp(Path path) {
    File file = path.toFile();
    return file.lastModified() + " " + file.length();
  }

  private void solve() {
    long start = System.nanoTime();
    Case source = null;
    try {
      source = input.read();
      Solved solved = reporter.apply(source.solve());
      Report report = solved.report();
      follow(solved.inputs());
      page.show(report, new ArrayList<>(stamps.keySet()));
      output.print(
          report,
          solved.json(),
          "Updated in " + Figures.of((System.nanoTime() - start) / 1e9, 2) + " s");
    } catch (InputException | NoConvergenceException e) {
      if (source != null) {
        follow(source.inputs());
      }
      if (e instanceof InputException bad) {
        followBlamed(bad);
      }
      output.err().println(e.getMessage());
      page.showError(String.valueOf(e.getMessage()), List.copyOf(stamps.keySet()));
    }
  }

  /** The fault may lie in a file that a mesh includes, and that has never been read whole. */
  private void followBlamed(InputException bad) {
    for (InputException.Problem problem : bad.problems()) {
      if (problem.file() != null && new File(problem.file()).isFile()) {
        follow(List.of(Path.of(problem.file())));
      }
    }
  }

  private void follow(List<Path> files) {
    files.forEach(file -> stamps.computeIfAbsent(file, Watch::stamp));
  }
}
