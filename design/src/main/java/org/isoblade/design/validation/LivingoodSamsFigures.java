package org.isoblade.design.validation;

import static org.isoblade.design.reconstruction.PublishedTemperature.LONG_AT_15;
import static org.isoblade.design.reconstruction.PublishedTemperature.LONG_AT_30;
import static org.isoblade.design.reconstruction.PublishedTemperature.NOSE_AT_100;
import static org.isoblade.design.reconstruction.PublishedTemperature.NOSE_AT_15;
import static org.isoblade.design.reconstruction.PublishedTemperature.NOSE_VARYING;
import static org.isoblade.design.reconstruction.PublishedTemperature.SHORT_AT_15;
import static org.isoblade.design.reconstruction.PublishedTemperature.SHORT_AT_30;
import static org.isoblade.design.reconstruction.PublishedTemperature.TAIL_AT_100;
import static org.isoblade.design.reconstruction.PublishedTemperature.TAIL_AT_15;
import static org.isoblade.design.reconstruction.PublishedTemperature.TAIL_VARYING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.design.Result;
import org.isoblade.design.TailStudy;
import org.isoblade.design.reconstruction.Fits;
import org.isoblade.design.reconstruction.PublishedTemperature;
import org.isoblade.design.reconstruction.ReportConditions;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Axis;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Note;
import org.isoblade.design.validation.Exhibit.Overlay;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.WallSample;
import org.jspecify.annotations.Nullable;

/** The report's eight figures, redrawn from their captions, with its text's values marked. */
record LivingoodSamsFigures(LivingoodSams blades) {
  private static final double INCH = 0.0254;
  private static final double SHORT_TAIL = 0.24 * INCH;
  private static final double LONG_TAIL = 0.365 * INCH;
  private static final String FITTED = "published (fitted)";
  private static final String LEFT_OUT = "predicted, with that point left out of the fit";

  /** The five-passage blade's trailing edge, short tail first, at k = 15 and at k = 30. */
  private static final List<List<PublishedTemperature>> TAILS =
      List.of(List.of(SHORT_AT_15, LONG_AT_15), List.of(SHORT_AT_30, LONG_AT_30));

  List<Exhibit> all() {
    Phrase fluids = Phrase.of("gas at ").and(degrees(2000)).and(", water at ").and(degrees(200));
    return List.of(
        filmCoefficient(),
        isotherms(
            2,
            "isotherms of the two-passage blade",
            conductivity(15).and(", varying gas-side h, ").and(fluids),
            blades.varying,
            null,
            implies(NOSE_VARYING),
            gives(TAIL_VARYING)),
        isotherms(
            3,
            "constant against varying gas-side h",
            conductivity(15).and("; the edges' values are for constant h"),
            blades.constant,
            new Overlay(blades.varying, Phrase.of("varying h"), Phrase.of("constant h")),
            implies(NOSE_AT_15),
            implies(TAIL_AT_15)),
        isotherms(
            4,
            "high against low conductivity",
            Phrase.of("Constant gas-side h; the edges' values are for the higher conductivity"),
            blades.conductive,
            new Overlay(blades.constant, conductivity(15), conductivity(100)),
            gives(NOSE_AT_100),
            gives(TAIL_AT_100)),
        layout(5, "the five-passage blade", blades.five),
        tails(6, Phrase.of("Five passages, ").and(fluids), blades.five, Style.FITTED, FITTED),
        layout(7, "the double-size blade, with seven passages", blades.seven),
        tails(
            8,
            Phrase.of("Double size, seven passages; every curve is a prediction"),
            blades.seven,
            Style.PREDICTED,
            "published for five passages, and called similar (not fitted here)"),
        wedge());
  }

  private static double inSi(double value, Dimension dimension) {
    return UnitSystem.US.unit(dimension).toSi(value);
  }

  private static Phrase degrees(double fahrenheit) {
    return Phrase.of(inSi(fahrenheit, Dimension.TEMPERATURE), Dimension.TEMPERATURE);
  }

  private static Phrase conductivity(double customary) {
    return Phrase.of("k = ").and(inSi(customary, Dimension.CONDUCTIVITY), Dimension.CONDUCTIVITY);
  }

  private static Phrase gives(PublishedTemperature published) {
    return Phrase.of("report gives ").and(degrees(published.fahrenheit));
  }

  /** For a temperature that the text states only by its difference from another. */
  private static Phrase implies(PublishedTemperature published) {
    return Phrase.of("report implies ").and(degrees(published.fahrenheit));
  }

  /** A computed value over the published one that the blade was fitted to. */
  private static Note fitted(Point place, Phrase computed, Phrase published) {
    return new Note(place, computed.and("\n").and(published).and(" (fitted)"));
  }

  private static Exhibit blade(
      int number,
      String title,
      Phrase subtitle,
      Section section,
      @Nullable Result filled,
      @Nullable Overlay dashed,
      List<Note> notes) {
    return new Exhibit.Blade(
        "livingood-sams-" + number,
        "Figure " + number + ": " + title,
        subtitle,
        UnitSystem.US,
        section,
        filled,
        dashed,
        notes);
  }

  private Exhibit filmCoefficient() {
    Section section = blades.varying.model().section();
    List<WallSample> wall = blades.varying.solution().field().wall(0);
    WallSample peak = wall.stream().max(Comparator.comparingDouble(WallSample::h)).orElseThrow();
    WallSample least = wall.stream().min(Comparator.comparingDouble(WallSample::h)).orElseThrow();
    Point tail = section.meanLine().orElseThrow().trailingEdge();
    List<Note> notes = new ArrayList<>();
    notes.add(new Note(peak.place(), h(peak).and("\n(fitted)")));
    notes.add(new Note(tail, h(least).and("\n(fitted)")));
    for (double inches : new double[] {-0.9, -0.35, 0.35, 0.9}) {
      double station = section.outline().ring().wrap(peak.station() + inches * INCH);
      WallSample near =
          wall.stream()
              .min(Comparator.comparingDouble(s -> Math.abs(s.station() - station)))
              .orElseThrow();
      notes.add(new Note(near.place(), h(near)));
    }
    Phrase subtitle = Phrase.of("The edges' values are published; those between are assumed");
    return blade(1, "gas-side heat-transfer coefficient", subtitle, section, null, null, notes);
  }

  private static Phrase h(WallSample sample) {
    return Phrase.of(sample.h(), Dimension.FILM_COEFFICIENT);
  }

  private static Exhibit isotherms(
      int number,
      String title,
      Phrase subtitle,
      Result filled,
      @Nullable Overlay dashed,
      Phrase atNose,
      Phrase atTail) {
    Section section = filled.model().section();
    MeanLine line = section.meanLine().orElseThrow();
    Phrase leading =
        Phrase.of("leading edge: ").and(filled.leadingEdge().orElseThrow(), Dimension.TEMPERATURE);
    Phrase trailing =
        Phrase.of("trailing edge: ")
            .and(filled.trailingEdge().orElseThrow(), Dimension.TEMPERATURE);
    List<Note> notes =
        List.of(
            fitted(line.leadingEdge(), leading, atNose),
            fitted(line.trailingEdge(), trailing, atTail));
    return blade(number, title, subtitle, section, filled, dashed, notes);
  }

  private static Exhibit layout(int number, String title, TailStudy study) {
    Section section = study.model().section();
    Point edge = section.meanLine().orElseThrow().trailingEdge();
    Phrase subtitle =
        Phrase.of("The last passage is ").and(0.079 * INCH, Dimension.LENGTH).and(" across");
    Note tail = new Note(edge, Phrase.of("tail: ").and(LONG_TAIL, Dimension.LENGTH).and(" long"));
    return blade(number, title, subtitle, section, null, null, List.of(tail));
  }

  private static Exhibit tails(
      int number, Phrase subtitle, TailStudy study, Style role, String source) {
    List<Curve> curves = new ArrayList<>();
    for (int c = 0; c < study.curves().size(); c++) {
      TailStudy.Curve curve = study.curves().get(c);
      Phrase label =
          Phrase.of("k = ").and(curve.conductivity().orElseThrow(), Dimension.CONDUCTIVITY);
      boolean published = c < TAILS.size();
      curves.add(
          new Curve(
              !published && role == Style.FITTED ? label.and(", predicted") : label,
              Style.LINE,
              curve.rows().stream().map(r -> new Point(r.length(), r.trailingEdge())).toList()));
      if (published) {
        curves.add(new Curve(source, role, marks(TAILS.get(c), tail -> tail.fahrenheit)));
      }
      if (published && role == Style.FITTED) {
        curves.add(
            new Curve(
                LEFT_OUT, Style.LEFT_OUT, marks(TAILS.get(c), LivingoodSamsFigures::leftOut)));
      }
    }
    return new Exhibit.Plot(
        "livingood-sams-" + number,
        "Figure " + number + ": trailing-edge temperature against tail length",
        subtitle,
        UnitSystem.US,
        new Axis("Tail length", Dimension.LENGTH),
        new Axis("Trailing-edge temperature", Dimension.TEMPERATURE),
        curves);
  }

  private static double leftOut(PublishedTemperature published) {
    return new ReportConditions(Fits.read().get(published.leftOut())).computed(published);
  }

  private static List<Point> marks(
      List<PublishedTemperature> tails, ToDoubleFunction<PublishedTemperature> fahrenheit) {
    return List.of(
        mark(SHORT_TAIL, fahrenheit.applyAsDouble(tails.get(0))),
        mark(LONG_TAIL, fahrenheit.applyAsDouble(tails.get(1))));
  }

  private static Point mark(double length, double fahrenheit) {
    return new Point(length, inSi(fahrenheit, Dimension.TEMPERATURE));
  }

  private Exhibit wedge() {
    List<Double> places =
        IntStream.rangeClosed(0, 50).mapToObj(i -> blades.wedge.wedge().length() * i / 50).toList();
    List<Point> solved =
        places.stream()
            .map(
                x -> new Point(x, blades.conductive.solution().field().at(blades.wedge.placeAt(x))))
            .toList();
    return new Exhibit.Plot(
        "livingood-sams-wedge",
        "The wedge against the 2D solution on the tail's mean line",
        Phrase.of("Two passages, ").and(conductivity(100)),
        UnitSystem.US,
        new Axis("Distance from the trailing edge", Dimension.LENGTH),
        new Axis("Temperature", Dimension.TEMPERATURE),
        List.of(
            new Curve("2D solution", Style.LINE, solved),
            new Curve(FITTED, Style.FITTED, List.of(mark(0, TAIL_AT_100.fahrenheit))),
            new Curve(
                "wedge, from the same base temperature",
                Style.DASHED,
                places.stream().map(x -> new Point(x, blades.wedge.temperatureAt(x))).toList())));
  }
}
