package org.isoblade.design.errors;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  /** The remedy for a word that is not among the known ones. */
  public static String advice(String word, Collection<String> known) {
    String nearest = nearest(word, known);
    return nearest != null
        ? "did you mean \"" + nearest + "\"?"
        : "use one of " + String.join(", ", known);
  }

  /** The known word that is nearest to the given one; null if none is near. */
  public static @Nullable String nearest(String word, Collection<String> known) {
    String typed = word.substring(0, Math.min(LONGEST, word.length())).toLowerCase(Locale.ROOT);
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      int distance = edits(typed, candidate.toLowerCase(Locale.ROOT));
      if (typed.length() > 2 && candidate.startsWith(typed)) {
        distance = Math.min(distance, 2);
      }
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return least <= Math.max(1, typed.length() / 2) ? nearest : null;
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
