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
import org.isoblade.profiles.recognition.Plane;

/** Collects what a drawing shows on the chosen layers, with its blocks put in place. */
final class ModelSpace {
  private static final int DEEPEST_BLOCK = 32;

  /** Counts every group looked at, so that nested blocks cannot multiply the work without end. */
  private static final long MOST_WORK = 10_000_000;

  /** What an oval counts toward the limit on points, since it may have to be drawn. */
  private static final int OVAL_POINTS = 32;

  /** Of the skipped entities, in the picture. */
  private static final int MOST_SHOWN = 500;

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

  /** What the entities of a block take from the INSERT that draws them. */
  private record Context(Placement place, String layer, String lineType, int depth) {}

  /** An entity that is no wall as it stands, and is traced only if there is a use for it. */
  private record Deferred(Entity entity, Placement place) {}

  private final DxfFile drawing;
  private final List<String> chosen;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Deferred> hatches = new ArrayList<>();
  private final List<Deferred> unseen = new ArrayList<>();
  private final IdentityHashMap<Entity, List<Curve>> traced = new IdentityHashMap<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private final Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private long work;
  private long points;

  private ModelSpace(DxfFile drawing, List<String> chosen) {
    this.drawing = drawing;
    this.chosen = chosen.stream().map(DxfFile::key).toList();
  }

  static List<Piece> pieces(DxfFile drawing, List<String> chosen, Findings findings) {
    ModelSpace space = new ModelSpace(drawing, chosen);
    space.collect(drawing.entities, new Context(Placement.NONE, "0", "", 0));
    for (String layer : chosen) {
      if (!space.layers.contains(CodePages.unescaped(layer))) {
        throw new InputException(
            "nothing is drawn on a layer \""
                + layer
                + "\"; the layers with lines are "
                + String.join(", ", space.layers.stream().limit(30).toList()));
      }
    }
    return space.pieces(findings);
  }

  private List<Piece> pieces(Findings findings) {
    List<Curve> edges = curves.isEmpty() ? traced(hatches) : tracedIfSound(hatches);
    if (curves.isEmpty() && edges.isEmpty()) {
      throw new InputException(
          "the drawing has no lines in model space"
              + (skipped.isEmpty() ? "" : ", only " + skippedKinds())
              + "; explode the section into lines, arcs or splines");
    }
    Plane plane = DrawingPlane.of(curves.isEmpty() ? edges : curves, findings);
    List<Piece> pieces = new ArrayList<>(seenIn(plane, curves));
    if (!edges.isEmpty() && pieces.addAll(HatchedWalls.missingFrom(pieces, seenIn(plane, edges)))) {
      skipped.remove("HATCH");
      findings.warn("no line draws the outline, so the walls are taken from the hatch's boundary");
    }
    seenIn(plane, tracedIfSound(unseen)).forEach(piece -> findings.leaveOut(piece.drawn()));
    if (!skipped.isEmpty()) {
      findings.warn("skipped " + skippedKinds());
    }
    return pieces;
  }

  private static List<Piece> seenIn(Plane plane, List<Curve> curves) {
    return curves.stream().map(curve -> curve.seenIn(plane)).toList();
  }

  private String skippedKinds() {
    return String.join(
        ", ",
        skipped.entrySet().stream()
            .limit(12)
            .map(kind -> kind.getValue() + " " + kind.getKey())
            .toList());
  }

  private void collect(List<Entity> entities, Context context) {
    for (Entity entity : entities) {
      spend(entity, 1 + entity.groups.size());
      if (ANNOTATIONS.contains(entity.type)) {
        continue;
      }
      // In a block, layer 0 stands for the layer of whatever inserts it.
      String own = CodePages.unescaped(entity.text(8, "0"));
      String layer = own.equals("0") ? context.layer() : own;
      String lineType = drawing.lineType(entity, layer, context.lineType());
      boolean wanted = chosen.isEmpty() || chosen.contains(DxfFile.key(layer));
      String reason = reasonToSkip(entity, layer, lineType);
      if (reason.isEmpty() && entity.type.equals("INSERT")) {
        insert(entity, new Context(context.place(), layer, lineType, context.depth()));
        continue;
      }
      if (reason.isEmpty() || reason.equals("HATCH")) {
        layers.add(layer);
      }
      if (wanted && reason.isEmpty()) {
        curves.addAll(traced(entity, context.place()));
      } else if (wanted) {
        skip(new Deferred(entity, context.place()), reason);
      }
    }
  }

  private void skip(Deferred skip, String reason) {
    skipped.merge(reason, 1, Integer::sum);
    boolean inModel = !List.of("in paper space", "mesh").contains(reason);
    if (reason.equals("HATCH")) {
      hatches.add(skip);
    } else if (inModel && Curve.TYPES.contains(skip.entity().type) && unseen.size() < MOST_SHOWN) {
      unseen.add(skip);
    }
  }

  private String reasonToSkip(Entity entity, String layer, String lineType) {
    boolean insert = entity.type.equals("INSERT");
    boolean mesh = entity.type.equals("POLYLINE") && entity.flag(16 | 64);
    if (entity.number(67, 0) == 1) {
      return "in paper space";
    }
    if (entity.number(60, 0) == 1) {
      return "invisible";
    }
    // Freezing an INSERT's layer hides its block. Switching it off hides only what is on it.
    if (chosen.isEmpty() && (drawing.isFrozen(layer) || (drawing.isOff(layer) && !insert))) {
      return "on the hidden layer " + layer;
    }
    if (mesh || !(Curve.TYPES.contains(entity.type) || insert)) {
      return mesh ? "mesh" : entity.type;
    }
    return drawing.isChain(lineType) && !insert ? "of line type " + lineType : "";
  }

  private List<Curve> traced(Entity entity, Placement place) {
    List<Curve> moved = new ArrayList<>();
    for (Curve curve :
        traced.computeIfAbsent(
            entity, e -> e.type.equals("HATCH") ? Hatch.boundary(e) : List.of(Curve.of(e)))) {
      points += curve.oval() ? OVAL_POINTS : curve.points().size();
      refuseIfLarge(points);
      moved.add(curve.moved(place));
    }
    return moved;
  }

  private List<Curve> traced(List<Deferred> entities) {
    List<Curve> all = new ArrayList<>();
    entities.forEach(one -> all.addAll(traced(one.entity(), one.place())));
    return all;
  }

  /** A fault in what is skipped is no reason to refuse the drawing. */
  private List<Curve> tracedIfSound(List<Deferred> entities) {
    try {
      return traced(entities).stream()
          .filter(curve -> curve.points().stream().allMatch(p -> p.length() < 1e12))
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  static void refuseIfLarge(long points) {
    if (points > Findings.MOST_POINTS) {
      throw new InputException(
          "the drawing needs more than the limit of "
              + Findings.MOST_POINTS
              + " points; export the section alone");
    }
  }

  /** The context has the INSERT's own layer and line type. */
  private void insert(Entity insert, Context context) {
    Entity block = drawing.block(insert.text(2, ""));
    if (block == null || block.flag(4)) {
      throw insert.fault(
          "needs the block \""
              + insert.text(2, "")
              + "\", which is not in the file; bind external references before export");
    }
    if (context.depth() == DEEPEST_BLOCK) {
      throw insert.fault(
          "nests blocks past the limit of "
              + DEEPEST_BLOCK
              + " deep, or in a circle; explode them");
    }
    long columns = (long) Math.max(1, insert.number(70, 1));
    long rows = (long) Math.max(1, insert.number(71, 1));
    spend(insert, (double) columns * rows * (insert.groups.size() + block.groups.size()));
    for (long cell = 0; cell < columns * rows; cell++) {
      Placement local =
          Placement.ofInsert(insert, block.vector(10), cell % columns, cell / columns);
      collect(
          block.members,
          new Context(
              local.then(context.place()),
              context.layer(),
              context.lineType(),
              context.depth() + 1));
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
