package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;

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

  List<Point> points(int code) {
    double[] x = numbers(code);
    double[] y = numbers(code + 10);
    if (x.length != y.length) {
      throw fault("has a point without both coordinates; export the drawing again");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      points.add(new Point(x[i], y[i]));
    }
    return points;
  }

  /**
   * 1, or -1 if the entity is drawn on the back of the plane. By the arbitrary-axis rule, its own x
   * then runs against the drawing's.
   */
  double facing() {
    double z = number(230, 1);
    if (!(Math.hypot(number(210, 0), number(220, 0)) < 1e-4 * Math.abs(z))) {
      throw tilted();
    }
    return Math.signum(z);
  }

  InputException tilted() {
    return fault("does not lie in the xy plane; export the section as a flat sketch");
  }

  InputException fault(String message) {
    return fault(line, "this " + type + " " + message);
  }

  static InputException fault(int line, String message) {
    return new InputException(List.of(new InputException.Problem(null, line, message, null)));
  }
}
