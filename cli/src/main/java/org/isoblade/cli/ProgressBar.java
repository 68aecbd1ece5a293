package org.isoblade.cli;

import java.io.PrintWriter;
import org.isoblade.design.Progress;

/** A bar on a terminal; in a log, a line now and then. A quick job shows nothing. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;
  private static final long SECOND = 1_000_000_000;

  private final PrintWriter err;

  // JDK 22 to 24 give a console even for a pipe; the bar is then redrawn in the log, no worse.
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal = System.console() != null;

  private final long start = System.nanoTime();
  private long lastShown = start;
  private boolean drawn;

  private ProgressBar(PrintWriter err) {
    this.err = err;
  }

  static Progress on(Output output) {
    return on(output.err(), output.isQuiet());
  }

  static Progress on(PrintWriter err, boolean quiet) {
    return quiet ? Progress.NONE : new ProgressBar(err);
  }

  @Override
  public void at(int done, int total) {
    long now = System.nanoTime();
    if (done >= total && drawn) {
      err.print("\r" + " ".repeat(WIDTH + 40) + "\r");
      drawn = false;
    } else if (done < total && now - lastShown > (terminal ? SECOND / 5 : 2 * SECOND)) {
      lastShown = now;
      int filled = (int) ((long) WIDTH * done / total);
      long left = (now - start) / Math.max(1, done) * (total - done) / SECOND + 1;
      String bar =
          "["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + done
              + "/"
              + total
              + ", "
              + left
              + " s left";
      err.print(terminal ? "\r" + bar + "   " : bar + System.lineSeparator());
      drawn = terminal;
    }
    err.flush();
  }
}
