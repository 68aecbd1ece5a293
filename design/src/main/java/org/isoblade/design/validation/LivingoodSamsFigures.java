package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.Result;
import org.isoblade.design.TailStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Axis;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Note;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.WallSample;
import org.jspecify.annotations.Nullable;

/** The report's eight figures, redrawn from their captions, with its text's values marked. */
record LivingoodSamsFigures(LivingoodSams blades) {
  private static final double INCH = 0.0254;

  List<Exhibit> all() {
    return List.of(
        filmCoefficient(),
        isotherms(2, "varying h, k = 15", blades.varying, null, "below 1200 F", "1700 F"),
        isotherms(
            3,
            "constant h over varying h, k = 15",
            blades.constant,
            blades.varying,
            "about 200 F lower",
            "about 1775 F"),
        isotherms(
            4,
            "k = 100, with k = 15 dashed",
            blades.conductive,
            blades.constant,
            "660 F",
            "1140 F"),
        layout(5, "five passages", blades.five),
        tails(6, "five passages", blades.five, "report"),
        layout(7, "double size, seven passages", blades.seven),
        tails(8, "double size, seven passages", blades.seven, "report, five passages"),
        wedge());
  }

  private static Exhibit blade(
      int number,
      String title,
      Section section,
      @Nullable Result filled,
      @Nullable Result dashed,
      List<Note> notes) {
    return new Exhibit.Blade(
        "livingood-sams-" + number,
        "Figure " + number + ": " + title,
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
    List<Note> notes = new ArrayList<>(List.of(new Note(peak.place(), h(peak) + " (report 390)")));
    for (double inches : new double[] {-0.9, -0.45, -0.22, 0.22, 0.45, 0.9}) {
      double station = section.outline().ring().wrap(peak.station() + inches * INCH);
      WallSample near =
          wall.stream()
              .min(Comparator.comparingDouble(s -> Math.abs(s.station() - station)))
              .orElseThrow();
      notes.add(new Note(near.place(), h(near)));
    }
    WallSample least = wall.stream().min(Comparator.comparingDouble(WallSample::h)).orElseThrow();
    notes.add(
        new Note(section.meanLine().orElseThrow().trailingEdge(), h(least) + " (report 182)"));
    return blade(1, "gas-side h in Btu/(hr ft2 F)", section, null, null, notes);
  }

  private static String h(WallSample sample) {
    return Figures.of(UnitSystem.US.unit(Dimension.FILM_COEFFICIENT).fromSi(sample.h()), 3);
  }

  private static Exhibit isotherms(
      int number,
      String title,
      Result filled,
      @Nullable Result dashed,
      String atNose,
      String atTail) {
    Section section = filled.model().section();
    MeanLine line = section.meanLine().orElseThrow();
    List<Note> notes =
        List.of(
            new Note(
                line.leadingEdge(),
                Math.round(LivingoodSams.leading(filled)) + " F (report: " + atNose + ")"),
            new Note(
                line.trailingEdge(),
                Math.round(LivingoodSams.trailing(filled)) + " F (report: " + atTail + ")"));
    return blade(number, title, section, filled, dashed, notes);
  }

  private static Exhibit layout(int number, String title, TailStudy study) {
    Section section = study.model().section();
    Point last = section.wall(section.wallCount() - 1).center();
    Point edge = section.meanLine().orElseThrow().trailingEdge();
    return blade(
        number,
        title,
        section,
        null,
        null,
        List.of(new Note(last, "0.079 in passage"), new Note(edge, "0.365 in tail")));
  }

  private static Exhibit tails(int number, String title, TailStudy study, String source) {
    double[][] published = {{1280, 1630}, {1080, 1380}};
    List<Curve> curves = new ArrayList<>();
    for (int c = 0; c < study.curves().size(); c++) {
      TailStudy.Curve curve = study.curves().get(c);
      String label =
          "k = " + UnitSystem.US.show(curve.conductivity().orElseThrow(), Dimension.CONDUCTIVITY);
      curves.add(
          new Curve(
              label,
              Style.LINE,
              curve.rows().stream().map(r -> new Point(r.length(), r.trailingEdge())).toList()));
      if (c < published.length) {
        List<Point> marks = List.of(mark(0.24, published[c][0]), mark(0.365, published[c][1]));
        curves.add(new Curve(source, Style.MARKERS_BESIDE, marks));
      }
    }
    return new Exhibit.Plot(
        "livingood-sams-" + number,
        "Figure " + number + ": " + title,
        UnitSystem.US,
        new Axis("Tail length", Dimension.LENGTH),
        new Axis("Trailing edge", Dimension.TEMPERATURE),
        curves);
  }

  private static Point mark(double inches, double fahrenheit) {
    return new Point(inches * INCH, UnitSystem.US.unit(Dimension.TEMPERATURE).toSi(fahrenheit));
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
        "The wedge against the mean line, k = 100",
        UnitSystem.US,
        new Axis("Distance from the trailing edge", Dimension.LENGTH),
        new Axis("Temperature", Dimension.TEMPERATURE),
        List.of(
            new Curve("2D solution", Style.LINE, solved),
            new Curve(
                "wedge",
                Style.DASHED,
                places.stream().map(x -> new Point(x, blades.wedge.temperatureAt(x))).toList()),
            new Curve("report", Style.MARKERS, List.of(mark(0, 1140)))));
  }
}
