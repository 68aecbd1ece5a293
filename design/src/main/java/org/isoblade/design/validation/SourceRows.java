package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Check;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;

/** Gathers one source's checks, from values in SI, in the units that the source prints. */
final class SourceRows {
  final InRole exact = new InRole(Check.Role.EXACT);
  final InRole predicted = new InRole(Check.Role.PREDICTED);
  final InRole fitted = new InRole(Check.Role.FITTED);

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

  /** Adds checks that have one role. */
  final class InRole {
    private final Check.Role role;

    private InRole(Check.Role role) {
      this.role = role;
    }

    /** The published value and the tolerance are in the scale's unit. */
    void within(String name, Scale scale, double published, double si, double tolerance) {
      checks.add(
          new Check(source, name, scale.symbol(), published, scale.fromSi(si), tolerance, role));
    }

    /** As {@link #within}, with a tolerance in per cent of the published value. */
    void percent(String name, Scale scale, double published, double si, double percent) {
      within(name, scale, published, si, Math.abs(published) * percent / 100);
    }
  }

  List<Check> checks() {
    return checks;
  }
}
