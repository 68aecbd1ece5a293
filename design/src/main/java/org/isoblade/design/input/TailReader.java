package org.isoblade.design.input;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.TailCase;
import org.isoblade.design.model.TailCase.Length;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.ValueList;
import org.isoblade.relaxation.Conductivity;
import org.jspecify.annotations.Nullable;

/** Reads a section together with the arguments of a tail study. */
public final class TailReader {
  private static final int MOST_SOLVES = 2000;

  /** The study's arguments as they are typed on the command line; null where not given. */
  public record Flags(
      @Nullable String lengths,
      @Nullable String conductivities,
      @Nullable String minWall,
      @Nullable String limit,
      boolean sliding) {}

  private TailReader() {}

  public static TailCase read(Document document, Flags typed) {
    Model model = ModelReader.read(document);
    Value outline = document.root().get("outline");
    if (model.section().meanLine().isEmpty()) {
      throw outline.error(
          "has no trailing edge that can be found; give leading_edge and trailing_edge");
    }
    if (model.section().passages().isEmpty()) {
      throw outline.error("has no passage, and so no tail; add a [[passage]]");
    }
    Length minWall =
        typed.minWall == null
            ? new Length(
                model.section().thinnestWall().orElseThrow().thickness(), outline.location())
            : length(document.argument("min-wall", typed.minWall));
    OptionalDouble limit =
        typed.limit == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                document.argument("limit", typed.limit).quantity(Dimension.TEMPERATURE));
    List<Conductivity> metals =
        typed.conductivities == null
            ? List.of(model.conduction().conductivity())
            : each(document, "conductivity", typed.conductivities).stream()
                .map(k -> Conductivity.constant(k.positive(Dimension.CONDUCTIVITY)))
                .toList();
    List<Value> given =
        typed.lengths == null ? List.of() : each(document, "lengths", typed.lengths);
    if ((long) given.size() * metals.size() > MOST_SOLVES) {
      throw given.get(0).error("and conductivity make over " + MOST_SOLVES + " solves; give fewer");
    }
    List<Length> lengths = given.stream().map(TailReader::length).toList();
    return new TailCase(
        model, outline.has("trailing_edge"), typed.sliding, minWall, lengths, metals, limit);
  }

  private static Length length(Value given) {
    return new Length(given.positive(Dimension.LENGTH), given.location());
  }

  private static List<Value> each(Document document, String name, String values) {
    return ValueList.expand(name, values).stream().map(v -> document.argument(name, v)).toList();
  }
}
