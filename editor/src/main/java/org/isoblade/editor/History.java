package org.isoblade.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The texts that undo and redo lead to. */
final class History {
  /** In characters: thousands of steps of a usual case, and 25 of the largest. */
  private static final long MOST_KEPT = 50_000_000;

  private final Deque<String> earlier = new ArrayDeque<>();
  private final Deque<String> later = new ArrayDeque<>();

  /** Notes the text that an edit leaves behind. */
  void edited(String old) {
    later.clear();
    earlier.push(old);
    while ((long) earlier.size() * old.length() > MOST_KEPT) {
      earlier.removeLast();
    }
  }

  Optional<String> previous() {
    return Optional.ofNullable(earlier.peek());
  }

  Optional<String> next() {
    return Optional.ofNullable(later.peek());
  }

  void undone(String old) {
    earlier.pop();
    later.push(old);
  }

  void redone(String old) {
    later.pop();
    earlier.push(old);
  }
}
