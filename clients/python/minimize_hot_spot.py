"""Cools the trailing edge of NASA's C3X vane by moving its last three holes.

SciPy's L-BFGS-B searches, and Isoblade gives it each design's hot spot and, for
the cost of one more solve, the gradient. Run it with: python3 minimize_hot_spot.py
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from scipy.optimize import minimize

from isoblade import Isoblade

CASE = Path(__file__).resolve().parents[2] / "examples" / "c3x" / "run145.toml"
HOLES = (8, 9, 10)

#: The case's length_unit, in metres. Results are in SI, and bare lengths are not.
MM = 1e-3

#: How far each hole may slide toward the trailing edge or away from it, in mm.
#: Beyond 2.3 mm, the wall ahead of the last hole becomes as hot as the edge. The
#: maximum has a kink there, and the search would stop short of the best design.
TRAVEL = 2.0


class Outcome(NamedTuple):
    """The hot spot in kelvin, before and after the holes slid by `slides` mm."""

    before: float
    after: float
    slides: list[float]
    solves: int


class SlidingHoles:
    """The vane, with each of HOLES free to slide along the line of its row."""

    def __init__(self, isoblade: Isoblade) -> None:
        self._isoblade = isoblade
        passages = isoblade.check(CASE)["passages"]
        centers = [complex(*passage["center"]) / MM for passage in passages]
        self._starts = [centers[hole - 1] for hole in HOLES]
        steps = [centers[hole - 1] - centers[hole - 2] for hole in HOLES]
        self._directions = [step / abs(step) for step in steps]

    def hot_spot(self, slides: Sequence[float]) -> tuple[float, list[float]]:
        """The temperature in K, and its derivative by each slide in K/mm."""
        # A grid's error changes from design to design; keep it below the gains.
        settings: dict[str, object] = {"grid.tolerance": "0.02 K"}
        for hole, start, way, slide in zip(
            HOLES, self._starts, self._directions, slides
        ):
            center = start + slide * way
            settings[f"passage.#{hole}.center"] = [center.real, center.imag]
        result = self._isoblade.solve(CASE, settings, include=["sensitivity"])
        gradient = []
        for hole, way in zip(HOLES, self._directions):
            by_x, by_y = result["sensitivity"]["passages"][hole - 1]["position"]
            gradient.append((by_x * way.real + by_y * way.imag) * MM)
        return result["temperature"]["max"], gradient


def optimize(isoblade: Isoblade) -> Outcome:
    vane = SlidingHoles(isoblade)
    start = [0.0] * len(HOLES)
    found = minimize(
        vane.hot_spot,
        start,
        jac=True,
        method="L-BFGS-B",
        bounds=[(-TRAVEL, TRAVEL)] * len(HOLES),
        # Stop when a step gains less than the grid's error, a few parts in 100,000.
        options={"ftol": 1e-5},
    )
    if not found.success:
        raise RuntimeError(f"the search failed: {found.message}")
    return Outcome(vane.hot_spot(start)[0], found.fun, list(found.x), found.nfev)


def main() -> None:
    with Isoblade() as isoblade:
        outcome = optimize(isoblade)
    print(
        f"The hot spot falls from {outcome.before:.1f} K to {outcome.after:.1f} K "
        f"in {outcome.solves} solves."
    )
    for hole, slide in zip(HOLES, outcome.slides):
        print(f"Hole {hole} slides {slide:+.2f} mm toward the trailing edge.")


if __name__ == "__main__":
    main()
