package org.isoblade.editor;

import static java.util.Objects.requireNonNull;

import org.isoblade.design.input.edit.Edit;
import org.isoblade.design.units.UnitSystem;

/** What the page asks, in SI. The units are those in which the isotherms are to be round. */
final class Requests {
  private Requests() {}

  /** To undo, redo, save or reload the design that the page knows by this revision. */
  record Command(long revision) {}

  record Commit(long revision, Edit edit) {
    Commit {
      requireNonNull(edit);
    }
  }

  /** For a coarse picture of an edit that is not made yet. */
  record Preview(Edit edit, UnitSystem units) {
    Preview {
      requireNonNull(edit);
      requireNonNull(units);
    }
  }

  record Solve(UnitSystem units) {
    Solve {
      requireNonNull(units);
    }
  }

  record Optimize(long revision, double minWall, double minDiameter, UnitSystem units) {
    Optimize {
      requireNonNull(units);
    }
  }
}
