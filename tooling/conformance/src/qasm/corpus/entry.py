"""What each exporter reports: a file, and what its own tool computes for the circuit."""

import json
import sys
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

Entry = dict[str, Any]

SETTINGS = json.load(sys.stdin)
SHOTS: int = SETTINGS["shots"]
rng = np.random.default_rng(SETTINGS["seed"])


def angles(count: int) -> list[float]:
    return [float(angle) for angle in rng.uniform(-4, 4, count)]


def interleaved(amplitudes: Any) -> list[float]:
    """Amplitudes, with qubit 0 the most significant, as pairs of real numbers."""
    return [float(part) for part in np.array(amplitudes, dtype=complex).ravel().view(float)]


def tally(rows: Iterable[Iterable[Any]]) -> dict[str, int]:
    """Counts of rows of bits, each in order of declaration."""
    counts: dict[str, int] = {}
    for row in rows:
        key = "".join(str(int(bit)) for bit in row)
        counts[key] = counts.get(key, 0) + 1
    return counts


def report(entries: Callable[[], Iterable[Entry]]) -> None:
    json.dump(list(entries()), sys.stdout)
