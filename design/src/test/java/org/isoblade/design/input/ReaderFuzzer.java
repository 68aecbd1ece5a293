package org.isoblade.design.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Document;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.TextFile;

/**
 * Jazzer's target: any bytes must give a model or an {@link InputException}. The first byte says
 * whether the rest is a case, a shape file or a table. All files live in memory, so a case cannot
 * name one outside.
 */
public final class ReaderFuzzer {
  private static final Path FOLDER = Jimfs.newFileSystem(Configuration.unix()).getPath("/work");
  private static final String METAL =
      "length_unit='mm'\nmaterial.name='copper'\ngas.temperature='900 K'\n";
  private static final Document SHAPED =
      parse(METAL + "gas.h='9 W/m2K'\ncoolant.insulated=true\noutline.file='data'");
  private static final Document TABULATED =
      parse(
          METAL
              + "gas.h={file='data',column='h',unit='W/m2K'}\noutline={points=[[0,0],[9,0],[9,3],[0,3]],leading_edge=[0,1]}");

  private ReaderFuzzer() {}

  private static Document parse(String toml) {
    return Document.parse(toml, FOLDER.resolve("case.toml"));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    Path data = Files.write(FOLDER.resolve("data"), Arrays.copyOfRange(input, 1, input.length));
    try {
      // Setting a key again drops what was remembered of the last file.
      Model model =
          ModelReader.read(
              switch (Math.floorMod(input[0], 3)) {
                case 0 -> Document.read(data);
                case 1 -> SHAPED.with("outline.file", "data");
                default -> TABULATED.with("gas.h.file", "data");
              });
      if (!(model.section().area() > 0)) {
        throw new AssertionError("a section of area " + model.section().area());
      }
    } catch (InputException expected) {
      if (!expected.getMessage().contains("; ")) {
        throw new AssertionError("an error without a remedy", expected);
      }
    }
  }

  /** Sound inputs of each kind, to start from. */
  static List<String> seeds() {
    List<String> seeds = new ArrayList<>();
    for (String name :
        List.of(
            "exact/coated-tube", "exact/nafems-t4", "shapes/hollow-vane", "shapes/turbine-blade")) {
      seeds.add("0" + TextFile.read(Examples.root().resolve(name + ".toml")).replaceAll("#.*", ""));
    }
    String drawing = TextFile.read(Examples.root().resolve("shapes/strut.dxf"));
    String curves =
        "0 SECTION 2 BLOCKS 0 BLOCK 2 b 0 ELLIPSE 10 0 20 0 11 1 21 0 40 0.5 41 0 42 6.283185 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES"
            + " 0 SPLINE 70 1 11 -9 21 -9 11 9 21 -9 11 9 21 9 11 -9 21 9 0 INSERT 2 b 41 1.5 50 30 70 2 44 4 230 -1"
            + " 0 LWPOLYLINE 70 1 10 0 20 5 42 0.5 10 2 20 5 10 1 20 7"
            + " 0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 10 0 20 -4 10 2 20 -6 10 -2 20 -6 10 0 20 -4 0 ENDSEC 0 EOF";
    for (String shape :
        List.of(
            drawing,
            curves.replace(' ', '\n'),
            "FOIL\n4. 4.\n\n0 0\n.3 .1\n.6 .08\n1 0\n\n0 0\n.3 -.1\n.6 -0.5E-01\n1 0\n",
            "X [mm];Y [mm];Z [mm]\n0,5;0;1\n9,5;0;1\n9,5;3,25;1\n0;3;1\n",
            "0 0\n7 2\n1 1.5\n7 -2\n3 -2.5\n9 1\n1 -1.5\n5 2.4\n10 0\n3 2.5\n5 -2.4\n9 -1\n2 2.1\n8 -1.6\n",
            "1 0 0 0 0\n2 3 1.5 3 -1.5\n3 6 1.5 6 -1\n4 9.5 0 9.5 0\n",
            "POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,4 2,3 4,2 2))")) {
      seeds.add("1" + shape);
    }
    seeds.add("2run 1\nx [mm],y,h\n0,0,10\n9,0,\"1,200.5\"\n9,3,30\n0,3,40\n");
    seeds.add("2# s h\n0 10\n8 20\n16 1D2\n");
    return seeds;
  }

  /** Writes the seeds into the given folder. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    List<String> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i).getBytes(UTF_8));
    }
  }
}
