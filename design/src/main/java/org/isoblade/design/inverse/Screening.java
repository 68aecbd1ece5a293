package org.isoblade.design.inverse;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.ejml.data.DMatrixRMaj;

/**
 * Finds the readings that the rest contradict. A failed thermocouple is rare, and may read
 * anything. Readings are left out if they are more probable as failures than as the work of any
 * smooth h; for one reading, that is at about four standard deviations from what the others
 * predict.
 */
final class Screening {
  /** The odds that any one thermocouple has failed. */
  private static final double FAILURE = 0.01;

  /** So many neighbours may fail alike, and then bear each other out. */
  private static final int LARGEST_GROUP = 3;

  /** Groups are made of so many of the most surprising readings. */
  private static final int SUSPECTS = 12;

  /** So many groups in a row may be tried in vain, since failures hide each other. */
  private static final int PATIENCE = 2;

  /** Some readings left out, the fit to the rest, and the logarithm of its probability. */
  private record Verdict(BitSet failed, LinearFit.Under fit, double logOdds) {}

  private final DMatrixRMaj responses;
  private final double[] readings;
  private final double logOddsOfFailure;

  /** The range is that of what a failed thermocouple may read, in standard deviations. */
  Screening(DMatrixRMaj responses, double[] readings, double range) {
    this.responses = responses;
    this.readings = readings;
    logOddsOfFailure = Math.log(FAILURE / range);
  }

  BitSet contradicted() {
    // Beyond this many, the model is the likelier culprit.
    int most = Math.min(readings.length / 5, 20);
    Verdict best = verdict(new BitSet());
    Verdict last = best;
    for (int vain = 0; vain < PATIENCE && last.failed().cardinality() < most; ) {
      BitSet more = mostSurprising(last, most - last.failed().cardinality());
      more.or(last.failed());
      last = verdict(more);
      vain = last.logOdds() > best.logOdds() ? 0 : vain + 1;
      best = vain == 0 ? last : best;
    }
    // A sound neighbour of failed readings may have been suspected before them.
    for (int reading : best.failed().stream().toArray()) {
      BitSet fewer = (BitSet) best.failed().clone();
      fewer.clear(reading);
      Verdict cleared = verdict(fewer);
      best = cleared.logOdds() > best.logOdds() ? cleared : best;
    }
    return best.failed();
  }

  private Verdict verdict(BitSet failed) {
    LinearFit.Under fit = new LinearFit(responses, readings, failed).best();
    return new Verdict(failed, fit, fit.logOdds() + failed.cardinality() * logOddsOfFailure);
  }

  /** The group that, for its size, is furthest from what all the other readings predict. */
  private BitSet mostSurprising(Verdict verdict, int room) {
    LinearFit.Under fit = verdict.fit();
    double[] alone =
        IntStream.range(0, readings.length)
            .mapToDouble(reading -> verdict.failed().get(reading) ? -1 : fit.surprise(reading))
            .toArray();
    List<Integer> suspects =
        IntStream.range(0, readings.length)
            .filter(reading -> alone[reading] >= 0)
            .boxed()
            .sorted(Comparator.comparingDouble(reading -> -alone[reading]))
            .limit(SUSPECTS)
            .toList();
    BitSet worst = new BitSet();
    double highest = -1;
    for (int size = 1; size <= Math.min(room, LARGEST_GROUP); size++) {
      for (int[] picks : new Combinations(suspects.size(), size)) {
        int[] group = IntStream.of(picks).map(suspects::get).toArray();
        double surprise = fit.surprise(group) / size;
        if (surprise > highest) {
          highest = surprise;
          worst.clear();
          IntStream.of(group).forEach(worst::set);
        }
      }
    }
    return worst;
  }
}
