package org.isoblade.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.isoblade.design.Case;
import org.isoblade.design.input.edit.Draft;
import org.isoblade.design.input.edit.Edit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;

/**
 * The design in hand, with its history and its file. It lives here and not in the page, so a closed
 * tab loses nothing. Each change names the revision that it was meant for, since two tabs may be
 * open.
 */
final class Session {
  /** What may change while the page does nothing. */
  record Status(long revision, boolean changedOnDisk) {}

  private final Path path;
  private CaseFile file;
  private History history = new History();
  private long revision;

  /** Solves read these without the lock. */
  private volatile Draft draft;

  private volatile Frames frames;

  Session(Path path) {
    this.path = path;
    file = CaseFile.read(path);
    draft = draftOf(file);
    frames = Frames.startingFrom(draft);
  }

  private Draft draftOf(CaseFile read) {
    try {
      return new Draft(read.text(), path);
    } catch (InputException firstFault) {
      // The case's own reader lists every fault, and knows the cases of other commands.
      Case.read(path).model();
      throw firstFault;
    }
  }

  Path file() {
    return path;
  }

  Draft draft() {
    return draft;
  }

  Frames frames() {
    return frames;
  }

  synchronized Draft draftAt(long known) {
    if (known != revision) {
      throw new Refusal(409, "the design was changed in another tab, and is now shown; try again");
    }
    return draft;
  }

  Frame preview(Edit edit, UnitSystem units) {
    return frames.coarse(draft, edit, units);
  }

  Frame solve(UnitSystem units) {
    return frames.full(draft, units);
  }

  /** An edit that leaves a passage out of place is made, and can be mended by the next. */
  synchronized State edit(long known, Edit edit) {
    Draft edited = draftAt(known).after(edit);
    if (edited.text().equals(draft.text())) {
      return state();
    }
    try {
      edited.toCase().model();
    } catch (InputException e) {
      if (e.problems().stream().allMatch(problem -> problem.place() == null)) {
        throw e;
      }
    }
    return goTo(edited, history::edited);
  }

  synchronized State undo(long known) {
    draftAt(known);
    return history
        .previous()
        .map(text -> goTo(new Draft(text, path), history::undone))
        .orElseGet(this::state);
  }

  synchronized State redo(long known) {
    draftAt(known);
    return history
        .next()
        .map(text -> goTo(new Draft(text, path), history::redone))
        .orElseGet(this::state);
  }

  private State goTo(Draft next, Consumer<String> keepOld) {
    keepOld.accept(draft.text());
    draft = next;
    revision++;
    return state();
  }

  synchronized State save(long known) {
    try {
      draftAt(known).toCase().model();
    } catch (InputException e) {
      throw new Refusal(422, "not saved, because the design has a fault; mend it, or undo");
    }
    file = file.save(draft.text());
    return state();
  }

  /** Starts again from the file as it now is, unless that cannot be edited. */
  synchronized State reload(long known) {
    draftAt(known);
    try {
      CaseFile read = CaseFile.read(path);
      Draft fresh = draftOf(read);
      frames = Frames.startingFrom(fresh);
      file = read;
      draft = fresh;
    } catch (InputException e) {
      throw new Refusal(422, String.valueOf(e.getMessage()));
    }
    history = new History();
    revision++;
    return state();
  }

  synchronized Status status() {
    return new Status(revision, file.hasChanged());
  }

  synchronized List<String> unsavedChanges() {
    return file.diff(draft.text());
  }

  synchronized State state() {
    return new State(
        status(),
        String.valueOf(path.getFileName()),
        history.previous().isPresent(),
        history.next().isPresent(),
        unsavedChanges(),
        Design.of(draft),
        frames.start());
  }
}
