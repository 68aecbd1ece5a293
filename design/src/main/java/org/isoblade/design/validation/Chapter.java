package org.isoblade.design.validation;

import java.util.List;
import org.isoblade.design.Check;

/**
 * The validation against one source.
 *
 * @param title also gives the chapter's page in the manual its file name
 * @param misses a phrase for the summary that names what does not agree; empty if all agrees
 * @param paragraphs plain text: the source, what was fitted, and why any check disagrees
 * @param notRecomputed figures of the source that cannot be recomputed, each with the reason
 */
public record Chapter(
    String title,
    String misses,
    List<String> paragraphs,
    List<Check> checks,
    List<Exhibit> exhibits,
    List<String> notRecomputed) {
  public Chapter {
    paragraphs = List.copyOf(paragraphs);
    checks = List.copyOf(checks);
    exhibits = List.copyOf(exhibits);
    notRecomputed = List.copyOf(notRecomputed);
  }

  /** A chapter whose checks all agree. */
  Chapter(
      String title,
      List<String> paragraphs,
      List<Check> checks,
      List<Exhibit> exhibits,
      List<String> notRecomputed) {
    this(title, "", paragraphs, checks, exhibits, notRecomputed);
  }
}
