"""A provider's side of things, as files in the folder `cloud`, which outlive a process.

`cloud/script.json` says what happens to the job of each number: `queued`, `failed`, `cancelled`,
`short`, or `unanswered` for one that is accepted without a reply. `leak` is for any request.
"""

import json
import pickle
import sys
import time
from pathlib import Path
from typing import Any

FOLDER = Path("cloud")
KEY = "Mock3Key" * 6


def fate(key: object) -> str | None:
    value: str | None = json.loads((FOLDER / "script.json").read_text()).get(str(key))
    return value


def log_in() -> None:
    print(f"debug: signing in with {KEY}")
    print(f"debug: signing in with {KEY}", file=sys.stderr)
    if fate("leak"):
        raise PermissionError(f"the key {KEY} has expired")


def accept(tag: str, shots: int, result: Any) -> int:
    number = len(tags()) + 1
    (FOLDER / f"{number}.pickle").write_bytes(pickle.dumps(result))
    with (FOLDER / "jobs.jsonl").open("a") as jobs:
        print(json.dumps({"tag": tag, "shots": shots}), file=jobs)
    while fate(number) == "unanswered":
        time.sleep(0.1)
    return number


def tags() -> list[str]:
    path = FOLDER / "jobs.jsonl"
    lines = path.read_text().splitlines() if path.exists() else []
    return [json.loads(line)["tag"] for line in lines]


def result_of(number: int) -> Any:
    return pickle.loads((FOLDER / f"{number}.pickle").read_bytes())
