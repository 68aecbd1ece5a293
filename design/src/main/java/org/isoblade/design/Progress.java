package org.isoblade.design;

/** Hears how far a study has come. It may be called from several threads, one at a time. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (done, total) -> {};

  void at(int done, int total);
}
