package org.isoblade.report.model;

/** One part of a report's body. */
public sealed interface Block permits Block.Heading, Block.Note, Block.Listing, Table, Figure {
  /** Starts a part of the page. */
  record Heading(String title) implements Block {}

  /** A paragraph, on the page and perhaps in the terminal too. */
  record Note(Text text, boolean inSummary) implements Block {}

  /** A file's text as it stands, folded away on the page. */
  record Listing(String title, String text) implements Block {}
}
