package org.isoblade.design.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What people call the sides and the edges of a blade. */
enum SideName {
  SUCTION("suction ss suct suc suctionside suctionsurface convex extrados saugseite s"),
  PRESSURE("pressure ps press pres pressureside pressuresurface concave intrados druckseite ds p"),
  UPPER("upper top up upperside uppersurface oberseite u"),
  LOWER("lower bottom low lo bot lowerside lowersurface unterseite l"),
  RIGHT("right"),
  LEFT("left"),
  LEADING_EDGE("le leadingedge stagnation stagnationpoint stag nose"),
  TRAILING_EDGE("te trailingedge");

  /** Words that may follow a name. */
  static final List<String> NOUNS = List.of("side", "surface", "surf", "wall", "face");

  private final String spellings;

  SideName(String spellings) {
    this.spellings = " " + spellings + " ";
  }

  boolean isEdge() {
    return this == LEADING_EDGE || this == TRAILING_EDGE;
  }

  /** Of a cell that holds nothing else, such as "S.S." or "Suction side". */
  static Optional<SideName> of(String cell) {
    List<String> words = words(cell);
    words.removeAll(NOUNS);
    String key = String.join("", words);
    for (SideName name : values()) {
      if (name.spellings.contains(" " + key + " ")) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /**
   * The side that a caption or a heading speaks of, such as "blade-ss" or "Upper pressure taps".
   */
  static Optional<SideName> in(String text) {
    List<String> words = words(text);
    int at = placeIn(words);
    return at < 0 ? Optional.empty() : of(words.get(at));
  }

  /** The word before "side" or "surface", or else the last that names a side; −1 if none does. */
  static int placeIn(List<String> words) {
    int found = -1;
    for (int i = 0; i < words.size(); i++) {
      // A single letter is a name only as a suffix, as in h_s.
      boolean spelt = words.get(i).length() > 1 || (i > 0 && i == words.size() - 1 && found < 0);
      if (spelt && of(words.get(i)).filter(name -> !name.isEdge()).isPresent()) {
        if (i + 1 < words.size() && NOUNS.contains(words.get(i + 1))) {
          return i;
        }
        found = i;
      }
    }
    return found;
  }

  /** In lower case. A slash stays within its word, so that "s/S" is one. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    String lower = text.toLowerCase(Locale.ROOT);
    for (int from = 0, i = 0; i <= lower.length(); i++) {
      if (i == lower.length()
          || !(Character.isLetterOrDigit(lower.charAt(i)) || lower.charAt(i) == '/')) {
        if (i > from) {
          words.add(lower.substring(from, i));
        }
        from = i + 1;
      }
    }
    return words;
  }
}
