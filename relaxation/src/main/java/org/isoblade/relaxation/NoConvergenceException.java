package org.isoblade.relaxation;

/** An iteration did not reach its tolerance. There is no result. */
public final class NoConvergenceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoConvergenceException(String message) {
    super(message);
  }
}
