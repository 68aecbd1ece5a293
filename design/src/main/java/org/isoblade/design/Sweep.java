package org.isoblade.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoblade.design.input.CaseReader;
import org.isoblade.design.model.SweptKey;
import org.isoblade.design.study.Cores;
import org.isoblade.design.units.ValueList;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;

/**
 * A case solved for every combination of some keys' values, on all cores. Immutable.
 *
 * <pre>{@code
 * List<Double> hottest =
 *     Sweep.of(blade).vary("passage.2.diameter", "2:4:9").run(v -> v.result().orElseThrow().max());
 * }</pre>
 */
public final class Sweep {
  private final Case base;
  private final Map<String, List<String>> axes;

  /**
   * One combination, solved or failed.
   *
   * @param index from 0, with the last key varying fastest
   * @param error why there is no result; else empty text
   */
  public record Variant(
      int index, Map<String, String> values, Optional<Result> result, String error) {}

  private Sweep(Case base, Map<String, List<String>> axes) {
    this.base = base;
    this.axes = Collections.unmodifiableMap(axes);
  }

  public static Sweep of(Case base) {
    return new Sweep(base, Map.of());
  }

  /** With one more key, as for {@link Case#with}, over {@code a,b,c} or {@code from:to:count}. */
  public Sweep vary(String key, String values) {
    List<String> expanded = ValueList.expand(key, values);
    if (axes.containsKey(key)) {
      throw new InputException(key + "=" + values, 0, "this key is varied twice; join the lists");
    }
    if ((long) size() * expanded.size() > ValueList.MOST_VALUES) {
      throw new InputException(
          key + "=" + values,
          0,
          "the sweep would have "
              + (long) size() * expanded.size()
              + " variants; keep to "
              + ValueList.MOST_VALUES);
    }
    // A key that cannot be set at all is no fault of one variant.
    base.with(key, expanded.get(0));
    Map<String, List<String>> more = new LinkedHashMap<>(axes);
    more.put(key, List.copyOf(expanded));
    return new Sweep(base, more);
  }

  /** Each varied key with its values, in the order given. */
  public Map<String, List<String>> axes() {
    return axes;
  }

  /** The number of variants. */
  public int size() {
    return axes.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
  }

  /** The value of each key in one variant. */
  public Map<String, String> values(int index) {
    Map<String, String> values = new LinkedHashMap<>();
    int stride = size();
    for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
      stride /= axis.getValue().size();
      values.put(axis.getKey(), axis.getValue().get(index / stride % axis.getValue().size()));
    }
    return Collections.unmodifiableMap(values);
  }

  /** Solves every variant, and gives what {@code keep} takes from each, so that fields can go. */
  public <T> List<T> run(Function<Variant, T> keep) {
    return run(IntStream.range(0, size()).boxed().toList(), keep, Progress.NONE);
  }

  /** Solves only the given variants, as for one job of a cluster. */
  public <T> List<T> run(List<Integer> indices, Function<Variant, T> keep, Progress progress) {
    return Cores.map(new ArrayList<>(indices), index -> keep.apply(solve(index)), progress);
  }

  /** Tells this sweep from any with another case, other data, other values or another command. */
  @Internal
  public String fingerprint() {
    Case first = variant(0);
    List<Case> variants = new ArrayList<>(List.of(base, first));
    axes.forEach(
        (key, values) ->
            values.stream()
                .filter(value -> CaseReader.mayNameAFile(key, value))
                .forEach(value -> variants.add(first.with(key, value))));
    return base.fingerprint(variants, axes.toString());
  }

  /**
   * The keys in words, with their values in SI. Only a reader knows whether a bare 3 is a length,
   * so one variant is read to find out; choose one that was solved, which is sure to be read
   * through.
   */
  @Internal
  public List<SweptKey> keys(int index) {
    return variant(index).sweptKeys(axes);
  }

  /** The case of one variant. */
  @Internal
  public Case variant(int index) {
    Case changed = base;
    for (Map.Entry<String, String> value : values(index).entrySet()) {
      changed = changed.with(value.getKey(), value.getValue());
    }
    return changed;
  }

  private Variant solve(int index) {
    Map<String, String> values = values(index);
    try {
      return new Variant(index, values, Optional.of(variant(index).solve()), "");
    } catch (InputException | NoConvergenceException e) {
      return new Variant(index, values, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }
}
