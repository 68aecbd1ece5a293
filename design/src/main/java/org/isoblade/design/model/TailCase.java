package org.isoblade.design.model;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.design.errors.SourceLocation;
import org.isoblade.relaxation.Conductivity;

/**
 * A section that has a trailing edge and a passage, and the tails to study on it.
 *
 * @param edgeIsGiven false if the trailing edge was found from the outline
 * @param sliding whether the last passage slides, instead of the edge being trimmed
 * @param lengths empty for the usual number, over all that can be built
 * @param limit the trailing edge's highest temperature, if the longest tail under it is wanted
 */
public record TailCase(
    Model model,
    boolean edgeIsGiven,
    boolean sliding,
    Length minWall,
    List<Length> lengths,
    List<Conductivity> metals,
    OptionalDouble limit) {
  /** A length, and what to blame if no tail can be built for it. */
  public record Length(double metres, SourceLocation location) {}
}
