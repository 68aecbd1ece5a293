package org.isoblade.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isoblade.design.Case;
import org.isoblade.design.Optimization;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.study.OptimizeReport;
import picocli.CommandLine.Command;

@Command(
    description = "Move and size the passages to lower the hot spot. Ctrl-C keeps the best so far.",
    footer = {
      "",
      "Example:",
      "  isoblade optimize blade.toml --set optimize.min_wall=1 \\",
      "    --set optimize.min_diameter=1.5"
    })
final class OptimizeCommand extends CaseCommand {
  private static final long SECOND = 1_000_000_000;

  private int steps;
  private long lastShown = System.nanoTime();

  @Override
  public void run() {
    Case source = input.read();
    UnitSystem units = source.units();
    AtomicBoolean interrupted = new AtomicBoolean();
    CountDownLatch delivered = new CountDownLatch(1);
    // The JVM stays up until its hooks return, which leaves time to check and write the design.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> holdExit(interrupted, delivered)));
    try {
      Optimization optimization =
          Optimization.of(source, hottest -> show(hottest, units), interrupted::get);
      output.deliver(
          source,
          optimization.warnings(),
          () -> OptimizeReport.json(optimization),
          () -> OptimizeReport.of(optimization, output.folderFor(input.file())));
    } finally {
      delivered.countDown();
    }
  }

  private static void holdExit(AtomicBoolean interrupted, CountDownLatch delivered) {
    interrupted.set(true);
    try {
      delivered.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void show(double hottest, UnitSystem units) {
    steps++;
    if (!output.isQuiet() && System.nanoTime() - lastShown > SECOND) {
      lastShown = System.nanoTime();
      output
          .err()
          .println("Step " + steps + ": hottest " + units.show(hottest, Dimension.TEMPERATURE));
    }
  }
}
