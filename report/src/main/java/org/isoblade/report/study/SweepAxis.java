package org.isoblade.report.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoblade.design.model.SweptKey;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Figures;
import org.isoblade.report.model.Text;

/** One swept key as plots show it. A value is known by its place in the list that was typed. */
final class SweepAxis {
  private static final int MOST_FIGURES = 10;

  private final SweptKey key;
  private final int stride;
  private final List<Integer> places;
  private final int figures;

  /** From one of this key's values to the next, the index of a variant rises by {@code stride}. */
  SweepAxis(SweptKey key, int stride) {
    this.key = key;
    this.stride = stride;
    Set<Object> seen = new HashSet<>();
    places =
        IntStream.range(0, key.typed().size())
            .boxed()
            .filter(i -> seen.add(key.isNumeric() ? key.numbers().get(i) : key.typed().get(i)))
            .sorted(Comparator.comparingDouble(i -> key.isNumeric() ? key.numbers().get(i) : i))
            .toList();
    figures =
        IntStream.range(4, MOST_FIGURES)
            .filter(count -> tellsApart(key, count, places.size()))
            .findFirst()
            .orElse(MOST_FIGURES);
  }

  private static boolean tellsApart(SweptKey key, int figures, int values) {
    return !key.isNumeric()
        || Arrays.stream(UnitSystem.values())
            .map(units -> units.unit(key.dimension()))
            .allMatch(
                unit ->
                    key.numbers().stream()
                            .map(si -> Figures.of(unit.fromSi(si), figures))
                            .distinct()
                            .count()
                        == values);
  }

  /** Words with a capital, to start a title. */
  static String capitalized(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  String name() {
    return key.name();
  }

  /** For an axis or a column, which adds the unit of the dimension. */
  String title() {
    return capitalized(key.name()) + (key.unit().isEmpty() ? "" : " (" + key.unit() + ")");
  }

  Dimension dimension() {
    return key.isNumeric() ? key.dimension() : Dimension.NUMBER;
  }

  boolean isNumeric() {
    return key.isNumeric();
  }

  /** The places of the distinct values: numbers in rising order, and words as they were typed. */
  List<Integer> places() {
    return places;
  }

  int size() {
    return places.size();
  }

  /** What a value adds to the index of a variant. */
  int offset(int place) {
    return place * stride;
  }

  int placeIn(int variant) {
    return variant / stride % key.typed().size();
  }

  double number(int place) {
    return key.numbers().get(place);
  }

  double[] numbers() {
    return places.stream().mapToDouble(this::number).toArray();
  }

  String typed(int place) {
    return key.typed().get(place);
  }

  /** A value with its unit, to as many figures as tell it from the others. */
  Text label(int place) {
    return key.isNumeric()
        ? Text.of("")
            .and(number(place), key.dimension(), figures)
            .and(key.unit().isEmpty() ? "" : " " + key.unit())
        : Text.of(typed(place));
  }
}
