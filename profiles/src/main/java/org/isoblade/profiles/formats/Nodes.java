package org.isoblade.profiles.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a mesh, in their file's order and unit. There may be millions, so they are kept in
 * flat arrays.
 */
public final class Nodes {
  /** The most that a file may have. */
  public static final int MOST = 10_000_000;

  /** Abaqus allows no higher. */
  private static final int HIGHEST_NUMBER = 999_999_999;

  /** For each node: its number, its line, and the index of its origin. */
  private final int[] marks;

  private final double[] places;
  private final int size;
  private final List<Origin> origins;
  private final @Nullable String unit;
  private final List<Path> files;
  private final List<String> warnings;

  /**
   * Where a run of nodes was defined.
   *
   * @param instance the name of the Abaqus instance within which they are numbered; or empty
   */
  public record Origin(String file, String instance) {}

  private Nodes(Builder from, @Nullable String unit, List<Path> files, List<String> warnings) {
    marks = from.marks;
    places = from.places;
    size = from.size;
    origins = List.copyOf(from.origins);
    this.unit = unit;
    this.files = List.copyOf(files);
    this.warnings = List.copyOf(warnings);
  }

  public int size() {
    return size;
  }

  public int number(int node) {
    return marks[3 * node];
  }

  public int line(int node) {
    return marks[3 * node + 1];
  }

  public Origin origin(int node) {
    return origins.get(marks[3 * node + 2]);
  }

  /** As a stress code names it: "17", or "Blade-1.17". */
  public String label(int node) {
    String instance = origin(node).instance();
    return instance.isEmpty() ? Integer.toString(number(node)) : instance + "." + number(node);
  }

  /** The axis is 0 for x, 1 for y and 2 for z. */
  public double coordinate(int node, int axis) {
    return places[3 * node + axis];
  }

  /** The unit of length as the file declares it, unchecked; null if it declares none. */
  public @Nullable String unit() {
    return unit;
  }

  /** The file, and those that it includes. */
  public List<Path> files() {
    return files;
  }

  public List<String> warnings() {
    return warnings;
  }

  public static boolean isNodeNumber(double value) {
    return value >= 1 && value <= HIGHEST_NUMBER && value == Math.rint(value);
  }

  /** Gathers nodes. It must not be used again once it has built them. */
  public static final class Builder {
    private int[] marks = new int[48];
    private double[] places = new double[48];
    private int size;
    private final List<Origin> origins = new ArrayList<>();

    public void add(Origin origin, int line, int number, double x, double y, double z) {
      if (size == MOST) {
        throw new InputException(
            origin.file(),
            line,
            "the mesh has more than the limit of " + MOST + " nodes; give it in several runs");
      }
      if (origins.isEmpty() || !origins.get(origins.size() - 1).equals(origin)) {
        origins.add(origin);
      }
      if (3 * size == marks.length) {
        marks = Arrays.copyOf(marks, 3 * (size + size / 2));
        places = Arrays.copyOf(places, marks.length);
      }
      marks[3 * size] = number;
      marks[3 * size + 1] = line;
      marks[3 * size + 2] = origins.size() - 1;
      places[3 * size] = x;
      places[3 * size + 1] = y;
      places[3 * size + 2] = z;
      size++;
    }

    /**
     * A node that is given again at the same place counts once.
     *
     * @throws InputException if one number is given to two places
     */
    public Nodes build(@Nullable String unit, List<Path> files, List<String> warnings) {
      BitSet repeats = new Nodes(this, unit, files, warnings).repeats();
      int kept = 0;
      for (int node = 0; node < size; node++) {
        if (!repeats.get(node)) {
          System.arraycopy(marks, 3 * node, marks, 3 * kept, 3);
          System.arraycopy(places, 3 * node, places, 3 * kept, 3);
          kept++;
        }
      }
      size = kept;
      return new Nodes(this, unit, files, warnings);
    }
  }

  private BitSet repeats() {
    // By number and then by index. An instance's nodes stand together, so twins become neighbours.
    long[] order =
        IntStream.range(0, size).mapToLong(i -> (long) number(i) << 32 | i).sorted().toArray();
    BitSet repeats = new BitSet();
    int unnamed = -1;
    for (int i = 0; i < size; i++) {
      int node = (int) order[i];
      String instance = origin(node).instance();
      // The assembly's own nodes may stand on both sides of an instance's.
      int before = instance.isEmpty() ? unnamed : i == 0 ? -1 : (int) order[i - 1];
      unnamed = instance.isEmpty() ? node : unnamed;
      if (before >= 0
          && number(before) == number(node)
          && origin(before).instance().equals(instance)) {
        refuseIfApart(before, node);
        repeats.set(node);
      }
    }
    return repeats;
  }

  private void refuseIfApart(int first, int second) {
    for (int axis = 0; axis < 3; axis++) {
      if (coordinate(first, axis) != coordinate(second, axis)) {
        throw new InputException(
            origin(second).file(),
            line(second),
            "node "
                + label(second)
                + " has another place at "
                + origin(first).file()
                + ":"
                + line(first)
                + "; give each node a number of its own");
      }
    }
  }
}
