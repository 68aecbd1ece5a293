package org.isoblade.design.input.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.TomlWriter;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Adds a round passage that fits where it is put, with the conditions of the nearest passage. */
final class Addition {
  /** Of the largest circle that would fit: the rest is left as wall. */
  private static final double SHARE_OF_ROOM = 0.6;

  private Addition() {}

  static List<Change> changes(Document document, PassageTables tables, @Nullable Point wanted) {
    Geometry metal = metal(tables);
    double size = tables.outline().ring().bounds().maxExtent();
    Point center =
        wanted != null
            ? wanted
            : Geometries.points(MaximumInscribedCircle.getCenter(metal, size / 1000)).get(0);
    Geometry place = Geometries.FACTORY.createPoint(Geometries.coordinates(List.of(center))[0]);
    double diameter =
        metal.contains(place) ? 2 * SHARE_OF_ROOM * metal.getBoundary().distance(place) : 0;
    if (diameter < size / 1000) {
      throw new InputException("there is no room for a passage there; choose a point in the metal");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    Optional<Integer> nearest = nearestToCopy(tables, center);
    if (nearest.isPresent()) {
      diameter = Math.min(diameter, tables.passage(nearest.get()).shape().hydraulicDiameter());
    } else if (!tables.root().has("coolant")) {
      throw new InputException(
          "a new passage has no other from which to take its conditions;"
              + " add [coolant] to the case file, with temperature and h");
    }
    Notation length = Notation.usual(tables.root(), Dimension.LENGTH);
    entries.put("center", length.write(center, size / 1e4));
    entries.put("diameter", Figures.of(length.unit().fromSi(diameter), 2));
    nearest.ifPresent(
        i -> WallKeys.inForce(tables.of(i)).forEach((k, value) -> entries.put(k, value.toToml())));
    String name = "name = " + TomlWriter.quoted(name(tables, nearest));

    // The loops of the outline's file are numbered last, so the new passage comes before them.
    long made = IntStream.range(0, tables.count()).filter(i -> tables.maker(i) != null).count();
    Renumbering renumbering = new Renumbering(tables, i -> i < made ? i : i + 1);
    return renumbering.after(document, List.of(PassageTables.table(name, entries)));
  }

  /** Without the passages, and with a pinhole at each probe, which no passage may cover. */
  private static Geometry metal(PassageTables tables) {
    List<Geometry> holes = new ArrayList<>();
    for (int i = 0; i < tables.count(); i++) {
      holes.add(area(tables.passage(i).shape()));
    }
    for (Value probe : tables.root().items("probe")) {
      double reach = Relocation.resolution(tables.outline());
      holes.add(Geometries.FACTORY.toGeometry(Geometries.around(probe.get("at").point(), reach)));
    }
    return area(tables.outline()).difference(OverlayNGRobust.union(holes, Geometries.FACTORY));
  }

  private static Geometry area(Shape shape) {
    return Geometries.FACTORY.createPolygon(shape.ring().toJts());
  }

  /** The conditions of a slot, of a later leg, or along one wall would not hold elsewhere. */
  private static Optional<Integer> nearestToCopy(PassageTables tables, Point center) {
    return IntStream.range(0, tables.count())
        .filter(i -> !tables.passage(i).open() && tables.holder(i, "fed_by") == null)
        .filter(
            i -> WallKeys.inForce(tables.of(i)).values().stream().noneMatch(WallKeys::isTabulated))
        .boxed()
        .min(Comparator.comparingDouble(i -> tables.passage(i).shape().distance(center)));
  }

  /** Beside "hole 3" it is the first "hole N" that is free. */
  private static String name(PassageTables tables, Optional<Integer> nearest) {
    // Passages without a name are called "passage N", and their numbers may yet change.
    String stem =
        nearest
            .map(i -> tables.passage(i).name())
            .filter(name -> name.matches(".+ \\d+") && !name.startsWith("passage "))
            .map(name -> name.substring(0, name.lastIndexOf(' ')))
            .orElse("added");
    Set<String> taken =
        IntStream.range(0, tables.count())
            .mapToObj(i -> tables.passage(i).name())
            .collect(Collectors.toSet());
    int number = 1;
    while (taken.contains(stem + " " + number)) {
      number++;
    }
    return stem + " " + number;
  }
}
