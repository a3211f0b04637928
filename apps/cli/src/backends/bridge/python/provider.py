"""What the command asks of a provider. Every argument and result is plain JSON."""

from __future__ import annotations

import sys
from importlib.util import find_spec
from typing import Any, Protocol, TypedDict

Json = dict[str, Any]


class Program(TypedDict):
    """One circuit in the provider's OpenQASM, with a list of values for each run of it."""

    source: str
    inputs: list[str]
    rows: list[list[float]]


class Refusal(Exception):
    """Something that the user can mend, such as a wrong name or a missing package."""


class Provider(Protocol):
    def describe(self) -> Json:
        """Whether the device is `paid`, its `limits`, and its `gates` if the command must know."""

    def submit(self, programs: list[Program], shots: int, tag: str, seed: int) -> str:
        """Sends one job with `shots` shots of each row, and returns the provider's id of it."""

    def find(self, tag: str, since: str) -> str | None:
        """The id of the job that was submitted with this tag after that time, if there is one."""

    def collect(self, id: str) -> Json:
        """The job's `status` while it waits, and then its `outcomes`, its `failure`, or both.

        `outcomes[program][row]` lists bit strings, bit 0 first, and is empty if the row failed.
        """


def require(modules: list[str], packages: str) -> None:
    """Refuses to go on without the modules, and gives the line that installs them."""
    for module in modules:
        try:
            if find_spec(module):
                continue
        except ModuleNotFoundError:
            pass
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        raise Refusal(
            f"Python has no module {module}. Install it with `{python} -m pip install --upgrade "
            f"{packages}`, or set QNSCD_PYTHON to the Python of an environment that has it"
        )
