package org.isoblade.editor;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Runs one piece of work at a time, and drops any that a newer one has overtaken in the queue. */
final class Lane {
  private final AtomicLong newest = new AtomicLong();

  /** Empty if the work was dropped. */
  <T> Optional<T> run(Supplier<T> work) {
    long ticket = newest.incrementAndGet();
    synchronized (this) {
      return ticket == newest.get() ? Optional.of(work.get()) : Optional.empty();
    }
  }
}
