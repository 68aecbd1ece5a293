package org.isoblade.report.solve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.NodeTemperatures;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.formats.Nodes;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;
import org.isoblade.report.output.TemperatureBlock;
import org.jspecify.annotations.Nullable;

/** The hand-over to a stress code: the nodes' temperatures, and the nodes that got none. */
public final class NodeReport {
  private static final int MOST_SHOWN = 10;
  private static final int MOST_IN_JSON = 1000;

  private final NodeTemperatures nodes;
  private final Unit unit;
  private final int[] outside;

  /** Of the distances of the nodes that took a wall's temperature from outside it. */
  private final DoubleSummaryStatistics moved;

  /** The unit is that of the {@code *TEMPERATURE} block; null for the case's display unit. */
  public NodeReport(NodeTemperatures nodes, @Nullable Unit unit) {
    this.nodes = nodes;
    this.unit = unit != null ? unit : nodes.result().model().units().unit(Dimension.TEMPERATURE);
    outside = nodes.outside();
    moved =
        IntStream.range(0, nodes.size())
            .filter(node -> nodes.distance(node) > 0 && nodes.temperature(node).isPresent())
            .mapToDouble(nodes::distance)
            .summaryStatistics();
  }

  public NodeTemperatures nodes() {
    return nodes;
  }

  void addTo(Report.Builder report) {
    report.warnings(nodes.warnings());
    report.fact(
        "Nodes",
        Text.of(
            (nodes.size() - outside.length)
                + " of "
                + nodes.size()
                + " in temperatures.inp, in "
                + unit.symbol()));
    if (moved.getCount() > 0) {
      report.fact(
          "Nodes just outside",
          Text.of(moved.getCount() + " given the wall's temperature, from up to ")
              .and(moved.getMax(), Dimension.LENGTH, 2)
              .and(" away"));
    }
    report.heading("Hand-over to a stress code");
    report.note(
        Text.of(
            "The nodes of "
                + nodes.asRead().files().get(0).getFileName()
                + " were read in "
                + nodes.lengthUnit().symbol()
                + ", and their z was ignored. nodes.csv lists them all. temperatures.inp is a *TEMPERATURE block in "
                + unit.symbol()
                + ", to include in a step of Abaqus or CalculiX."));
    report.add(outsideTable()).add(table());
    report.file("temperatures.inp", out -> TemperatureBlock.write(nodes, unit, out));
  }

  private List<Integer> firstOutside(int most) {
    return Arrays.stream(outside).limit(most).boxed().toList();
  }

  private Table outsideTable() {
    String title =
        "Nodes too far outside the metal for a temperature"
            + (outside.length > MOST_SHOWN
                ? ": the first " + MOST_SHOWN + " of " + outside.length
                : "");
    return Table.of("", title, firstOutside(MOST_SHOWN))
        .words("Node", nodes::label)
        .words("Line", node -> nodes.file(node) + ":" + nodes.line(node))
        .number("x", Dimension.LENGTH, node -> nodes.place(node).x())
        .number("y", Dimension.LENGTH, node -> nodes.place(node).y())
        .number("Outside by", Dimension.LENGTH, nodes::distance)
        .inSummary();
  }

  private Table table() {
    Nodes read = nodes.asRead();
    Table.Builder<Integer> table =
        Table.of("nodes", "The nodes' temperatures", nodes.size())
            .number("node", Dimension.NUMBER, read::number)
            .number("x", Dimension.LENGTH, node -> nodes.place(node).x())
            .number("y", Dimension.LENGTH, node -> nodes.place(node).y())
            .number(
                "z", Dimension.LENGTH, node -> nodes.lengthUnit().toSi(read.coordinate(node, 2)))
            .optional("temperature", Dimension.TEMPERATURE, nodes::temperature)
            .number("outside_by", Dimension.LENGTH, nodes::distance);
    if (IntStream.range(0, read.size()).anyMatch(node -> !read.origin(node).instance().isEmpty())) {
      table.words("instance", node -> read.origin(node).instance().replace("\"", ""));
    }
    return table.fileOnly();
  }

  void members(Json json) {
    json.put("count", nodes.size())
        .put("inside", nodes.size() - outside.length - moved.getCount())
        .put("moved", moved.getCount())
        .put("largest_move", Math.max(0, moved.getMax()))
        .put("outside", outside.length)
        .objects(
            "outside_nodes",
            firstOutside(MOST_IN_JSON),
            (entry, node) ->
                entry
                    .put("node", nodes.label(node))
                    .put("file", nodes.file(node))
                    .put("line", nodes.line(node))
                    .put("at", nodes.place(node))
                    .put("distance", nodes.distance(node)));
  }
}
