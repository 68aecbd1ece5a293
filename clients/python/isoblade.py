"""Drives Isoblade from Python, through one `isoblade batch` process.

    with Isoblade() as isoblade:
        result = isoblade.solve("blade.toml", {"gas.temperature": "1500 K"})
        print(result["temperature"]["max"])

It needs only the standard library of Python 3.9 or later. See docs/batch.md.
"""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Union

__all__ = ["Isoblade", "IsobladeError", "Problem", "ProcessError", "RequestError"]

StrPath = Union[str, "os.PathLike[str]"]

#: Overrides by their dotted keys, applied in order, as `--set` applies them.
Settings = Mapping[str, object]

#: What the command prints with `--json`: SI, with temperatures in kelvin.
Result = dict[str, Any]

_SECONDS_TO_END = 10
_MESSAGE_BYTES = 4000


class Problem(NamedTuple):
    """One fault in the input. `line` counts from 1, and is 0 if there is none."""

    file: str | None
    line: int
    message: str

    def __str__(self) -> str:
        if self.file is None:
            return self.message
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.message}"


class IsobladeError(Exception):
    """The base of this module's errors."""


class RequestError(IsobladeError):
    """A request got an error for its answer. The client can still be used."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(problems)
        self.problems = tuple(problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class ProcessError(IsobladeError):
    """The process did not start, has died, or was closed. Make a new client."""


class Isoblade:
    """One running Isoblade. Threads may share it; their requests take turns."""

    def __init__(self, launcher: StrPath | None = None) -> None:
        """Starts `launcher`, or else the first of these that exists: the program
        that the variable ISOBLADE names, that of the checkout or archive which
        holds this module, and `isoblade` on the PATH.
        """
        self._launcher = os.fspath(launcher) if launcher else _find_launcher()
        self._lock = threading.Lock()
        self._requests = 0
        # A pipe that nobody reads would fill, and stop the process.
        self._messages = tempfile.TemporaryFile()
        try:
            self._process = subprocess.Popen(
                [self._launcher, "batch"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._messages,
            )
        except OSError as error:
            self._messages.close()
            raise ProcessError(
                f"{self._launcher} cannot be started ({error.strerror}); "
                "give the path of Isoblade's launcher"
            ) from error
        assert self._process.stdin and self._process.stdout
        self._input = self._process.stdin
        self._output = self._process.stdout

    def solve(
        self,
        case: StrPath,
        settings: Settings | None = None,
        *,
        include: Sequence[str] = (),
    ) -> Result:
        """The section's temperatures. `include` may list "wall" and "sensitivity"."""
        return self._ask("solve", case, settings, include)

    def check(self, case: StrPath, settings: Settings | None = None) -> Result:
        """The case as it is read, without solving it."""
        return self._ask("check", case, settings)

    def span(self, case: StrPath, settings: Settings | None = None) -> Result:
        """The blade from root to tip."""
        return self._ask("span", case, settings)

    def flow(self, case: StrPath, settings: Settings | None = None) -> Result:
        """The least coolant flow that keeps the blade within its limit."""
        return self._ask("flow", case, settings)

    def close(self) -> None:
        """Ends the process. It may be called again."""
        # A process that has died leaves a broken pipe, with nothing in it to save.
        with contextlib.suppress(OSError):
            self._input.close()
        self._wait()
        self._output.close()
        self._messages.close()

    def __enter__(self) -> Isoblade:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _ask(
        self,
        command: str,
        case: StrPath,
        settings: Settings | None,
        include: Sequence[str] = (),
    ) -> Result:
        with self._lock:
            if self._input.closed:
                raise ProcessError("this client is closed; make a new one")
            self._requests += 1
            request = {
                "id": self._requests,
                "command": command,
                # The process stays in its first folder, and Python may have left it.
                "case": os.fspath(Path(case).absolute()),
                "set": settings,
                "include": include,
            }
            line = json.dumps(request, separators=(",", ":"), default=_plain)
            try:
                answer = self._exchange(line)
            except BaseException:
                # After Ctrl-C, say, the next request would get this one's answer.
                self._process.kill()
                self.close()
                raise
        if "error" in answer:
            problems = answer["error"]["problems"]
            raise RequestError(
                [Problem(p["file"], p["line"], p["message"]) for p in problems]
            )
        result: Result = answer["result"]
        return result

    def _exchange(self, request: str) -> dict[str, Any]:
        """Isoblade reads a whole line before it writes, so neither side can block."""
        try:
            self._input.write(request.encode() + b"\n")
            self._input.flush()
        except OSError as error:
            raise self._died() from error
        line = self._output.readline()
        if not line.endswith(b"\n"):
            raise self._died()
        if not line.startswith(b'{"id":%d,' % self._requests):
            raise ProcessError(
                f"{self._launcher} printed {line[:200]!r}, which is not the answer; "
                "see that no wrapper or option of Java prints to standard output"
            )
        answer: dict[str, Any] = json.loads(line)
        return answer

    def _died(self) -> ProcessError:
        status = self._wait()
        how = f"by signal {-status}" if status < 0 else f"with status {status}"
        size = self._messages.seek(0, os.SEEK_END)
        self._messages.seek(max(0, size - _MESSAGE_BYTES))
        said = self._messages.read().decode(errors="replace").strip()
        return ProcessError(
            f"{self._launcher} ended {how} before it answered"
            + (f", and said:\n{said}" if said else "")
        )

    def _wait(self) -> int:
        try:
            return self._process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._process.kill()
            return self._process.wait()


def _find_launcher() -> str:
    if os.environ.get("ISOBLADE"):
        return os.environ["ISOBLADE"]
    folder = Path(__file__).resolve().parent
    if folder.parent.name == "clients":
        beside = (
            ["bin/isoblade.cmd"] if os.name == "nt" else ["isoblade", "bin/isoblade"]
        )
        for name in beside:
            launcher = folder.parent.parent / name
            if launcher.is_file():
                return os.fspath(launcher)
    found = shutil.which("isoblade")
    if found is None:
        raise ProcessError(
            "Isoblade's launcher is not on the PATH; "
            "give its path to Isoblade(), or in the variable ISOBLADE"
        )
    return found


def _plain(value: object) -> object:
    """What the json module does not know: paths, mappings, and NumPy's values."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(
        f"a {type(value).__name__} cannot be sent to Isoblade; "
        "use text, numbers, lists and dictionaries"
    )
