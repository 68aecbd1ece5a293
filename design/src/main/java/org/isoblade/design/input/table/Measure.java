package org.isoblade.design.input.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable.Column;

/**
 * What a table's one column of position measures, as its heading or the case says.
 *
 * @param alongWall whether it is a surface distance, and not an x
 * @param factor 0.01 for per cent
 */
record Measure(Column column, boolean alongWall, Basis basis, double factor) {
  /** What the positions are fractions of, and how a heading writes that after a slash. */
  enum Basis {
    LENGTH(""),
    SIDE(
        "s l smax stot stotal s0 so ste lmax ls sl arc arclength side sidelength surface surfacelength"),
    AXIAL_CHORD("cx cax ca cxx cz bx caxial axialchord chordax lax"),
    CHORD("c ch chord truechord"),
    PERIMETER("p perimeter"),
    UNCLEAR("");

    private final String spellings;

    Basis(String spellings) {
      this.spellings = " " + spellings + " ";
    }
  }

  private static final List<String> FRACTIONS =
      List.of(
          "percent",
          "pct",
          "fraction",
          "frac",
          "norm",
          "normalized",
          "normalised",
          "rel",
          "relative");
  private static final List<String> ALONG =
      List.of("s", "surface", "distance", "arc", "arclength", "wetted");
  private static final List<String> AXIAL = List.of("x", "axial", "cx", "cax", "chord");
  private static final List<String> DISTANCES =
      List.of(
          "surface distance",
          "distance",
          "arc length",
          "arclength",
          "surface length",
          "wetted distance");

  /** The column that the case names, or else the surest of those that are headed as positions. */
  static Optional<Measure> of(Placing placing, boolean bySide) {
    Value spec = placing.spec();
    Optional<Measure> measure =
        placing
            .named("s")
            .map(column -> parsed(column, true))
            .or(() -> placing.named("x").map(column -> parsed(column, false)))
            .or(() -> placing.table().find("s").map(column -> parsed(column, true)))
            .or(() -> headed(placing, bySide));
    if (spec.has("fraction_of")) {
      String key = spec.get("fraction_of").choice("side", "axial_chord", "chord", "perimeter");
      return measure.map(m -> m.with(Basis.valueOf(key.toUpperCase(Locale.ROOT))));
    }
    return measure.map(
        m -> m.basis == Basis.UNCLEAR && spec.has("length_unit") ? m.with(Basis.LENGTH) : m);
  }

  private Measure with(Basis other) {
    return new Measure(column, alongWall, other, factor);
  }

  private static Optional<Measure> headed(Placing placing, boolean bySide) {
    Column values = placing.table().column(placing.spec().get("column").text());
    Optional<Column> x = placing.table().coordinate('x');
    return placing.table().columns().stream()
        .filter(column -> column.index() != values.index())
        .flatMap(
            column ->
                candidate(column, bySide, x.isPresent() && x.get().index() == column.index())
                    .stream())
        .min(Comparator.comparingInt(Measure::doubt));
  }

  /** A length needs no chord to be agreed on, and a distance has no two branches at the nose. */
  private int doubt() {
    return (basis == Basis.UNCLEAR ? 4 : 0) + (alongWall ? 0 : 2) + (basis == Basis.LENGTH ? 0 : 1);
  }

  private static Optional<Measure> candidate(Column column, boolean bySide, boolean isX) {
    List<String> words = words(column);
    boolean axial = isX || words.stream().anyMatch(AXIAL::contains);
    boolean along =
        !isX && (words.indexOf("s") == 0 || (!axial && words.stream().anyMatch(ALONG::contains)));
    Measure measure = parsed(column, along);
    boolean ratio = words.indexOf("over") == 1 && List.of("s", "x").contains(words.get(0));
    boolean named =
        measure.isFraction()
            ? ratio || (!words.contains("over") && (axial || along))
            : bySide && (isX || DISTANCES.contains(String.join(" ", words)));
    return named ? Optional.of(measure) : Optional.empty();
  }

  /** "s/S" and "s_over_S" both give s, over, s. */
  private static List<String> words(Column column) {
    return SideName.words(column.name().replace("/", " over "));
  }

  private static Measure parsed(Column column, boolean alongWall) {
    List<String> words = words(column);
    List<String> all = SideName.words(column.heading());
    String heading = column.heading().toLowerCase(Locale.ROOT);
    double factor =
        heading.contains("%") || all.contains("percent") || all.contains("pct") ? 0.01 : 1;
    if (words.indexOf("over") == 1 && List.of("s", "x", "z").contains(words.get(0))) {
      List<String> below =
          words.stream().skip(2).filter(word -> !FRACTIONS.contains(word)).toList();
      Basis basis =
          Arrays.stream(Basis.values())
              .filter(
                  b -> !below.isEmpty() && b.spellings.contains(" " + String.join("", below) + " "))
              .findFirst()
              .orElse(Basis.UNCLEAR);
      // Some reports call the surface distance x, and only the case can say so.
      boolean along = words.get(0).equals("s") || (alongWall && basis == Basis.SIDE);
      return new Measure(
          column, along, along || basis != Basis.SIDE ? basis : Basis.UNCLEAR, factor);
    }
    if (factor == 1
        && all.stream().noneMatch(FRACTIONS::contains)
        && !heading.endsWith("[-]")
        && !heading.endsWith("(-)")) {
      return new Measure(column, alongWall, Basis.LENGTH, 1);
    }
    return new Measure(column, alongWall, spokenOf(all, alongWall), factor);
  }

  /** For a heading in words, such as "% axial chord". */
  private static Basis spokenOf(List<String> words, boolean alongWall) {
    if (words.contains("axial") || words.contains("cx") || words.contains("cax")) {
      return Basis.AXIAL_CHORD;
    }
    if (words.contains("chord") || words.contains("perimeter")) {
      return words.contains("chord") ? Basis.CHORD : Basis.PERIMETER;
    }
    return alongWall ? Basis.SIDE : Basis.UNCLEAR;
  }

  boolean isFraction() {
    return basis != Basis.LENGTH;
  }

  /** In metres, or as fractions. */
  double[] values(Placing placing) {
    if (basis == Basis.UNCLEAR) {
      throw unclear(placing, "is a fraction, but of what is not clear");
    }
    return isFraction() ? placing.positions(column, factor) : placing.lengths(column);
  }

  InputException unclear(Placing placing, String why) {
    return placing.fault(
        Placing.quoted(column.heading())
            + " "
            + why
            + "; set "
            + placing.key("fraction_of")
            + (alongWall
                ? " to \"side\", \"chord\", \"axial_chord\" or \"perimeter\""
                : " to \"axial_chord\", along x, or to \"chord\", along the line between the edges"));
  }

  /** The start of a sentence. */
  String described() {
    return "Placed by "
        + Placing.quoted(column.name())
        + (alongWall
            ? ", the surface distance from the leading edge"
            : basis == Basis.CHORD ? ", the distance along the chord" : ", the axial position")
        + switch (basis) {
          case SIDE -> " over the side's length";
          case AXIAL_CHORD -> " over the axial chord";
          case CHORD -> " over the true chord";
          case PERIMETER -> " over the perimeter";
          default -> "";
        }
        + ".";
  }
}
