package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoblade.design.Case;
import org.isoblade.design.model.Model;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Clearances.Gap;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Section.Mouth;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.SectionPicture.Sign;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;
import org.locationtech.jts.geom.Envelope;

/** What {@code check} shows: the section as it was read, or where it is faulty. */
public final class CheckReport {
  private static final int MOST_MARKS = 30;

  private CheckReport() {}

  static void members(Json json, Model model) {
    json.put("format", 1)
        .put("area", model.section().area())
        .objects(
            "passages",
            IntStream.range(1, model.section().wallCount()).boxed().toList(),
            (entry, wall) ->
                entry
                    .put("name", model.section().passages().get(wall - 1).name())
                    .put("area", model.section().wall(wall).area())
                    .put("center", model.section().wall(wall).center()))
        .objects(
            "tables",
            model.origin().asRead().tables(),
            (entry, table) ->
                entry
                    .put("key", table.key())
                    .put("rows", table.values().knots().length)
                    .put("placement", table.placement()))
        .strings("warnings", model.warnings());
  }

  /** For a case without a section. */
  static void members(Json json, List<String> warnings) {
    json.put("format", 1)
        .putNull("area")
        .strings("passages", List.of())
        .strings("tables", List.of())
        .strings("warnings", warnings);
  }

  /** For a case without a section. */
  public static Report of(Case source, List<String> warnings) {
    return Report.of(source.title(), "The case as read", source.units())
        .warnings(warnings)
        .summaryNote(Text.of("The case has no errors, and no section to draw."))
        .build();
  }

  public static Report of(Model model) {
    Section section = model.section();
    Envelope box = section.outline().ring().bounds();
    Report.Builder report =
        Report.of(model.title(), "The case as read", model.units()).warnings(model.warnings());
    report.fact(
        "Size",
        Text.of(box.getWidth(), Dimension.LENGTH)
            .and(" by ")
            .and(box.getHeight(), Dimension.LENGTH));
    MeanLine line = section.meanLine().orElse(null);
    if (line != null) {
      Text chord = Text.of(line.chord(), Dimension.LENGTH).and(", from ").and(line.leadingEdge());
      report.fact("Chord", chord.and(" to ").and(line.trailingEdge()));
    }
    report.fact("Perimeter", section.outline().perimeter(), Dimension.LENGTH);
    report.fact("Metal area", section.area(), Dimension.AREA);
    section.thinnestWall().ifPresent(gap -> report.fact("Thinnest wall", thinnest(gap, section)));
    report.fact("Conductivity", CaseAsRead.conductivity(model.conduction().conductivity()));
    FilesAsRead.addToCheck(report.add(picture(model)), model);
    return report
        .add(
            CaseAsRead.passages("", section)
                .number("Area", Dimension.AREA, i -> section.wall(i + 1).area())
                .number("x", Dimension.LENGTH, i -> section.wall(i + 1).center().x())
                .number("y", Dimension.LENGTH, i -> section.wall(i + 1).center().y())
                .inSummary())
        .add(mouths(section))
        .add(
            Table.of("", "Zones, counter-clockwise", model.zones())
                .words("Zone", Model.Zone::key)
                .text("From", zone -> Text.of("").and(ring(zone, section).pointAt(zone.from())))
                .text("To", zone -> Text.of("").and(ring(zone, section).pointAt(zone.to())))
                .number("Length", Dimension.LENGTH, zone -> zone.metalLength(section))
                .inSummary())
        .add(CaseAsRead.conditions(model, model.conduction().walls()).inSummary())
        .build();
  }

  private static Text thinnest(Gap gap, Section section) {
    String other = gap.other() < 0 ? "the outline" : section.passages().get(gap.other()).name();
    return Text.of(gap.thickness(), Dimension.LENGTH)
        .and(", between " + section.passages().get(gap.passage()).name() + " and " + other)
        .and(section.notchedOutline().isPresent() ? ", lips aside" : "");
  }

  private static SectionPicture picture(Model model) {
    Section section = model.section();
    SectionPicture.Builder picture = SectionPicture.of("section", model.title(), section);
    MeanLine line = section.meanLine().orElse(null);
    if (line != null) {
      picture
          .dashed("mean line", line.points())
          .marker(Sign.POINT, line.leadingEdge(), Text.of("leading edge"))
          .marker(Sign.POINT, line.trailingEdge(), Text.of("trailing edge"));
    }
    Gap gap = section.thinnestWall().orElse(null);
    if (gap != null) {
      picture.marker(
          Sign.POINT, gap.place(), Text.of("thinnest, ").and(gap.thickness(), Dimension.LENGTH, 3));
    }
    FieldPictures.markProbes(picture, model, MOST_MARKS);
    if (model.readings() != null) {
      model
          .readings()
          .rows()
          .forEach(
              row ->
                  picture.marker(
                      Sign.POINT,
                      row.at(),
                      Text.of(model.readings().rows().size() > MOST_MARKS ? "" : row.name())));
    }
    for (Model.Zone zone : model.zones()) {
      onMetal(zone, section).forEach(part -> picture.zone(zone.key(), part));
    }
    return picture.build();
  }

  private static Ring ring(Model.Zone zone, Section section) {
    return section.wall(zone.wall()).ring();
  }

  /** The parts of a zone that have metal behind them. */
  private static List<List<Point>> onMetal(Model.Zone zone, Section section) {
    Ring ring = ring(zone, section);
    double length = ring.wrap(zone.to() - zone.from());
    TreeSet<Double> ends = new TreeSet<>(List.of(length));
    for (Mouth mouth : section.mouths(zone.wall())) {
      ends.add(Math.min(length, ring.wrap(mouth.from() - zone.from())));
      ends.add(Math.min(length, ring.wrap(mouth.to() - zone.from())));
    }
    List<List<Point>> parts = new ArrayList<>();
    double start = 0;
    for (double end : ends) {
      if (section.mouthAt(zone.wall(), ring.wrap(zone.from() + (start + end) / 2)).isEmpty()) {
        parts.add(ring.stretch(ring.wrap(zone.from() + start), end - start));
      }
      start = end;
    }
    return parts;
  }

  /** Each open passage's lips, and the straight distance between them. */
  private static Table mouths(Section section) {
    List<Integer> open =
        IntStream.range(1, section.wallCount())
            .filter(wall -> section.mouth(wall).isPresent())
            .boxed()
            .toList();
    Function<Integer, Point> first =
        wall -> section.wall(wall).ring().pointAt(section.mouth(wall).orElseThrow().from());
    Function<Integer, Point> second = wall -> section.wall(wall).ring().vertex(0);
    return Table.of("", "Mouths, counter-clockwise", open)
        .words("Passage", wall -> section.passages().get(wall - 1).name())
        .text("From", wall -> Text.of("").and(first.apply(wall)))
        .text("To", wall -> Text.of("").and(second.apply(wall)))
        .number("Width", Dimension.LENGTH, wall -> first.apply(wall).distance(second.apply(wall)))
        .inSummary();
  }

  /** The lines as read, with a ring round each problem that has a place. */
  public static SectionPicture faults(List<List<Point>> lines, List<Problem> problems) {
    SectionPicture.Builder picture =
        SectionPicture.of("fault", "Where the case is faulty", List.of());
    lines.stream()
        .filter(line -> line.stream().allMatch(p -> p.length() < 1e12))
        .forEach(picture::line);
    for (Problem problem :
        problems.stream().filter(p -> p.place() != null).limit(MOST_MARKS).toList()) {
      if (problem.place() != null) {
        picture.marker(
            Sign.FAULT,
            problem.place(),
            Text.of(problem.line() > 0 ? "line " + problem.line() : "here"));
      }
    }
    return picture.build();
  }
}
