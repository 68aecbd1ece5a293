package org.isoblade.report.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.report.model.Text;

/** An axis's range and its ticks at round values, in the unit that is shown. */
record Scale(double from, double to, boolean logarithmic, List<Tick> ticks) {
  /** A grid line; its label may be empty. */
  record Tick(double value, String label) {}

  /** Exactly this range, with about {@code count} ticks or fewer. */
  static Scale within(double from, double to, double count) {
    return stepped(from, to, step((to - from) / count));
  }

  static Scale stepped(double from, double to, double step) {
    List<Tick> ticks = new ArrayList<>();
    long first = (long) Math.ceil(from / step - 1e-6);
    for (long i = first; i <= to / step + 1e-6 && i < first + 200; i++) {
      ticks.add(new Tick(i * step, label(i * step, step)));
    }
    return new Scale(from, to, false, ticks);
  }

  /** The range widened to round values. One without width is given some. */
  static Scale around(double least, double most, double count) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    double margin = most - least > 1e-7 * size ? 0 : size > 0 ? size / 1000 : 1;
    double step = step((most - least + 2 * margin) / count);
    return stepped(
        Math.floor((least - margin) / step + 1e-6) * step,
        Math.ceil((most + margin) / step - 1e-6) * step,
        step);
  }

  /** As {@link #around}, but an end stops at half a step where a whole one would leave a gap. */
  static Scale closeAround(double least, double most, double count) {
    Scale round = around(least, most, count);
    double step = (round.to - round.from) / (round.ticks.size() - 1);
    if (round.ticks.size() < 5) {
      return round;
    }
    return stepped(
        round.from + (round.from != 0 && least - round.from > step / 2 ? step / 2 : 0),
        round.to - (round.to != 0 && round.to - most > step / 2 ? step / 2 : 0),
        step);
  }

  /** A logarithmic scale over positive values. */
  static Scale decades(double least, double most) {
    double span = Math.log10(most / least);
    double margin = Math.pow(10, Math.max(0.04 * span, 0.02));
    double from = least / margin;
    double to = most * margin;
    if (span < 0.7) {
      return new Scale(from, to, true, within(from, to, 6).ticks());
    }
    List<Tick> ticks = new ArrayList<>();
    int every = (int) Math.ceil(span / 8);
    for (int power = (int) Math.floor(Math.log10(from)); power <= Math.log10(to); power++) {
      for (int digit : span < 2.5 ? List.of(1, 2, 5) : List.of(1)) {
        double value = digit * Math.pow(10, power);
        if (value >= from && value <= to && power % every == 0) {
          boolean plain = from > 5e-4 && to < 2e5;
          ticks.add(new Tick(value, plain ? label(value) : powerOfTen(digit, power)));
        }
      }
    }
    return new Scale(from, to, true, ticks);
  }

  /** The least of 1, 2, 5 or 10 times a power of ten that is not under {@code rough}. */
  static double step(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  /** With as many decimals as the step has, so that all of an axis's labels have the same. */
  private static String label(double value, double step) {
    int decimals = (int) Math.ceil(-Math.log10(step) - 1e-6);
    return decimals < 1 || decimals > 6 || value == 0
        ? label(value)
        : BigDecimal.valueOf(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .toPlainString()
            .replace('-', '−');
  }

  private static String powerOfTen(int digit, int power) {
    StringBuilder label = new StringBuilder(digit == 1 ? "10" : digit + "×10");
    Integer.toString(power)
        .chars()
        .forEach(c -> label.append(Typeface.RAISED.charAt(c == '-' ? 10 : c - '0')));
    return label.toString();
  }

  private static String label(double value) {
    return Figures.of(value, 10).replace('-', '−');
  }

  /** "Temperature (K)". */
  static String title(String label, Unit unit) {
    String symbol = Text.typeset(unit.symbol());
    return symbol.isEmpty()
        ? label
        : symbol.contains("(") ? label + ", " + symbol : label + " (" + symbol + ")";
  }

  /** From 0 at the start of the axis to 1 at its end. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  double widestLabel(double size) {
    return ticks.stream().mapToDouble(t -> Typeface.width(t.label(), size)).max().orElse(0);
  }
}
