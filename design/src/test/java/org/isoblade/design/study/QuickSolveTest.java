package org.isoblade.design.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.junit.jupiter.api.Test;

/** The full solve is the oracle. */
class QuickSolveTest {
  private static Case example(String name) {
    return Case.read(Path.of(System.getProperty("isoblade.root"), "examples", name));
  }

  @Test
  void aMovedHoleIsSolvedOnFewerUnknownsWithinTheLikelyError() {
    Case vane = example("c3x/run145.toml");
    QuickSolve quick = new QuickSolve(vane.solve());
    Case moved = vane.with("passage.9.center", "[71, 15]");
    Result full = moved.solve();
    assertThat(quick.of(moved).unknowns()).isLessThan(full.unknowns() / 2);
    assertThat(quick.of(moved).max())
        .isCloseTo(full.max(), within(quick.likelyError().orElseThrow()));
  }

  @Test
  void holdingAPredictedHChangesNothingUntilAPassageDoes() {
    Case vane = example("c3x/run145-cascade.toml");
    Result full = vane.solve();
    QuickSolve quick = new QuickSolve(full);
    assertThat(quick.hasCostlyGas()).isTrue();
    assertThat(quick.holdingTheGas(vane).max())
        .isCloseTo(full.max(), within(quick.likelyError().orElseThrow()));
    assertThat(quick.holdingTheGas(vane.with("passage.10.diameter", "2.5")).max())
        .isLessThan(full.max() - 1);
  }
}
