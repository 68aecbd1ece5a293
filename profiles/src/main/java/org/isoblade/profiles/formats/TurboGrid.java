package org.isoblade.profiles.formats;

import java.util.List;
import java.util.Locale;

/** TurboGrid's profile curves (.curve, .crv): x y z, with each section under a "# Profile" line. */
public final class TurboGrid {
  private TurboGrid() {}

  public static boolean wrote(String text) {
    for (String line : Lines.inHeadWith("profile", text)) {
      if (line.stripLeading().startsWith("#")) {
        return true;
      }
    }
    return false;
  }

  /** The text without the tags "le" and "te", by which a point may be marked as an edge. */
  public static String points(String text) {
    List<String> lines = Lines.of(text);
    lines.replaceAll(
        line -> {
          String bare = line.stripTrailing();
          int tag =
              Math.max(
                  bare.lastIndexOf(' '), Math.max(bare.lastIndexOf('\t'), bare.lastIndexOf(',')));
          return tag > 0
                  && List.of("le", "te", "le1", "le2", "te1", "te2")
                      .contains(bare.substring(tag + 1).toLowerCase(Locale.ROOT))
              ? bare.substring(0, tag)
              : line;
        });
    return String.join("\n", lines);
  }
}
