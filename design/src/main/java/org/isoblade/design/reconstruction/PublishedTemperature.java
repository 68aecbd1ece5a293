package org.isoblade.design.reconstruction;

import java.util.Locale;

/** The ten temperatures that the report's text gives or implies, in F. k is in Btu/(hr ft F). */
public enum PublishedTemperature {
  NOSE_AT_100("Two passages, k = 100: leading edge", 660),
  TAIL_AT_100("Two passages, k = 100: trailing edge", 1140),
  /** 660 + 300. */
  NOSE_AT_15("Two passages, k = 15: leading edge", 960),
  /** Midway between the text's 1700 + 75 and its 1140 + 600. */
  TAIL_AT_15("Two passages, k = 15: trailing edge", 1757),
  /** 960 + 200, which the text calls below 1200. */
  NOSE_VARYING("Two passages, k = 15, varying h: leading edge", 1160),
  TAIL_VARYING("Two passages, k = 15, varying h: trailing edge", 1700),
  LONG_AT_15("Five passages, k = 15: trailing edge, 0.365 in tail", 1630),
  SHORT_AT_15("Five passages, k = 15: trailing edge, 0.240 in tail", 1280),
  /** 1630 − 250. */
  LONG_AT_30("Five passages, k = 30: trailing edge, 0.365 in tail", 1380),
  /** 1280 − 200. */
  SHORT_AT_30("Five passages, k = 30: trailing edge, 0.240 in tail", 1080);

  public final String description;
  public final double fahrenheit;

  PublishedTemperature(String description, double fahrenheit) {
    this.description = description;
    this.fahrenheit = fahrenheit;
  }

  /** The name of the fit that leaves it out, in a table of fits. */
  public String leftOut() {
    return "without " + name().toLowerCase(Locale.ROOT);
  }
}
