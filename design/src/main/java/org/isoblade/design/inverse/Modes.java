package org.isoblade.design.inverse;

import org.ejml.data.DMatrixRMaj;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Section;

/**
 * The curves of which ln h is the sum, as columns of their values at the knots. First come {@link
 * #WAVES} waves: a constant, then cosines and sines. On a blade, bumps at the nose follow. h may
 * double there within a few millimetres, and without them a smooth h elsewhere would make the
 * nose's readings look like failures. A bump's amplitude has unit variance.
 */
final class Modes {
  static final int WAVES = Knots.COUNT;

  /** Place from the leading edge and width, both in knots, and height in ln h. */
  private record Bump(double place, double width, double height) {}

  /** One over the whole nose, and lesser ones for a stagnation point that lies to one side. */
  private static final Bump[] BUMPS = {
    new Bump(0, 8, 0.5),
    new Bump(-12, 4, 0.2),
    new Bump(-6, 4, 0.2),
    new Bump(0, 4, 0.2),
    new Bump(6, 4, 0.2),
    new Bump(12, 4, 0.2)
  };

  private Modes() {}

  static DMatrixRMaj of(Section section, Knots knots) {
    MeanLine line = section.meanLine().orElse(null);
    DMatrixRMaj modes = new DMatrixRMaj(Knots.COUNT, WAVES + (line == null ? 0 : BUMPS.length));
    int nose =
        line == null ? 0 : knots.before(section.outline().ring().station(line.leadingEdge()));
    for (int knot = 0; knot < Knots.COUNT; knot++) {
      for (int wave = 0; wave < WAVES; wave++) {
        double angle = 2 * Math.PI * cycles(wave) * knot / Knots.COUNT;
        modes.set(knot, wave, wave > 0 && wave % 2 == 0 ? Math.sin(angle) : Math.cos(angle));
      }
      for (int mode = WAVES; mode < modes.numCols; mode++) {
        Bump bump = BUMPS[mode - WAVES];
        double off = Math.IEEEremainder(knot - nose - bump.place(), Knots.COUNT) / bump.width();
        modes.set(knot, mode, bump.height() * Math.exp(-off * off / 2));
      }
    }
    return modes;
  }

  /** How often a wave goes up and down on its way round. */
  static int cycles(int wave) {
    return (wave + 1) / 2;
  }
}
