package org.isoblade.relaxation.assembly;

import org.isoblade.mesh.Grid.Location;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.enrichment.EnrichedCell;
import org.isoblade.relaxation.enrichment.Enrichment;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a field is made of, at any place: the {@link Bilinear} ones, and any {@link
 * Enrichment}. Lengths are in cells.
 */
public record Basis(@Nullable Enrichment enrichment) {
  public double valueAt(Location in, double[] field) {
    EnrichedCell cell = cellOf(in);
    return cell == null
        ? Bilinear.valueAt(in, field)
        : cell.sum(cell.values(in.x(), in.y()), field);
  }

  /** The field's rise along a vector. */
  public double slopeAt(Location in, Point along, double[] field) {
    EnrichedCell cell = cellOf(in);
    return cell == null
        ? Bilinear.gradientAt(in, field).dot(along)
        : cell.sum(cell.slopes(in.x(), in.y(), along), field);
  }

  /** Adds the loads of a source at a place. */
  public void addSource(Location in, double strength, double[] loads) {
    EnrichedCell cell = cellOf(in);
    if (cell != null) {
      cell.spread(cell.values(in.x(), in.y()), strength, loads);
      return;
    }
    loads[in.lowerLeft()] += strength * (1 - in.x()) * (1 - in.y());
    loads[in.lowerRight()] += strength * in.x() * (1 - in.y());
    loads[in.upperLeft()] += strength * (1 - in.x()) * in.y();
    loads[in.upperRight()] += strength * in.x() * in.y();
  }

  /** Adds the loads of a dipole at a place. */
  public void addDipole(Location in, Point moment, double[] loads) {
    EnrichedCell cell = cellOf(in);
    if (cell != null) {
      cell.spread(cell.slopes(in.x(), in.y(), moment), 1, loads);
      return;
    }
    loads[in.lowerLeft()] += moment.dot(new Point(in.y() - 1, in.x() - 1));
    loads[in.lowerRight()] += moment.dot(new Point(1 - in.y(), -in.x()));
    loads[in.upperLeft()] += moment.dot(new Point(-in.y(), 1 - in.x()));
    loads[in.upperRight()] += moment.dot(new Point(in.y(), in.x()));
  }

  private @Nullable EnrichedCell cellOf(Location in) {
    return enrichment == null ? null : enrichment.cellOf(in);
  }
}
