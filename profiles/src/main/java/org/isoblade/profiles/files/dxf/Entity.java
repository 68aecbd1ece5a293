package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.recognition.Point3;

/** One record of a drawing: the groups from one code 0 to the next. */
final class Entity {
  /** A group code and its value, with the value's line. */
  record Group(int code, String value, int line) {
    double number() {
      try {
        double number = Double.parseDouble(value);
        if (Math.abs(number) < 1e12) {
          return number;
        }
      } catch (NumberFormatException e) {
        // Reported below, as an infinite value is.
      }
      throw fault(line, "group " + code + " holds no usable number; export the drawing again");
    }
  }

  final String type;
  final int line;
  final List<Group> groups = new ArrayList<>();

  /** A polyline's vertices, or a block's entities. */
  final List<Entity> members = new ArrayList<>();

  Entity(String type, int line) {
    this.type = type;
    this.line = line;
  }

  String text(int code, String otherwise) {
    for (Group group : groups) {
      if (group.code() == code) {
        return group.value();
      }
    }
    return otherwise;
  }

  double number(int code, double otherwise) {
    for (Group group : groups) {
      if (group.code() == code) {
        return group.number();
      }
    }
    return otherwise;
  }

  /** A number that the entity cannot do without. */
  double number(int code) {
    double number = number(code, Double.NaN);
    if (Double.isNaN(number)) {
      throw fault("lacks group " + code + "; export the drawing again");
    }
    return number;
  }

  double[] numbers(int code) {
    return groups.stream()
        .filter(group -> group.code() == code)
        .mapToDouble(Group::number)
        .toArray();
  }

  boolean flag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }

  /** The y of a point has the code of its x plus 10. */
  Point point(int code) {
    return new Point(number(code), number(code + 10));
  }

  /** Its z, if it has one, has the code of its x plus 20. */
  Point3 point3(int code) {
    return new Point3(number(code), number(code + 10), number(code + 20, 0));
  }

  /** A point that is zero unless it is given. */
  Point3 vector(int code) {
    return new Point3(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }

  List<Point3> points3(int code) {
    double[] x = numbers(code);
    double[] y = numbers(code + 10);
    double[] z = numbers(code + 20);
    if (x.length != y.length) {
      throw fault("has a point without both coordinates; export the drawing again");
    }
    List<Point3> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      points.add(new Point3(x[i], y[i], z.length == x.length ? z[i] : 0));
    }
    return points;
  }

  /** The unit normal of the plane that it is drawn in, which DXF calls its extrusion direction. */
  Point3 normal() {
    Point3 normal = new Point3(number(210, 0), number(220, 0), number(230, 1));
    if (!(normal.length() > 1e-100)) {
      throw fault("has no extrusion direction; export the drawing again");
    }
    return normal.unit();
  }

  /** Puts a number in the place of any that it has under this code. */
  Entity with(int code, double number) {
    groups.removeIf(group -> group.code() == code);
    groups.add(new Group(code, Double.toString(number), line));
    return this;
  }

  InputException fault(String message) {
    return fault(line, "this " + type + " " + message);
  }

  static InputException fault(int line, String message) {
    return new InputException(List.of(new InputException.Problem(null, line, message, null)));
  }
}
