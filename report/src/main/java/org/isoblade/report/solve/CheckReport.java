package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.model.Model;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Clearances.Gap;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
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

  public static String json(Model model) {
    return Json.document(
        json ->
            json.put("format", 1)
                .put("area", model.section().area())
                .objects(
                    "passages",
                    model.section().passages(),
                    (entry, passage) ->
                        entry
                            .put("name", passage.name())
                            .put("area", passage.shape().area())
                            .put("center", passage.shape().center()))
                .objects(
                    "tables",
                    model.origin().asRead().tables(),
                    (entry, table) ->
                        entry
                            .put("key", table.key())
                            .put("rows", table.values().knots().length)
                            .put("placement", table.placement()))
                .strings("warnings", model.warnings()));
  }

  /** For a case without a section. */
  public static String json(List<String> warnings) {
    return Json.document(
        json ->
            json.put("format", 1)
                .putNull("area")
                .strings("passages", List.of())
                .strings("tables", List.of())
                .strings("warnings", warnings));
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
    List<Passage> passages = section.passages();
    FilesAsRead.addToCheck(report.add(picture(model)), model);
    return report
        .add(
            CaseAsRead.passages("", section)
                .number("Area", Dimension.AREA, i -> passages.get(i).shape().area())
                .number("x", Dimension.LENGTH, i -> passages.get(i).shape().center().x())
                .number("y", Dimension.LENGTH, i -> passages.get(i).shape().center().y())
                .inSummary())
        .add(
            Table.of("", "Zones, counter-clockwise", model.zones())
                .words("Zone", Model.Zone::key)
                .text("From", zone -> Text.of("").and(ring(zone, section).pointAt(zone.from())))
                .text("To", zone -> Text.of("").and(ring(zone, section).pointAt(zone.to())))
                .number(
                    "Length",
                    Dimension.LENGTH,
                    zone -> ring(zone, section).wrap(zone.to() - zone.from()))
                .inSummary())
        .add(CaseAsRead.conditions(model, model.conduction().walls()).inSummary())
        .build();
  }

  private static Text thinnest(Gap gap, Section section) {
    String other = gap.other() < 0 ? "the outline" : section.passages().get(gap.other()).name();
    return Text.of(gap.thickness(), Dimension.LENGTH)
        .and(", between " + section.passages().get(gap.passage()).name() + " and " + other);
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
    model.zones().forEach(zone -> picture.zone(zone.key(), stretch(zone, ring(zone, section))));
    return picture.build();
  }

  private static Ring ring(Model.Zone zone, Section section) {
    return section.wall(zone.wall()).ring();
  }

  private static List<Point> stretch(Model.Zone zone, Ring ring) {
    double length = ring.wrap(zone.to() - zone.from());
    List<Point> points = new ArrayList<>(List.of(ring.pointAt(zone.from())));
    for (int i = 0; i < 2 * ring.size(); i++) {
      int lap = i / ring.size();
      double along = ring.stationOfVertex(i % ring.size()) + lap * ring.perimeter() - zone.from();
      if (along > 0 && along < length) {
        points.add(ring.vertex(i % ring.size()));
      }
    }
    points.add(ring.pointAt(zone.to()));
    return points;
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
