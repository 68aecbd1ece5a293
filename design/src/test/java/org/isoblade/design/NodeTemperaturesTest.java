package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;

/** On a tube of radii 4 and 10 mm, whose walls are held at 400 and 1000 K. */
class NodeTemperaturesTest {
  private static final Result TUBE =
      Case.read(Examples.root().resolve("exact/eccentric-tube.toml"))
          .with("passage.1.center", "[0, 0]")
          .with("grid.tolerance", "0.05 K")
          .solve();
  private static final Path FILE = Jimfs.newFileSystem(Configuration.unix()).getPath("/mesh.csv");

  private static double exact(double radius) {
    return 400 + 600 * Math.log(radius / 4) / Math.log(2.5);
  }

  private static Path table(String rows) throws IOException {
    return Files.writeString(FILE, "node,x,y,z\n" + rows);
  }

  /** Nodes throughout the tube's wall. The function gives a place's three coordinates. */
  private static Path mesh(Function<Point, String> written) throws IOException {
    return table(
        IntStream.range(0, 210)
            .mapToObj(i -> (i + 1) + "," + written.apply(new Point(4 + i % 7, 0).turned(i)))
            .collect(Collectors.joining("\n")));
  }

  /** The reach is 0.64 mm into the bore, and 0.14 mm beyond the outline. */
  @Property(tries = 200, seed = "1")
  void aNodeHasTheExactTemperatureOfItsNearestMetal(
      @ForAll @DoubleRange(min = 3.37, max = 10.14) double radius,
      @ForAll @DoubleRange(min = 0, max = 7) double angle,
      @ForAll @DoubleRange(min = -99, max = 99) double z)
      throws IOException {
    Point place = new Point(radius, 0).turned(angle);
    NodeTemperatures nodes =
        NodeTemperatures.read(TUBE, table("5," + place.x() + "," + place.y() + "," + z));
    double metal = Math.max(4, Math.min(10, radius));
    assertThat(nodes.temperature(0).orElseThrow()).isCloseTo(exact(metal), within(2 * 0.05));
    assertThat(nodes.distance(0)).isCloseTo(1e-3 * Math.abs(radius - metal), within(1e-9));
    assertThat(nodes.warnings()).isEmpty();
  }

  @Test
  void nodesBeyondReachGetNoTemperatureUntilTheReachIsRaised() throws IOException {
    Path file = table("11,7,0,0\n12,0,3.3,0\n13,0,-7,0\n14,-10.2,0,0\n15,0,7,0\n16,0,0,0");
    NodeTemperatures nodes = NodeTemperatures.read(TUBE, file);
    assertThat(nodes.outside()).containsExactly(1, 3, 5);
    assertThat(nodes.temperature(1)).isEmpty();
    assertThat(nodes.warnings())
        .anyMatch(w -> w.contains("mesh.csv:3: node 12 lies 0.7 mm outside"));
    NodeTemperatures farther = NodeTemperatures.read(TUBE, file, null, "1");
    assertThat(farther.outside()).containsExactly(5);
    assertThat(farther.temperature(3).orElseThrow()).isCloseTo(1000, within(0.1));
  }

  @Test
  void aWrongUnitIsNamedAndCanBeGiven() throws IOException {
    Path inMetres = mesh(p -> p.x() / 1000 + "," + p.y() / 1000 + ",0");
    assertRefused(inMetres, "would fit in m; give --nodes-length-unit m");
    assertThat(NodeTemperatures.read(TUBE, inMetres, "m", null).temperature(3).orElseThrow())
        .isCloseTo(exact(7), within(0.1));
    Files.writeString(FILE, Files.readString(inMetres).replace("x,y", "x [m],y [m]"));
    assertThat(NodeTemperatures.read(TUBE, FILE).outside()).isEmpty();
    assertRefused(mesh(p -> p.x() / 25.4 + "," + p.y() / 25.4 + ",0"), "--nodes-length-unit in");
  }

  @Test
  void nodesThatAWrongUnitGathersInTheMetalAreRefusedToo() throws IOException {
    Result solidAtTheOrigin =
        TUBE.source().with("passage.1.center", "[5, 0]").with("passage.1.diameter", "1").solve();
    Path inMetres = mesh(p -> p.x() / 1000 + "," + p.y() / 1000 + ",0");
    assertThatThrownBy(() -> NodeTemperatures.read(solidAtTheOrigin, inMetres))
        .hasMessageContaining("--nodes-length-unit m,");
  }

  @Test
  void aWrongFrameIsNamed() throws IOException {
    assertRefused(mesh(p -> p.x() + ",50," + p.y()), "their x as x and their z as y");
    assertRefused(mesh(p -> (p.x() + 2) + "," + p.y() + ",0"), "shifted by about (-");
    assertRefused(table("1,500,0,0\n2,501,0,0"), "x = 500 to 501");
  }

  private static void assertRefused(Path file, String diagnosis) {
    assertThatThrownBy(() -> NodeTemperatures.read(TUBE, file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mesh.csv: ", diagnosis);
  }
}
