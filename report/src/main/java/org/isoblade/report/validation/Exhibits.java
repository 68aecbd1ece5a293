package org.isoblade.report.validation;

import org.isoblade.design.units.Dimension;
import org.isoblade.design.validation.Exhibit;
import org.isoblade.design.validation.Phrase;
import org.isoblade.profiles.Point;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Figure;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Text;
import org.isoblade.report.solve.FieldPictures;
import org.isoblade.report.solve.WallAxis;

/** Turns the validation's exhibits into figures. */
final class Exhibits {
  private Exhibits() {}

  static Figure figure(Exhibit exhibit) {
    return exhibit instanceof Exhibit.Plot plot ? chart(plot) : picture((Exhibit.Blade) exhibit);
  }

  private static Chart chart(Exhibit.Plot plot) {
    Chart.Builder chart = Chart.of("", plot.title()).subtitle(text(plot.subtitle()));
    if (plot.x() instanceof Exhibit.AlongWall wall) {
      new WallAxis(wall.section()).addTo(chart);
    } else if (plot.x() instanceof Exhibit.Axis x) {
      chart =
          x.logarithmic()
              ? chart.logX(x.label(), x.dimension())
              : chart.x(x.label(), x.dimension());
    }
    Exhibit.Axis y = plot.y();
    chart =
        y.logarithmic() ? chart.logY(y.label(), y.dimension()) : chart.y(y.label(), y.dimension());
    for (Exhibit.Curve curve : plot.curves()) {
      chart.series(
          text(curve.label()),
          switch (curve.style()) {
            case LINE -> Chart.Style.LINE;
            case DASHED, DASHED_BESIDE -> Chart.Style.DASHED;
            case MARKERS, MARKERS_BESIDE -> Chart.Style.MARKERS;
            case FITTED -> Chart.Style.RINGS;
            case PREDICTED -> Chart.Style.DIAMONDS;
            case LEFT_OUT -> Chart.Style.CROSSES;
          },
          curve.points().stream().mapToDouble(Point::x).toArray(),
          curve.points().stream().mapToDouble(Point::y).toArray());
      if (curve.style().isBeside()) {
        chart.sameColor();
      }
    }
    return chart.build();
  }

  private static SectionPicture picture(Exhibit.Blade blade) {
    SectionPicture.Builder picture =
        SectionPicture.of("", blade.title(), blade.section()).subtitle(text(blade.subtitle()));
    if (blade.isotherms() != null) {
      picture.field(FieldPictures.temperature(blade.isotherms()));
    }
    Exhibit.Overlay overlay = blade.overlay();
    if (overlay != null) {
      picture.overlay(
          new SectionPicture.Overlay(
              FieldPictures.temperature(overlay.result()),
              text(overlay.label()),
              text(overlay.beneath())));
    }
    for (Exhibit.Note note : blade.notes()) {
      picture.marker(SectionPicture.Sign.POINT, note.place(), text(note.text()));
    }
    return picture.build();
  }

  /** Temperatures to a degree, as the sources give them, and all else to three figures. */
  private static Text text(Phrase phrase) {
    Text text = Text.of("");
    for (Phrase.Part part : phrase.parts()) {
      if (part instanceof Phrase.Words words) {
        text = text.and(words.words());
      } else if (part instanceof Phrase.Amount amount) {
        Dimension dimension = amount.dimension();
        text =
            dimension == Dimension.TEMPERATURE || dimension == Dimension.TEMPERATURE_DIFFERENCE
                ? text.andWhole(amount.si(), dimension)
                : text.and(amount.si(), dimension, 3);
      }
    }
    return text;
  }
}
