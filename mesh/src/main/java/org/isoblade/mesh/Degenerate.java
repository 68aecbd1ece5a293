package org.isoblade.mesh;

/** Two walls cross a grid line too close together to be ordered. A shifted grid will do. */
final class Degenerate extends Exception {
  private static final long serialVersionUID = 1;

  Degenerate() {
    super(null, null, false, false);
  }
}
