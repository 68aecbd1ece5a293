package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.formats.GeomTurbo;
import org.isoblade.profiles.recognition.Cone;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/** Takes one section out of points in space, which may be a stack of them from hub to tip. */
final class Sections {
  private static final int MOST_LISTED = 40;

  /** One section's runs of points, and the name of its blade if the file gives one. */
  private record Slice(String blade, List<List<Point3>> runs) {}

  /** From 1; 0 if the file should hold only one. */
  private final int wanted;

  private final boolean ofPassages;

  /** Whether the format is a turbomachine's, with z as its axis. */
  private final boolean aboutZ;

  private final Findings findings;

  Sections(ShapeFile.Selection selection, boolean aboutZ, Findings findings) {
    wanted = selection.section();
    ofPassages = selection.passages();
    this.aboutZ = aboutZ;
    this.findings = findings;
  }

  List<List<Point>> of(GeomTurbo file) {
    return chosen(file.profiles().stream().map(p -> new Slice(p.blade(), p.sides())).toList());
  }

  List<List<Point>> of(List<List<Point3>> runs) {
    List<Point3> all = joined(runs);
    boolean level = true;
    for (Point3 p : all) {
      level &= p.z() == 0;
      if (!(p.length() < 1e12)) {
        throw new InputException("a point is not a finite position; correct its coordinates");
      }
    }
    Optional<Projection> whole =
        level ? Optional.of(Projection.PLAIN) : Projection.exact(all, aboutZ);
    if (whole.isPresent()) {
      refuseBeyond(1, wanted);
      return whole.get().applyTo(runs, findings);
    }
    List<List<List<Point3>>> stack = SectionStack.of(runs);
    if (stack.size() < (aboutZ || wanted > 0 ? 1 : 2)) {
      throw new InputException(
          "the points do not lie in one plane, nor on a cylinder or a cone; export a single flat section or, if the third column is no coordinate, name the columns x and y in a line above the numbers");
    }
    return chosen(stack.stream().map(slice -> new Slice("", slice)).toList());
  }

  static void refuseBeyond(int sections, int wanted) {
    if (wanted > sections) {
      throw new InputException(
          "section is "
              + wanted
              + ", but the file holds only "
              + (sections == 1
                  ? "one; remove section"
                  : sections + "; choose from 1 to " + sections));
    }
  }

  private List<List<Point>> chosen(List<Slice> slices) {
    refuseBeyond(slices.size(), wanted);
    if (wanted == 0 && slices.size() > 1) {
      throw new InputException(
          "the file holds "
              + slices.size()
              + " sections, where one plane section is needed; "
              + (ofPassages ? "keep only one in it: " : "choose it with outline.section: ")
              + listing(slices));
    }
    List<List<Point3>> runs = slices.get(Math.max(1, wanted) - 1).runs();
    return Projection.ofSection(joined(runs), aboutZ).applyTo(runs, findings);
  }

  private String listing(List<Slice> slices) {
    boolean blades = slices.stream().map(Slice::blade).distinct().count() > 1;
    int step = (slices.size() + MOST_LISTED - 1) / MOST_LISTED;
    List<String> entries =
        IntStream.range(0, slices.size())
            .filter(i -> i % step == 0 || i == slices.size() - 1)
            .mapToObj(
                i ->
                    (i + 1)
                        + " at "
                        + place(joined(slices.get(i).runs()))
                        + (findings.unit == null ? "" : " " + findings.unit)
                        + (blades ? " in " + TextRow.quoted(slices.get(i).blade()) : ""))
            .toList();
    return String.join(", ", entries);
  }

  private String place(List<Point3> points) {
    for (int axis = 2; axis >= 0; axis--) {
      if (Plane.ALONG_AXES.get(2 - axis).holds(points)) {
        double level = points.get(0).along(axis);
        return aboutZ
            ? "radius " + Figures.of(Math.abs(level))
            : "xyz".charAt(axis) + " = " + Figures.of(level);
      }
    }
    return "radius "
        + Figures.of(
            Cone.through(points, Cone.STREAM_SURFACE)
                .map(Cone::radius)
                .orElseGet(
                    () -> points.stream().mapToDouble(p -> p.radius(2)).average().orElse(0)));
  }

  static List<Point3> joined(List<List<Point3>> runs) {
    List<Point3> all = new ArrayList<>();
    runs.forEach(all::addAll);
    return all;
  }
}
