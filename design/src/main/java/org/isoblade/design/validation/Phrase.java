package org.isoblade.design.validation;

import java.util.List;
import java.util.stream.Stream;
import org.isoblade.design.units.Dimension;

/**
 * Words on an exhibit, with quantities among them. The quantities stay in SI, so that they can be
 * shown in the same units as the figure's axes and colour bar.
 */
public record Phrase(List<Part> parts) {
  public sealed interface Part {}

  public record Words(String words) implements Part {}

  public record Amount(double si, Dimension dimension) implements Part {}

  public Phrase {
    parts = List.copyOf(parts);
  }

  public static Phrase of(String words) {
    return new Phrase(List.of(new Words(words)));
  }

  public static Phrase of(double si, Dimension dimension) {
    return new Phrase(List.of(new Amount(si, dimension)));
  }

  public Phrase and(String words) {
    return and(of(words));
  }

  public Phrase and(double si, Dimension dimension) {
    return and(of(si, dimension));
  }

  public Phrase and(Phrase more) {
    return new Phrase(Stream.concat(parts.stream(), more.parts.stream()).toList());
  }
}
