package org.isoblade.profiles.files.dxf;

import org.isoblade.profiles.Point;
import org.isoblade.profiles.recognition.Point3;

/** An affine map of space: where the origin and the three unit vectors go. */
record Placement(Point3 origin, Point3 x, Point3 y, Point3 z) {
  static final Placement NONE = new Placement(Point3.ZERO, Point3.X, Point3.Y, Point3.Z);

  /** An entity's own coordinates, which follow from its normal by DXF's arbitrary-axis rule. */
  static Placement ofObject(Entity entity) {
    Point3 normal = entity.normal();
    boolean nearZ = Math.abs(normal.x()) < 1.0 / 64 && Math.abs(normal.y()) < 1.0 / 64;
    Point3 x = (nearZ ? Point3.Y : Point3.Z).cross(normal).unit();
    return new Placement(Point3.ZERO, x, normal.cross(x), normal);
  }

  /** Of one cell of an INSERT's array, whose block has this base point. */
  static Placement ofInsert(Entity insert, Point3 base, long column, long row) {
    Point turn = new Point(1, 0).turned(Math.toRadians(insert.number(50, 0)));
    Point3 along = new Point3(turn.x(), turn.y(), 0);
    Point3 across = new Point3(-turn.y(), turn.x(), 0);
    Point3 cell =
        insert
            .vector(10)
            .plus(along.times(column * insert.number(44, 0)))
            .plus(across.times(row * insert.number(45, 0)));
    Placement scaled =
        new Placement(
            cell,
            along.times(insert.number(41, 1)),
            across.times(insert.number(42, 1)),
            Point3.Z.times(insert.number(43, 1)));
    return NONE.from(base.times(-1)).then(scaled).then(ofObject(insert));
  }

  /** With the origin at this point of its own. */
  Placement from(Point3 point) {
    return new Placement(of(point), x, y, z);
  }

  Placement then(Placement outer) {
    return new Placement(outer.of(origin), outer.turned(x), outer.turned(y), outer.turned(z));
  }

  Point3 of(Point3 p) {
    return origin.plus(turned(p));
  }

  private Point3 turned(Point3 vector) {
    return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
  }
}
