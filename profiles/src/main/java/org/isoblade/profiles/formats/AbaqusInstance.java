package org.isoblade.profiles.formats;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.isoblade.profiles.InputException;

/** A part as it stands in an Abaqus assembly: shifted first, and then turned about an axis. */
final class AbaqusInstance {
  final String name;

  /** The part's nodes, and any that the instance defines itself. */
  final Nodes part;

  final Nodes.Builder own = new Nodes.Builder();

  private Vector3D shift = Vector3D.ZERO;
  private Vector3D pivot = Vector3D.ZERO;
  private Rotation turn = Rotation.IDENTITY;
  private int dataLines;

  AbaqusInstance(String name, Nodes part) {
    this.name = name;
    this.part = part;
  }

  /** The first data line is the shift; the second, two points of the axis and the degrees. */
  void position(double[] values) {
    Vector3D first = new Vector3D(values[0], values[1], values[2]);
    Vector3D axis = new Vector3D(values[3], values[4], values[5]).subtract(first);
    if (++dataLines == 1 && values[6] == 0) {
      shift = first;
    } else if (dataLines != 2 || (values[6] != 0 && !(axis.getNorm() > 0))) {
      throw new InputException(
          "this does not position the instance; give a line with its shift, and then one with two points of an axis and an angle");
    } else if (values[6] != 0) {
      pivot = first;
      turn = new Rotation(axis, Math.toRadians(values[6]), RotationConvention.VECTOR_OPERATOR);
    }
  }

  void place(Nodes nodes, Nodes.Builder assembly) {
    for (int i = 0; i < nodes.size(); i++) {
      Vector3D local =
          new Vector3D(nodes.coordinate(i, 0), nodes.coordinate(i, 1), nodes.coordinate(i, 2));
      Vector3D place = turn.applyTo(local.add(shift).subtract(pivot)).add(pivot);
      assembly.add(
          new Nodes.Origin(nodes.origin(i).file(), name),
          nodes.line(i),
          nodes.number(i),
          place.getX(),
          place.getY(),
          place.getZ());
    }
  }
}
