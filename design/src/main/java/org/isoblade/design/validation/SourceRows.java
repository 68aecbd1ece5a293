package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Check;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;

/** Gathers one source's checks, from values in SI, in the units that the source prints. */
final class SourceRows {
  private final String source;
  private final List<Check> checks = new ArrayList<>();

  /** A unit and the kind of quantity that it measures. */
  record Scale(String symbol, Dimension dimension) {
    static final Scale PLAIN = new Scale("", Dimension.NUMBER);
    static final Scale PERCENT = new Scale("%", Dimension.NUMBER);
    static final Scale KELVIN = new Scale("K", Dimension.TEMPERATURE);
    static final Scale FAHRENHEIT = new Scale("F", Dimension.TEMPERATURE);

    double fromSi(double si) {
      return Unit.parse(symbol, dimension).fromSi(si);
    }
  }

  SourceRows(String source) {
    this.source = source;
  }

  /** The published value and the tolerance are in the scale's unit. */
  void within(
      Check.Role role, String name, Scale scale, double published, double si, double tolerance) {
    checks.add(
        new Check(source, name, scale.symbol(), published, scale.fromSi(si), tolerance, role));
  }

  /** With a tolerance in per cent of the published value. */
  void percent(
      Check.Role role, String name, Scale scale, double published, double si, double percent) {
    within(role, name, scale, published, si, Math.abs(published) * percent / 100);
  }

  List<Check> checks() {
    return checks;
  }
}
