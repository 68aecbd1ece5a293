package org.isoblade.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.NodeFile;
import org.isoblade.profiles.formats.Nodes;
import org.isoblade.relaxation.ExportedField;
import org.jspecify.annotations.Nullable;

/**
 * A solved section's temperatures at the nodes of a stress code's mesh, in kelvin and metres. Nodes
 * are counted from 0 in their file's order, and their z is ignored. A node just outside the metal
 * takes the temperature of the nearest wall, and one beyond reach gets none.
 */
public final class NodeTemperatures {
  private final Result result;
  private final Nodes nodes;
  private final Unit unit;
  private final NodePlacing placing;
  private final double[] temperatures;
  private final double[] distances;
  private final List<String> warnings;

  /** From a table, or an Abaqus or CalculiX input file, in its own unit or else the case's. */
  public static NodeTemperatures read(Result result, Path file) {
    return read(result, file, null, null);
  }

  /**
   * The same with choices.
   *
   * @param lengthUnit of the coordinates, such as "m"; null for the file's own, or else the case's
   * @param reach how far outside the metal a node may lie, such as "0.5 mm"; null for 0.5 % of the
   *     section's size, and in a passage 8 % of its hydraulic diameter
   * @throws InputException if the file cannot be read, or is plainly in another unit or frame
   */
  public static NodeTemperatures read(
      Result result, Path file, @Nullable String lengthUnit, @Nullable String reach) {
    NodePlacing placing =
        new NodePlacing(
            result.solution().field().grid(),
            reach == null ? OptionalDouble.empty() : OptionalDouble.of(reach(reach, result)));
    Nodes nodes = NodeFile.read(file);
    List<String> warnings = new ArrayList<>(nodes.warnings());
    String stated = lengthUnit != null ? lengthUnit : nodes.unit();
    Unit unit =
        stated == null
            ? result.source().lengthUnit()
            : blaming(
                lengthUnit != null ? "--nodes-length-unit" : file.toString(),
                () -> Unit.parse(stated, Dimension.LENGTH));
    if (stated != null) {
      Unit.doubt(stated).ifPresent(doubt -> warnings.add(file + ": " + doubt));
    }
    new NodeFrame(nodes, unit, placing).check(stated != null).ifPresent(warnings::add);
    return new NodeTemperatures(result, nodes, unit, placing, warnings);
  }

  private static double reach(String text, Result result) {
    boolean bare = Unit.endOfNumber(text.strip()) == text.strip().length();
    String withUnit = bare ? text + " " + result.source().lengthUnit().symbol() : text;
    double reach = blaming("--nodes-reach", () -> Unit.quantity(withUnit, Dimension.LENGTH));
    if (reach < 0) {
      throw new InputException("--nodes-reach", 0, "is negative; give a length such as \"0.5 mm\"");
    }
    return reach;
  }

  private static <T> T blaming(String source, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.in(source, 0);
    }
  }

  private NodeTemperatures(
      Result result, Nodes nodes, Unit unit, NodePlacing placing, List<String> doubts) {
    this.result = result;
    this.nodes = nodes;
    this.unit = unit;
    this.placing = placing;
    temperatures = new double[nodes.size()];
    distances = new double[nodes.size()];
    ExportedField field = result.exported();
    IntStream.range(0, nodes.size()).parallel().forEach(node -> evaluate(field, node));
    List<String> all = new ArrayList<>(doubts);
    int[] outside = outside();
    if (outside.length > 0) {
      all.add(outsideWarning(outside[0], outside.length - 1));
    }
    warnings = List.copyOf(all);
  }

  private void evaluate(ExportedField field, int node) {
    Point place = place(node);
    Point metal = placing.nearestMetal(place);
    double distance = metal.distance(place);
    distances[node] = placing.isRounding(distance) ? 0 : distance;
    temperatures[node] = placing.reaches(place, metal) ? field.at(metal) : Double.NaN;
  }

  private String outsideWarning(int first, int more) {
    return file(first)
        + ":"
        + line(first)
        + ": node "
        + label(first)
        + " lies "
        + result.model().units().show(distance(first), Dimension.LENGTH)
        + " outside the metal and gets no temperature"
        + (more == 0 ? "" : more == 1 ? ", nor does 1 other" : ", nor do " + more + " others")
        + "; correct the mesh, or raise --nodes-reach to give such nodes the nearest wall's";
  }

  /** The number of nodes. */
  public int size() {
    return nodes.size();
  }

  /** As the stress code names the node: "17", or in an Abaqus instance "Blade-1.17". */
  public String label(int node) {
    return nodes.label(node);
  }

  public Point place(int node) {
    return new Point(unit.toSi(nodes.coordinate(node, 0)), unit.toSi(nodes.coordinate(node, 1)));
  }

  /** Empty for a node that is too far outside the metal. */
  public OptionalDouble temperature(int node) {
    return Double.isNaN(temperatures[node])
        ? OptionalDouble.empty()
        : OptionalDouble.of(temperatures[node]);
  }

  /** From the node to the metal; zero for one that is in it, or on its wall. */
  public double distance(int node) {
    return distances[node];
  }

  /** The nodes that have no temperature. */
  public int[] outside() {
    return IntStream.range(0, size()).filter(node -> Double.isNaN(temperatures[node])).toArray();
  }

  /** The file that defines the node, which may be an included one. */
  public String file(int node) {
    return nodes.origin(node).file();
  }

  /** The node's line in that file, counted from 1. */
  public int line(int node) {
    return nodes.line(node);
  }

  /** What is doubtful in the nodes; {@link Result#warnings} has the rest. */
  public List<String> warnings() {
    return warnings;
  }

  @Internal
  public Result result() {
    return result;
  }

  /** As they were read, in {@link #lengthUnit}. */
  @Internal
  public Nodes asRead() {
    return nodes;
  }

  @Internal
  public Unit lengthUnit() {
    return unit;
  }

  /** The case's files and the nodes' files, which no result may replace. */
  @Internal
  public List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(result.source().inputs());
    inputs.addAll(nodes.files());
    return inputs;
  }
}
