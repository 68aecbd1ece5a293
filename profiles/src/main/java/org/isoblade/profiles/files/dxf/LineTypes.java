package org.isoblade.profiles.files.dxf;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells chain lines, in which axes and constructions are drawn, from full and dashed lines. */
final class LineTypes {
  /** AutoCAD's names. Of ISO 128's types, 1 is full, 2 and 3 are dashed, and 7 is dotted. */
  private static final List<String> CHAINS =
      List.of(
          "CENTER",
          "CENTRE",
          "DASHDOT",
          "DASH_DOT",
          "PHANTOM",
          "DIVIDE",
          "CHAIN",
          "ISO04",
          "ISO05",
          "ISO06",
          "ISO08",
          "ISO09",
          "ISO10",
          "ISO11",
          "ISO12",
          "ISO13",
          "ISO14",
          "ISO15");

  private LineTypes() {}

  /**
   * By its name, or by a pattern of long dashes with dots or short ones between.
   *
   * @param entry of the drawing's table of line types; null if it has none
   */
  static boolean isChain(String name, @Nullable Entity entry) {
    if (CHAINS.stream().anyMatch(name::contains)) {
      return true;
    }
    // Negative lengths are gaps.
    double[] dashes =
        entry == null
            ? new double[0]
            : Arrays.stream(entry.numbers(49)).filter(length -> length >= 0).sorted().toArray();
    return dashes.length > 1 && dashes[dashes.length - 1] > 1.5 * dashes[0];
  }
}
