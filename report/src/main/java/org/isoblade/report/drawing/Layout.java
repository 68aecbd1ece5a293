package org.isoblade.report.drawing;

/**
 * The room that a figure is laid out for. Text has the same size in both, so a phone gets a figure
 * arranged anew, where a shrunken one could not be read.
 */
enum Layout {
  /** For the files and a desktop's page. A section picture may be wider or narrower than this. */
  WIDE(620),

  /** For a phone 360 pixels wide, or one of two columns in print. */
  NARROW(336);

  final double width;

  Layout(double width) {
    this.width = width;
  }
}
