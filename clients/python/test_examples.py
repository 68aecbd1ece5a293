"""Runs the SciPy example, and the Python that the manual shows."""

from __future__ import annotations

import os
import re
import tempfile
import unittest
from pathlib import Path
from subprocess import run
from typing import Any

import numpy

from isoblade import Isoblade
from minimize_hot_spot import CASE, HOLES, TRAVEL, SlidingHoles, optimize

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "batch.md"


class ExamplesTest(unittest.TestCase):
    def setUp(self) -> None:
        self.isoblade = Isoblade()
        self.addCleanup(self.isoblade.close)

    def test_the_gradient_is_that_of_central_differences(self) -> None:
        vane = SlidingHoles(self.isoblade)
        gradient = vane.hot_spot([0, 0, 0])[1]
        last = (vane.hot_spot([0, 0, 0.25])[0] - vane.hot_spot([0, 0, -0.25])[0]) / 0.5
        self.assertAlmostEqual(gradient[-1] / last, 1, delta=0.01)

    def test_no_design_beside_the_optimum_is_cooler(self) -> None:
        outcome = optimize(self.isoblade)
        self.assertLess(outcome.after, outcome.before - 1)
        vane = SlidingHoles(self.isoblade)
        for hole in range(len(HOLES)):
            for step in (-0.5, 0.5):
                slides = list(outcome.slides)
                slides[hole] = min(TRAVEL, max(-TRAVEL, slides[hole] + step))
                # Each of the two solves is good to the grid's tolerance of 0.02 K.
                self.assertGreater(vane.hot_spot(slides)[0], outcome.after - 0.04)

    def test_numpy_values_are_sent_as_lists_and_numbers(self) -> None:
        settings = {
            "passage.1.center": numpy.array([20.5, 119.5]),
            "passage.1.diameter": numpy.int64(4),
        }
        passage = self.isoblade.check(CASE, settings)["passages"][0]
        self.assertAlmostEqual(passage["center"][0], 0.0205, places=12)
        self.assertAlmostEqual(passage["area"], numpy.pi * 0.002**2, places=12)

    def test_the_manuals_python_runs_and_its_coupling_loop_settles(self) -> None:
        blocks = re.findall("```python\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)
        names: dict[str, Any] = {"print": lambda *shown: None}
        with tempfile.TemporaryDirectory() as folder:
            run(
                [self.isoblade._launcher, "new", "run145", "--out", folder],
                check=True,
                capture_output=True,
            )
            home = os.getcwd()
            os.chdir(folder)
            try:
                exec("\n".join(blocks), names)
            finally:
                os.chdir(home)
        self.assertLess(abs(names["change"]), 0.01)
