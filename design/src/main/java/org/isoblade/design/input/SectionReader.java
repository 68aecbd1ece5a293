package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/** Reads {@code [outline]} and the shapes of the passages. */
final class SectionReader {
  /**
   * A section, and where its passages came from.
   *
   * @param tables for each passage, the tables that give its wall keys, the later winning; empty if
   *     it has only those of {@code [coolant]}
   */
  record Layout(Section section, List<List<Value>> tables) {}

  private final Findings findings;
  private final List<Passage> passages = new ArrayList<>();
  private final List<List<Value>> tables = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private SectionReader(Findings findings) {
    this.findings = findings;
  }

  /** Null if there is no section, with the reasons among the findings. */
  static @Nullable Layout read(Value root, Findings findings) {
    return new SectionReader(findings).layout(root);
  }

  private @Nullable Layout layout(Value root) {
    ShapeReader.Drawn drawn =
        findings.attempt(() -> ShapeReader.read(root.get("outline").only(CaseKeys.OUTLINE)));
    for (Value table : root.items("passage")) {
      findings.attempt(() -> addPassage(table.only(CaseKeys.PASSAGE)));
    }
    if (drawn == null) {
      return null;
    }
    drawn.warnings().forEach(findings::warn);
    for (Shape loop : drawn.inner()) {
      passages.add(new Passage("passage " + (passages.size() + 1), loop));
      tables.add(List.of());
    }
    Value outline = root.get("outline");
    Section section;
    try {
      section = new Section(drawn.outer(), passages);
    } catch (InputException e) {
      for (Section.Fault fault : Section.faults(drawn.outer(), passages)) {
        List<Value> own = tables.get(fault.passage());
        findings.add(
            (own.isEmpty() ? outline : own.get(0))
                .here(fault.problem().message(), fault.problem().place()));
      }
      return null;
    }
    Point leading = edge(outline, "leading_edge", drawn.outer());
    Point trailing = edge(outline, "trailing_edge", drawn.outer());
    if (leading == null && trailing == null) {
      return new Layout(section, tables);
    }
    return new Layout(outline.blame(() -> section.withEdges(leading, trailing)), tables);
  }

  private Passage addPassage(Value table) {
    String name = table.has("name") ? table.get("name").text() : "passage " + (passages.size() + 1);
    if (!names.add(name)) {
      throw table.error("has the name \"" + name + "\" of an earlier passage; rename it");
    }
    ShapeReader.Drawn drawn = ShapeReader.read(table);
    if (!drawn.inner().isEmpty()) {
      throw table.get("file").error("holds several loops; give each passage a file of its own");
    }
    drawn.warnings().forEach(findings::warn);
    Passage passage = new Passage(name, drawn.outer());
    passages.add(passage);
    tables.add(List.of(table));
    return passage;
  }

  private static @Nullable Point edge(Value outline, String key, Shape shape) {
    Value given = outline.find(key);
    return given == null ? null : shape.ring().pointAt(WallReader.station(given, shape));
  }
}
