package org.isoblade.boundary.film;

import java.util.List;
import org.isoblade.profiles.InputException;

/**
 * Fins or a corrugated sheet in a passage. They narrow the flow and carry heat from the wall; the
 * section is solved without them, with an effective coefficient on the bare wall, after NACA RM
 * E58E20 (5) and NASA TM X-2580 (18).
 */
public sealed interface Insert {
  /** What is left of the bare passage for the flow. */
  Duct duct(Duct bare);

  /** Equivalent straight fins on a wall of this perimeter. */
  List<Fins.Row> rows(double perimeter);

  /** The coefficient on the bare wall that passes the heat of fins and wall together. */
  default double effective(double h, double conductivity, double perimeter) {
    double surface = perimeter;
    for (Fins.Row row : rows(perimeter)) {
      double m = Math.sqrt(2 * h / (conductivity * row.thickness()));
      double working = m > 0 ? Math.tanh(m * row.height()) / m : row.height();
      surface += row.count() * (2 * working - row.thickness());
    }
    return h * surface / perimeter;
  }

  /** Straight fins with tips that pass no heat, as when they meet those of the wall opposite. */
  record Fins(List<Row> rows) implements Insert {
    /** Fins of one size. One that joins two walls counts as two of half its length. */
    public record Row(double count, double height, double thickness) {
      public Row {
        if (!(count > 0 && height > 0 && thickness > 0)) {
          throw new InputException(
              "fins need a positive count, height and thickness; correct them");
        }
      }
    }

    public Fins {
      rows = List.copyOf(rows);
    }

    @Override
    public List<Row> rows(double perimeter) {
      return rows;
    }

    @Override
    public Duct duct(Duct bare) {
      double area = bare.area();
      double roots = 0;
      double flanks = 0;
      for (Row row : rows) {
        area -= row.count() * row.height() * row.thickness();
        roots += row.count() * row.thickness();
        flanks += 2 * row.count() * row.height();
      }
      if (area <= 0 || roots >= bare.perimeter()) {
        throw new InputException("the fins fill the passage; make them fewer, shorter or thinner");
      }
      double wetted = bare.perimeter() - roots + flanks;
      double channels = rows.stream().mapToDouble(Row::count).sum() / 2 + 1;
      Duct one = Duct.like(area / channels, wetted / channels);
      return new Duct(area, wetted, one.laminarNusselt(), one.laminarFriction());
    }
  }

  /**
   * A sheet folded to and fro between the wall and a plug that blocks the passage's middle.
   *
   * @param height from the wall to the plug
   * @param pitch from crest to crest: two legs
   */
  record Corrugation(double height, double pitch, double thickness) implements Insert {
    public Corrugation {
      if (!(thickness > 0 && height > thickness && pitch > 2 * thickness)) {
        throw new InputException(
            "the corrugation leaves no gap; its height must exceed its thickness, and its pitch"
                + " twice that");
      }
    }

    @Override
    public List<Fins.Row> rows(double perimeter) {
      return List.of(new Fins.Row(2 * perimeter / pitch, height, thickness));
    }

    @Override
    public Duct duct(Duct bare) {
      double wall = bare.perimeter();
      double plug = wall - 2 * Math.PI * height;
      double layer = (wall + plug) / 2 * height;
      double legs = 2 * wall / pitch;
      if (plug < 0 || layer > bare.area() || legs * thickness * height >= layer) {
        throw new InputException("the corrugation does not fit the passage; make it lower");
      }
      return Duct.rectangular(
          layer - legs * thickness * height,
          wall + plug + 2 * legs * (height - thickness),
          (pitch / 2 - thickness) / height);
    }
  }
}
