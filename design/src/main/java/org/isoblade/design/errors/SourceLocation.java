package org.isoblade.design.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;

/**
 * Where a value of a case was written, so that a fault found long after reading can still be
 * placed.
 *
 * @param file the case file, or the override as it was typed
 * @param line counted from 1; 0 for an override
 * @param key the dotted key, for messages; empty for the case as a whole
 */
public record SourceLocation(String file, int line, String key) {
  /** An error whose message follows the key: "is negative; …". */
  public InputException error(String message) {
    return new InputException(file, line, (key.isEmpty() ? "the case" : key) + " " + message);
  }

  /** Runs work whose errors may name no file, and places those here. */
  public <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      List<Problem> placed = new ArrayList<>();
      for (Problem p : e.problems()) {
        String message = key.isEmpty() ? p.message() : key + ": " + p.message();
        placed.add(p.file() == null ? new Problem(file, line, message, p.place()) : p);
      }
      throw new InputException(placed);
    }
  }
}
