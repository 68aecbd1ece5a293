package org.isoblade.design.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Document;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.NodeFile;
import org.isoblade.profiles.files.TextFile;

/**
 * Jazzer's target: any bytes must give a model or an {@link InputException}. The first byte says
 * whether the rest is a case, a shape file, a table, a workbook's sheet or a mesh's nodes. All
 * files live in memory, so a case cannot name one outside.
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

  private static final Document ON_A_BLADE =
      parse(METAL + "gas.h={file='data',column='h',unit='W/m2K'}\noutline={naca='9415',chord=9}");
  private static final Document HOLED =
      parse(
          METAL
              + "gas.h='9 W/m2K'\ncoolant.insulated=true\noutline={center=[0,0],diameter=90}\n[[passage]]\nfile='data'");

  /** The first byte of an input that is one sheet's XML, which the fuzzer could not zip itself. */
  private static final int SHEET = 6;

  private static final int NODES = 7;

  private ReaderFuzzer() {}

  private static Document parse(String toml) {
    return Document.parse(toml, FOLDER.resolve("case.toml"));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int kind = Math.floorMod(input[0], 8);
    byte[] rest = Arrays.copyOfRange(input, 1, input.length);
    Path data =
        Files.write(
            FOLDER.resolve("data"),
            kind == SHEET ? BinaryFiles.workbook(List.of(new String(rest, UTF_8))) : rest);
    try {
      if (kind == NODES) {
        if (NodeFile.read(data).size() == 0) {
          throw new AssertionError("a mesh without nodes");
        }
        return;
      }
      // Setting a key again drops what was remembered of the last file.
      Model model =
          ModelReader.read(
              switch (kind) {
                case 0 -> Document.read(data);
                case 1 -> SHAPED.with("outline.file", "data");
                case 2 -> TABULATED.with("gas.h.file", "data");
                case 3 -> SHAPED.with("outline", "{file='data',section=2}");
                case 4 -> HOLED.with("passage.1.file", "data");
                default -> ON_A_BLADE.with("gas.h.file", "data");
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
    seeds.addAll(exportedShapes());
    seeds.addAll(exportedTables());
    seeds.add(NODES + "Node;X [mm];Y [mm]\n1;0,5;2\n2;3;4,25\n");
    seeds.add(NODES + "1 0.5 2\n2 3 4.25\n");
    seeds.add(
        NODES
            + "*Part, name=a\n*Node,\nnset=b\n1, 2., 1.5D1\n2,,3-1,4\n*End Part\n*Instance, name=c, part=a\n1,2,3\n0,0,0,0,0,1,30\n*End Instance\n*Step\n*Include, input=data\n");
    return seeds;
  }

  private static List<String> exportedShapes() {
    String upper = "0 0,0.2 0.6,1 1.4,3 2.3,5 2.4,7 1.9,9 0.8,10 0.1";
    String lower = "0 0,0.3 -0.4,1 -0.4,3 0.2,5 0.7,7 0.7,9 0.2,10 -0.1";
    String camber = "0 0,1 0.5,3 1.25,5 1.55,7 1.3,10 0";
    String curves =
        Stream.of(upper, lower, camber)
            .map(line -> " 0 LWPOLYLINE 10 " + line.replace(" ", " 20 ").replace(",", " 10 "))
            .collect(Collectors.joining());
    String sides = (upper + "\n\n" + lower + "\n").replace(',', '\n');
    List<String> seeds = new ArrayList<>();
    for (String entities :
        List.of(
            curves
                + " 0 LINE 10 0 20 0 11 10 21 0 0 CIRCLE 10 5 20 0 40 99 0 CIRCLE 6 chain 8 \\U+0141\\M+5D2B6 10 3 20 1 40 1",
            " 0 HATCH 30 1 210 0 220 -1 230 0 92 2 10 -9 20 0 42 1 10 9 20 0 42 1 92 0 72 2 10 0 20 0 40 1 50 0 51 360 73 0"
                + " 92 0 72 3 10 4 20 0 11 1 21 0 40 0.5 50 0 51 180 72 1 10 3 20 0 11 5 21 0"
                + " 92 0 72 4 94 2 74 1 40 0 40 1 40 2 40 3 10 0 20 3 42 1 10 2 20 3 42 1 10 0 20 5 42 2 75 0")) {
      seeds.add(
          ("10 SECTION 2 TABLES 0 LTYPE 2 chain 49 9 49 -1 49 0 0 ENDSEC 0 SECTION 2 ENTITIES"
                  + entities
                  + " 0 ENDSEC 0 EOF")
              .replace(' ', '\n'));
    }
    seeds.add(
        "3# Profile 1\n30 0 0\n29.9 2.448 4 le\n30 0 9\n29.9 -2.448 4\n30 0 0\n# Profile 2\n40 0 0\n41.3 2 4\n43 0 9\n41.3 -2 4\n40 0 0\n");
    seeds.add(
        "3GEOMETRY TURBO\nUNITS-FACTOR 0.001\nNI_BEGIN nirow\nNAME a\nsuction\nSECTIONAL\n2\nXYZ\n3\n30 0 0\n30 2 4\n30 0 9\nZRTH\n3\n0 40 0\n4 40 0.1\n9 40 0\npressure\nSECTIONAL\n2\nXYZ\n3\n30 0 0\n30 -1 4\n30 0 9\nRTHZ\n3\n40 0 0\n40 -0.1 4\n40 0 9\n");
    seeds.add("117 NumCoords ! n\n2.5 0\n" + sides + "1 NumTabs\n");
    seeds.add("10mm 0mm 0mm\n9.5mm 0mm 0mm\n9mm 3e0mm 0mm\n");
    seeds.add("1" + sides.replaceAll("(?m)^(.+) (.+)$", "$1 $2 4 $1"));
    seeds.add("4x,y,diameter\n1,2,0.5\n5,2,1\n");
    seeds.add("40 0\n2 0\n2 2\n0 2\n\n5 0\n7 0\n7 2\n5 2\n");
    return seeds;
  }

  private static List<String> exportedTables() {
    return List.of(
        "2[Name]\nw\n[Data]\nX [ mm ], Y [ mm ], Z, h, Z\n0, 0, 0, 10, 0\n9, 0, 0, 20, 0\n9, 3, 0, 30, 0\n[Lines]\n0, 1\n",
        "2((w point 3)\n(x 0 0.009 0.009)\n(y 0 0 0.003)\n(h 10 20 30))\n((in mesh 1 3) (x 1 2 3) (y 1 2 3) (h 1 2 3))",
        "2VARIABLES = \"x\" \"y\"\n\"h\"\nZONE T=\"a\" I=2 F=POINT\n0 0 10\n9 0 20\nTEXT X=1\nZONE I=2\nDATAPACKING=BLOCK\n9 0 2*3 30 40\n",
        "2VARIABLES=x,y,h\nZONE N=3 E=2 ZONETYPE=FELINESEG VARLOCATION=([3]=CELLCENTERED)\n0 9 9\n0 0 3\n10 20\n1 2\n2 3\n",
        "2# x y z h\n0 0 0 10\n9 0 3 20\n0 5 0 10\n9 5 3 20\n",
        "5side,s,h\nLE,0,90\nSS,4,20\n,9,30\nPS,-4,40\nPS,-8,50\n",
        "5surface,x/Cx [%],h\nupper,1,90\nupper,0,20\nupper,95,30\nlower,40,40\nlower,100,50\n",
        "5Suction side\ns/c h\n0 90\n0.9 20\nPressure side\n0.1 40\n0.8 50\n",
        "5Suction,,Pressure,\ns/S,h,s/S,h\n0,90,0.2,30\n0.9,20,,\n",
        SHEET + BinaryFiles.sheet("Run~side,s,h~SS,1.125,=20~PS,4,30"));
  }

  private static List<byte[]> binarySeeds() throws IOException {
    String groups =
        "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_936 0 ENDSEC 0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 叶片 90 3 70 1 10 0 20 0 10 8 20 0 10 0 20 4 1040 2 0 ENDSEC 0 EOF";
    return List.of(
        BinaryFiles.drawing(groups, UTF_8, true),
        BinaryFiles.drawing(groups, UTF_8, false),
        BinaryFiles.workbook(List.of(BinaryFiles.sheet("x,y~0,0~9,0~9,3"))));
  }

  /** Writes the seeds into the given folder. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    List<String> seeds = seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i).getBytes(UTF_8));
    }
    List<byte[]> shapes = binarySeeds();
    for (int i = 0; i < shapes.size(); i++) {
      Path seed = Files.writeString(corpus.resolve("binary-" + i), "1");
      Files.write(seed, shapes.get(i), StandardOpenOption.APPEND);
    }
  }
}
