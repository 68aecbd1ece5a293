package org.isoblade.design.validation;

import java.util.List;
import org.isoblade.boundary.film.Impingement;
import org.isoblade.boundary.film.Insert;
import org.isoblade.cooling.vane.Vane;
import org.isoblade.design.validation.SourceRows.Scale;

/** NASA TM X-2580: three air-cooled vanes. */
final class VanesChapter {
  /** For vanes A, B and C: table III's hot spot and spread, and the highest gas temperature. */
  private static final double[][] PRINTED = {
    {1422, 292, 1344}, {1369, 225, 1426}, {1278, 126, 1519}
  };

  private VanesChapter() {}

  static Chapter chapter() {
    SourceRows rows = new SourceRows("NASA TM X-2580");
    List<Vane.Rating> ratings = Chapters.example("cooling/three-vanes").vane().ratings();
    for (int i = 0; i < PRINTED.length; i++) {
      Vane.Rating rating = ratings.get(i);
      String vane = "Vane " + rating.vane().name() + ": ";
      rows.predicted.within(vane + "hot spot", Scale.KELVIN, PRINTED[i][0], rating.max(), 10);
      rows.predicted.within(vane + "spread", Scale.KELVIN, PRINTED[i][1], rating.spread(), 10);
      rows.predicted.within(
          vane + "highest gas temperature",
          Scale.KELVIN,
          PRINTED[i][2],
          rating.highestGasTemperature(),
          10);
    }
    double slot =
        new Impingement(Impingement.Law.BURGGRAF, 46, 1.27e-3, 46 * 2.03e-3, 1).slotWidth();
    rows.predicted.within(
        "Vane A: jets' distance in slot widths", Scale.PLAIN, 10.6, 6.6e-3 / slot, 0.1);
    rows.predicted.within(
        "Vane B: jets' distance in slot widths", Scale.PLAIN, 8.2, 5.1e-3 / slot, 0.1);
    Insert fins = new Insert.Fins(List.of(new Insert.Fins.Row(1, 0.76e-3, 0.25e-3)));
    rows.predicted.percent(
        "Vane B: gain of its fins, were they perfect",
        Scale.PLAIN,
        3,
        fins.effective(1, 1e9, 1.01e-3),
        10);
    return new Chapter(
        "Three cooled vanes (Yeh, Gladden and Gauntner)",
        "the gain of vane B's fins",
        List.of(
            "The source is NASA TM X-2580. The temperatures are computed from the effectiveness"
                + " constants of its table II, at 5 % coolant; nothing is fitted here. The spread"
                + " is the hottest thermocouple less the coolest. Vane A's highest gas temperature"
                + " is only in a figure, so its published value here is table III's hot spot put"
                + " through equation (14).",
            "The report says that vane B's fins raise h by a factor of 3. Its fin equation (18)"
                + " cannot give that, because the fins add less surface than that even if they"
                + " conduct perfectly. The caps that close the channels would make up the"
                + " difference."),
        rows.checks(),
        List.of(),
        List.of(
            "Average vane temperatures: they are integrals over thermocouple positions that are"
                + " only in figures.",
            "The revised vanes, and the jet correlations' agreement within 10 %: the flows, the"
                + " corrections for distance and the data are only in figures."));
  }
}
