package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.Findings;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Collects what a drawing shows on the chosen layers, with its blocks put in place. */
final class ModelSpace {
  private static final int DEEPEST_BLOCK = 32;

  /** Counts every group looked at, so that nested blocks cannot multiply the work without end. */
  private static final long MOST_WORK = 10_000_000;

  private static final Set<String> ANNOTATIONS =
      Set.of(
          "TEXT",
          "MTEXT",
          "ATTRIB",
          "ATTDEF",
          "DIMENSION",
          "ARC_DIMENSION",
          "LARGE_RADIAL_DIMENSION",
          "LEADER",
          "MLEADER",
          "MULTILEADER",
          "TOLERANCE",
          "ACAD_TABLE",
          "VIEWPORT",
          "SEQEND",
          "ENDBLK");

  private final DxfFile drawing;
  private final List<String> chosen;
  private final List<Piece> pieces = new ArrayList<>();
  private final IdentityHashMap<Entity, Piece> traced = new IdentityHashMap<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private final Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private long work;
  private int points;

  private ModelSpace(DxfFile drawing, List<String> chosen) {
    this.drawing = drawing;
    this.chosen = chosen.stream().map(DxfFile::key).toList();
  }

  static List<Piece> pieces(DxfFile drawing, List<String> chosen, Findings findings) {
    ModelSpace space = new ModelSpace(drawing, chosen);
    space.collect(drawing.entities, new AffineTransformation(), "0", 0);
    for (String layer : chosen) {
      if (!space.layers.contains(layer)) {
        throw new InputException(
            "nothing is drawn on a layer \""
                + layer
                + "\"; the layers with lines are "
                + String.join(", ", space.layers.stream().limit(30).toList()));
      }
    }
    List<String> skipped =
        space.skipped.entrySet().stream()
            .limit(12)
            .map(kind -> kind.getValue() + " " + kind.getKey())
            .toList();
    if (space.pieces.isEmpty()) {
      throw new InputException(
          "the drawing has no lines in model space"
              + (skipped.isEmpty() ? "" : ", only " + String.join(", ", skipped))
              + "; explode the section into lines, arcs or splines");
    }
    if (!skipped.isEmpty()) {
      findings.warn("skipped " + String.join(", ", skipped));
    }
    return space.pieces;
  }

  private void collect(
      List<Entity> entities, AffineTransformation place, String insertLayer, int depth) {
    for (Entity entity : entities) {
      spend(entity, 1 + entity.groups.size());
      // In a block, layer 0 stands for the layer of whatever inserts it.
      String layer = entity.text(8, "0").equals("0") ? insertLayer : entity.text(8, "0");
      if (ANNOTATIONS.contains(entity.type)) {
        continue;
      }
      boolean wanted = chosen.isEmpty() || chosen.contains(DxfFile.key(layer));
      String reason = reasonToSkip(entity, layer);
      if (reason.isEmpty() && entity.type.equals("INSERT")) {
        insert(entity, place, layer, depth);
      } else if (reason.isEmpty()) {
        layers.add(layer);
        if (wanted) {
          add(entity, place);
        }
      } else if (wanted) {
        skipped.merge(reason, 1, Integer::sum);
      }
    }
  }

  private String reasonToSkip(Entity entity, String layer) {
    boolean mesh = entity.type.equals("POLYLINE") && entity.flag(16 | 64);
    if (entity.number(67, 0) == 1) {
      return "in paper space";
    }
    if (entity.number(60, 0) == 1) {
      return "invisible";
    }
    if (chosen.isEmpty() && drawing.isHidden(layer)) {
      return "on the hidden layer " + layer;
    }
    if (mesh || !(Piece.TYPES.contains(entity.type) || entity.type.equals("INSERT"))) {
      return mesh ? "mesh" : entity.type;
    }
    String lineType = drawing.lineType(entity, layer);
    boolean axis =
        lineType.startsWith("CENTER")
            || lineType.startsWith("DASHDOT")
            || lineType.startsWith("PHANTOM");
    return axis && !entity.type.equals("INSERT") ? "of line type " + lineType : "";
  }

  private void add(Entity entity, AffineTransformation place) {
    Piece piece = traced.computeIfAbsent(entity, Piece::of);
    points += piece.points().size();
    if (points > Findings.MOST_POINTS) {
      throw new InputException(
          "the drawing needs more than the limit of "
              + Findings.MOST_POINTS
              + " points; export the section alone");
    }
    pieces.add(piece.moved(place));
  }

  private void insert(Entity insert, AffineTransformation place, String layer, int depth) {
    Entity block = drawing.block(insert.text(2, ""));
    if (block == null || block.flag(4)) {
      throw insert.fault(
          "needs the block \""
              + insert.text(2, "")
              + "\", which is not in the file; bind external references before export");
    }
    if (depth == DEEPEST_BLOCK) {
      throw insert.fault(
          "nests blocks past the limit of "
              + DEEPEST_BLOCK
              + " deep, or in a circle; explode them");
    }
    long columns = (long) Math.max(1, insert.number(70, 1));
    long rows = (long) Math.max(1, insert.number(71, 1));
    spend(insert, (double) columns * rows * (insert.groups.size() + block.groups.size()));
    for (long cell = 0; cell < columns * rows; cell++) {
      long row = cell / columns;
      AffineTransformation local =
          AffineTransformation.translationInstance(-block.number(10, 0), -block.number(20, 0))
              .scale(insert.number(41, 1), insert.number(42, 1))
              .translate(cell % columns * insert.number(44, 0), row * insert.number(45, 0))
              .rotate(Math.toRadians(insert.number(50, 0)))
              .translate(insert.number(10, 0), insert.number(20, 0))
              .scale(insert.facing(), 1);
      collect(block.members, local.compose(place), layer, depth + 1);
    }
  }

  private void spend(Entity entity, double amount) {
    work += (long) Math.min(amount, MOST_WORK + 1);
    if (work > MOST_WORK) {
      throw entity.fault(
          "takes the drawing past the limit of "
              + MOST_WORK
              + " groups with its blocks expanded; export the section alone");
    }
  }
}
