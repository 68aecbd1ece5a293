"""Tests of the client, against the real program and against launchers that fail."""

from __future__ import annotations

import json
import math
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

from isoblade import Isoblade, ProcessError, RequestError

ROOT = Path(__file__).resolve().parents[2]
ROTOR = ROOT / "examples" / "cooling" / "interceptor-blade.toml"

TUBE = """\
length_unit = "mm"
outline = { center = [0, 0], diameter = 20 }
material = { conductivity = "20 W/(m K)" }
gas = { temperature = "1400 K", h = "1000 W/(m2 K)" }
coolant = { temperature = "400 K", h = "4000 W/(m2 K)" }
passage = [{ center = [0, 0], diameter = 10 }]
grid = { tolerance = "0.01 K" }
"""


def tube_wall_temperature(h: float) -> float:
    """Exact: the gas's film, the metal and the coolant's film are in series."""
    gas, metal, coolant = 1 / (h * 0.01), math.log(2) / 20, 1 / (4000 * 0.005)
    return 1400 - 1000 * gas / (gas + metal + coolant)


class InAFolder(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="a folder "))
        self.addCleanup(shutil.rmtree, self.folder)
        self.tube = self.folder / "tube.toml"
        self.tube.write_text(TUBE)


class RequestTest(InAFolder):
    isoblade: Isoblade

    @classmethod
    def setUpClass(cls) -> None:
        cls.isoblade = Isoblade()
        cls.addClassCleanup(cls.isoblade.close)

    def assert_solves_exactly(self, h: float) -> None:
        result = self.isoblade.solve(self.tube, {"gas.h": f"{h} W/(m2 K)"})
        self.assertAlmostEqual(
            result["temperature"]["max"], tube_wall_temperature(h), delta=0.01
        )

    def test_each_command_gives_what_it_prints_by_itself(self) -> None:
        for name, case, result in [
            ("solve", self.tube, self.isoblade.solve(self.tube)),
            ("check", self.tube, self.isoblade.check(self.tube)),
            ("span", ROTOR, self.isoblade.span(ROTOR)),
            ("flow", ROTOR, self.isoblade.flow(ROTOR)),
        ]:
            with self.subTest(name):
                command = [self.isoblade._launcher, name, str(case), "--json"]
                printed = subprocess.run(command, capture_output=True, check=True)
                self.assertEqual(result, json.loads(printed.stdout))

    def test_an_error_has_its_problems_and_leaves_the_client_usable(self) -> None:
        self.tube.write_text(TUBE.replace('"1400 K"', "1400"))
        with self.assertRaises(RequestError) as raised:
            self.isoblade.solve(self.tube)
        (problem,) = raised.exception.problems
        self.assertEqual((problem.file, problem.line), (str(self.tube), 4))
        self.assertIn("tube.toml:4: gas.temperature has no unit", str(raised.exception))
        # A pool of processes hands an error back in this way.
        copy = pickle.loads(pickle.dumps(raised.exception))
        self.assertEqual(copy.problems, (problem,))
        self.tube.write_text(TUBE)
        self.assert_solves_exactly(1000)

    def test_requests_and_answers_may_be_larger_than_a_pipe_holds(self) -> None:
        angles = [2 * math.pi * i / 5000 for i in range(5000)]
        table = {
            "x": [10 * math.cos(angle) for angle in angles],
            "y": [10 * math.sin(angle) for angle in angles],
            "values": [700] * len(angles),
            "unit": "W/(m2 K)",
        }
        wall = self.isoblade.solve(self.tube, {"gas.h": table}, include=["wall"])[
            "wall"
        ]
        self.assertGreater(len(json.dumps(wall)), 2**18)
        for temperature in wall["temperature"]:
            self.assertAlmostEqual(temperature, tube_wall_temperature(700), delta=0.01)

    def test_a_request_past_the_limit_is_an_error_like_any_other(self) -> None:
        with self.assertRaisesRegex(RequestError, "limit of 2 MB"):
            self.isoblade.solve(self.tube, {"title": "x" * 3_000_000})
        self.assert_solves_exactly(1000)

    def test_threads_get_their_own_answers(self) -> None:
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(self.assert_solves_exactly, range(500, 2500, 100)))

    def test_a_case_is_found_from_the_folder_that_python_is_in_now(self) -> None:
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        self.assertEqual(self.isoblade.solve("tube.toml")["title"], "tube.toml")

    def test_a_value_that_cannot_be_sent_leaves_the_client_usable(self) -> None:
        with self.assertRaisesRegex(TypeError, "a complex cannot be sent"):
            self.isoblade.solve(self.tube, {"passage.1.center": 1j})
        with self.assertRaisesRegex(RequestError, "NaN"):
            self.isoblade.solve(self.tube, {"passage.1.diameter": math.nan})
        self.assert_solves_exactly(1000)


@unittest.skipIf(os.name == "nt", "the launchers here are shell scripts")
class ProcessTest(InAFolder):
    def script(self, text: str, name: str = "launcher") -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"#!/bin/sh\n{text}\n")
        path.chmod(0o755)
        return path

    def test_a_death_is_told_with_its_status_and_last_words(self) -> None:
        noisy = "yes chatter | head -n 100000 >&2; echo there is no java >&2; exit 3"
        with Isoblade(self.script(noisy)) as isoblade:
            with self.assertRaisesRegex(ProcessError, "(?s)status 3.*is no java$"):
                isoblade.solve(self.tube, {"title": "x" * 500_000})
            with self.assertRaisesRegex(ProcessError, "closed"):
                isoblade.solve(self.tube)

    def test_a_death_in_the_middle_of_an_answer_is_told(self) -> None:
        dying = self.script("""read -r line; printf '{"id":1,"res'; kill -9 $$""")
        with Isoblade(dying) as isoblade:
            with self.assertRaisesRegex(ProcessError, "by signal 9"):
                isoblade.solve(self.tube)

    def test_other_output_is_not_taken_for_an_answer(self) -> None:
        with Isoblade(self.script("echo Welcome; read -r a; read -r b")) as isoblade:
            with self.assertRaisesRegex(ProcessError, "printed b'Welcome"):
                isoblade.solve(self.tube)

    def test_an_interrupted_request_ends_the_process(self) -> None:
        interrupting = self.script("read -r line; kill -INT $PPID; exec sleep 60")
        with Isoblade(interrupting) as isoblade:
            with self.assertRaises(KeyboardInterrupt):
                isoblade.solve(self.tube)
            self.assertEqual(isoblade._process.returncode, -9)

    def test_closing_lets_the_process_end_by_itself(self) -> None:
        with Isoblade() as isoblade:
            isoblade.check(self.tube)
        self.assertEqual(isoblade._process.returncode, 0)

    def test_a_missing_launcher_is_named(self) -> None:
        with mock.patch.dict(os.environ, ISOBLADE=str(self.folder / "missing")):
            with self.assertRaisesRegex(ProcessError, "missing cannot be started"):
                Isoblade()

    def test_the_launcher_is_found_in_an_archive_and_else_on_the_path(self) -> None:
        self.script("echo in the archive >&2", "archive/bin/isoblade")
        self.script("echo on the path >&2", "path/isoblade")
        for folder, path, said in [
            ("archive/clients/python", "path", "in the archive"),
            ("elsewhere", "path", "on the path"),
            ("elsewhere", "nowhere", "not on the PATH"),
        ]:
            with self.subTest(said):
                (self.folder / folder).mkdir(parents=True, exist_ok=True)
                shutil.copy(
                    Path(__file__).with_name("isoblade.py"), self.folder / folder
                )
                run = subprocess.run(
                    [
                        sys.executable,
                        "-c",
                        "import isoblade as i; i.Isoblade().check('')",
                    ],
                    cwd=self.folder / folder,
                    env={"PATH": str(self.folder / path)},
                    capture_output=True,
                    text=True,
                )
                self.assertIn(said, run.stderr.splitlines()[-1])
