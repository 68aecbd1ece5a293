package org.isoblade.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Text;
import org.isoblade.report.solve.FieldPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class SectionPlotTest {
  private static SectionPicture.Builder isotherms(Result result) {
    return FieldPictures.isotherms("", result.title(), result);
  }

  private static List<Drawing> everyDrawing(SectionPicture picture) {
    List<Drawing> drawings = new ArrayList<>();
    for (UnitSystem units : UnitSystem.values()) {
      Drawing.Pair pair = Drawing.Pair.of(picture, units);
      drawings.addAll(List.of(pair.wide(), pair.narrow().get()));
    }
    return drawings;
  }

  private static Placement placement(Drawing drawing) {
    return drawing.marks.stream()
        .filter(Drawing.Viewport.class::isInstance)
        .map(Drawing.Viewport.class::cast)
        .map(viewport -> new Placement(viewport.origin(), viewport.scale()))
        .findFirst()
        .orElseThrow();
  }

  private static List<Drawing.Mark> group(String role, Drawing drawing) {
    return drawing.marks.stream()
        .flatMap(m -> m instanceof Drawing.Viewport view ? view.marks().stream() : Stream.empty())
        .flatMap(
            m ->
                m instanceof Drawing.RoleGroup group && group.role().equals(role)
                    ? group.marks().stream()
                    : Stream.empty())
        .toList();
  }

  private static Geometry area(List<Point> wall, Drawing drawing) {
    List<Point> ring = Polylines.closed(wall).stream().map(placement(drawing)::pixel).toList();
    return Lettered.SHAPES.createPolygon(Geometries.line(ring).getCoordinates());
  }

  private static List<Lettered> withRole(String role, Drawing drawing) {
    return Lettered.in(drawing).stream().filter(label -> label.role().equals(role)).toList();
  }

  private static List<String> texts(String role, Drawing drawing) {
    return withRole(role, drawing).stream().map(Lettered::text).distinct().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c3x/run145.toml",
        "shapes/hollow-vane.toml",
        "shapes/turbine-blade.toml",
        "shapes/drawing.toml",
        "cooling/finned-rotor.toml",
        "livingood-sams/seven-passage.toml",
        "exact/eccentric-tube.toml"
      })
  void labelsKeepOffPassagesMarkersAndEachOther(String example) {
    SectionPicture picture = isotherms(Examples.read(example).solve()).build();
    for (Drawing drawing : everyDrawing(picture)) {
      Lettered.assertLegible(drawing);
      List<Lettered> labels = new ArrayList<>(withRole("levels", drawing));
      labels.addAll(withRole("callouts", drawing));
      for (List<Point> wall : picture.walls().subList(1, picture.walls().size())) {
        Geometry passage = area(wall, drawing);
        assertThat(labels).noneMatch(label -> label.ink().intersects(passage));
      }
      Geometry outline = area(picture.walls().get(0), drawing).getBoundary();
      assertThat(withRole("levels", drawing)).noneMatch(label -> label.ink().intersects(outline));
      for (SectionPicture.Marker marker : picture.markers()) {
        Point at = placement(drawing).pixel(marker.place());
        double radius = marker.sign() == SectionPicture.Sign.HOT_SPOT ? 6 : 3;
        Geometry mark = Lettered.SHAPES.toGeometry(Geometries.around(at, 0)).buffer(radius);
        assertThat(Lettered.in(drawing)).noneMatch(label -> label.ink().intersects(mark));
      }
      assertThat(texts("callouts", drawing)).anyMatch(text -> text.startsWith("hottest"));
      assertThat(texts("levels", drawing)).hasSizeGreaterThanOrEqualTo(4);
    }
  }

  @Test
  void aHollowBladesIsothermsAreLabelledBesideItsThinWall() {
    Result hollow = Examples.read("cooling/finned-rotor.toml").solve();
    SectionPicture picture = isotherms(hollow).build();
    Drawing drawing = Drawing.of(picture, UnitSystem.SI);
    Geometry blade = area(picture.walls().get(0), drawing);
    int levels = new Levels(FieldPictures.temperature(hollow), UnitSystem.SI).si().length;
    assertThat(texts("levels", drawing)).hasSizeGreaterThan(2 * levels / 3);
    assertThat(withRole("levels", drawing))
        .filteredOn(label -> label.ink().disjoint(blade))
        .hasSizeGreaterThan(levels / 2);
  }

  /** The field itself, at the place that a label is pinned to, says what the label must read. */
  @Test
  void eachLabelIsPinnedToItsOwnIsotherm() {
    Result hollow = Examples.read("shapes/hollow-vane.toml").solve();
    Drawing.Pair pair = Drawing.Pair.of(isotherms(hollow).build(), UnitSystem.SI);
    for (Drawing drawing : List.of(pair.wide(), pair.narrow().get())) {
      Placement placement = placement(drawing);
      List<Drawing.Mark> pins = group("levels", drawing);
      assertThat(pins).isNotEmpty();
      for (Drawing.Mark mark : pins) {
        Drawing.Pin pin = (Drawing.Pin) mark;
        Point at = pin.at().minus(placement.origin()).times(1 / placement.scale());
        Drawing.Label label = (Drawing.Label) pin.marks().get(pin.marks().size() - 1);
        assertThat(hollow.exported().at(new Point(at.x(), -at.y())))
            .isCloseTo(Double.parseDouble(label.text()), within(3.0));
      }
    }
  }

  @Test
  void everyPassageIsNumberedHoweverSmallItIsDrawn() {
    SectionPicture picture = isotherms(Examples.read("c3x/run145.toml").solve()).build();
    for (Drawing drawing : everyDrawing(picture)) {
      assertThat(texts("numbers", drawing))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.rangeClosed(1, 10).mapToObj(Integer::toString).toList());
    }
  }

  @Test
  void theHeatFluxKeepsLegibleArrowsOnAPhone() {
    SectionPicture flux =
        FieldPictures.heatFlux("", Examples.read("livingood-sams/five-passage.toml").solve());
    for (Drawing drawing : everyDrawing(flux)) {
      Drawing.Path arrows = (Drawing.Path) group("arrows", drawing).get(0);
      assertThat(arrows.lines())
          .filteredOn(line -> line.size() == 2)
          .hasSizeGreaterThan(30)
          .allMatch(shaft -> shaft.get(0).distance(shaft.get(1)) > 6);
    }
  }

  @Test
  void aSecondFieldIsLabelledOverItsOwnRangeAndBothAreInTheLegend() {
    Result steel = Examples.read("livingood-sams/two-passage.toml").solve();
    Result copper =
        Examples.read("livingood-sams/two-passage.toml")
            .with("material.conductivity", "100 Btu/(hr ft F)")
            .solve();
    SectionPicture picture =
        isotherms(copper)
            .overlay(
                new SectionPicture.Overlay(
                    FieldPictures.temperature(steel), Text.of("low k"), Text.of("high k")))
            .build();
    everyDrawing(picture).forEach(Lettered::assertLegible);
    Drawing drawing = Drawing.of(picture, UnitSystem.SI);
    assertThat(texts("overlay-levels", drawing))
        .anyMatch(text -> Double.parseDouble(text) > copper.max() + 100)
        .anyMatch(text -> Double.parseDouble(text) < copper.max());
    assertThat(texts("", drawing)).contains("high k", "low k, labelled outside the blade");
  }
}
