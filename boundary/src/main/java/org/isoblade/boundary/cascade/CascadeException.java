package org.isoblade.boundary.cascade;

/** No flow was found through a blade row. The message gives the cause. */
public final class CascadeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CascadeException(String cause) {
    super(cause);
  }
}
