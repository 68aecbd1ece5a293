package org.isoblade.report.study;

import java.util.Map;
import org.isoblade.design.units.Dimension;

/**
 * One number of a command's JSON, over a sweep.
 *
 * @param name in words that can stand inside a sentence
 * @param byVariant in SI, by the variant's index. It is NaN where a variant failed or has no such
 *     number, and absent for the variants of other shards
 */
record SweptResult(String name, Dimension dimension, Map<Integer, Double> byVariant) {
  String title() {
    return SweepAxis.capitalized(name);
  }

  double at(int variant) {
    return byVariant.getOrDefault(variant, Double.NaN);
  }
}
