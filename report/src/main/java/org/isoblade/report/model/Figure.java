package org.isoblade.report.model;

/** A block that is drawn. */
public sealed interface Figure extends Block permits Chart, SectionPicture {
  /** The name of its SVG and PNG files, without the ending; empty if it is only on the page. */
  String name();

  String title();

  /** A line below the title, such as the conditions; it may be empty. */
  Text subtitle();
}
