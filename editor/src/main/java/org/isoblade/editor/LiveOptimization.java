package org.isoblade.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isoblade.design.Case;
import org.isoblade.design.Optimization;
import org.isoblade.design.input.edit.Edit;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Shape;

/** Runs optimize, sends a picture of each step, and makes the result one edit. */
final class LiveOptimization {
  record Step(Frame step) {}

  /** The last line of the answer. */
  record Outcome(State state, int steps, double before, double after, List<String> warnings) {}

  private final Session session;
  private final AtomicBoolean running = new AtomicBoolean();
  private volatile boolean stopped;

  LiveOptimization(Session session) {
    this.session = session;
  }

  /** The best design so far is kept. */
  void stop() {
    stopped = true;
  }

  /** The request's limits serve this run, and are not written into the case. */
  void run(Requests.Optimize request, Exchange exchange) throws IOException {
    Case limited =
        session
            .draftAt(request.revision())
            .toCase()
            .with("optimize.min_wall", request.minWall() + " m")
            .with("optimize.min_diameter", request.minDiameter() + " m");
    if (!running.compareAndSet(false, true)) {
      throw new Refusal(409, "optimize is running in another tab; wait for it, or stop it there");
    }
    try {
      stopped = false;
      Optimization found =
          Optimization.watched(
              limited,
              best -> show(session.frames().step(best, request.units()), exchange),
              () -> stopped);
      State state = session.edit(request.revision(), arrangement(found));
      // The case's own warnings are on the page already.
      List<String> warnings = new ArrayList<>(found.warnings());
      warnings.removeAll(found.before().warnings());
      exchange.stream(
          new Outcome(state, found.steps(), found.before().max(), found.after().max(), warnings));
    } finally {
      running.set(false);
    }
  }

  private void show(Frame frame, Exchange exchange) {
    try {
      exchange.stream(new Step(frame));
    } catch (IOException tabClosed) {
      stop();
    }
  }

  private static Edit arrangement(Optimization found) {
    List<Passage> before = found.before().model().section().passages();
    List<Passage> after = found.after().model().section().passages();
    List<Edit.Place> places = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      Shape shape = after.get(i).shape();
      places.add(new Edit.Place(i, shape.center(), shape.hydraulicDiameter()));
    }
    List<String> lost = new ArrayList<>(found.before().probes().keySet());
    lost.removeAll(found.after().probes().keySet());
    return new Edit.Arrange(places, lost);
  }
}
