package org.isoblade.report.drawing;

import org.isoblade.design.units.Dimension;
import org.isoblade.report.model.Chart;

/** The palette. The page's style sheet swaps the first five colours for its dark theme. */
final class Colors {
  static final int INK = 0x1b1f24;
  static final int PAPER = 0xffffff;
  static final int GRID = 0xe3e6ea;
  static final int METAL = 0xd0d5dc;
  static final int MUTED = 0x59636e;

  static final int BLACK = 0x000000;
  static final int WHITE = 0xfefefe;
  static final int ALARM = 0xd7191c;

  /** Of a second field's lines and their labels: a hue that the scale of temperatures lacks. */
  static final int OVERLAY = 0x00697a;

  /** Okabe and Ito's colours for colour-blind readers, with grey for their yellow and black. */
  private static final int[] SERIES = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x8c8c8c
  };

  /** Samples of van der Walt and Smith's plasma and viridis, whose lightness rises evenly. */
  private static final int[] PLASMA = {
    0x0d0887, 0x46039f, 0x7201a8, 0x9c179e, 0xbd3786, 0xd8576b, 0xed7953, 0xfb9f3a, 0xfdca26,
    0xf0f921
  };

  private static final int[] VIRIDIS = {
    0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
    0xfde725
  };

  /** Brewer's blue to red, for a quantity with a sign. */
  private static final int[] SIGNED = {
    0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b
  };

  private Colors() {}

  static int series(int index) {
    return index == Chart.INK ? INK : SERIES[Math.floorMod(index, SERIES.length)];
  }

  /** Whether a series comes after the colours have run out once. */
  static boolean repeats(int index) {
    return index / SERIES.length % 2 == 1;
  }

  /** The colour of a value on a scale from {@code least} to {@code most}. */
  static int scale(Dimension dimension, double value, double least, double most) {
    double share = (value - least) / (most - least);
    if (dimension == Dimension.TEMPERATURE) {
      return blend(PLASMA, share);
    }
    return least < 0 && most > 0
        ? blend(SIGNED, 0.5 + 0.5 * value / Math.max(-least, most))
        : blend(VIRIDIS, share);
  }

  private static int blend(int[] stops, double share) {
    double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
    int stop = Math.min((int) place, stops.length - 2);
    int color = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[stop] >> shift) & 255;
      int to = (stops[stop + 1] >> shift) & 255;
      color |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
    }
    return color;
  }

  /** Black or white, whichever shows on the colour. */
  static int over(int color) {
    return 0.3 * (color >> 16) + 0.59 * ((color >> 8) & 255) + 0.11 * (color & 255) > 120
        ? BLACK
        : WHITE;
  }
}
