"""Amazon Braket's program sets, on one of its devices or on its local simulator."""

from __future__ import annotations

from enum import EnumMeta
from typing import Any

from provider import Json, Program, Refusal, require

PROGRAMS = "braket.ir.openqasm.program"
PROGRAM_SETS = "braket.ir.openqasm.program_set"
TAG_KEY = "qnscd"


def arn_of(name: str) -> str:
    """A short name is looked up in the SDK's own list, so that a slip never reaches Amazon."""
    if name.startswith("arn:"):
        return name
    from braket.devices import Devices

    makers: list[Any] = [maker for maker in vars(Devices).values() if isinstance(maker, EnumMeta)]
    arns = {device.name: str(device.value) for maker in makers for device in maker}
    for short, arn in arns.items():
        if name.lower() in (short.lower(), arn.split("/")[-1].lower()):
            return arn
    names = ", ".join(["local", *(short for short in arns if not short.startswith("_"))])
    raise Refusal(f"Braket has no device of that name; give an ARN, or one of {names}")


def bit_strings(entry: Any) -> list[str]:
    """One row's shots, qubit 0 first, in whatever order the device lists its qubits."""
    if not hasattr(entry, "measurements"):
        return []
    columns = sorted(range(len(entry.measured_qubits)), key=entry.measured_qubits.__getitem__)
    return ["".join(map(str, shot)) for shot in entry.measurements[:, columns].tolist()]


class Braket:
    def __init__(self, name: str, packages: str) -> None:
        require(["braket.program_sets"], packages)
        self.paid = name.lower() != "local"
        self.local_task: Any = None
        self.device: Any
        if self.paid:
            arn = arn_of(name)
            from braket.aws import AwsDevice

            self.device = AwsDevice(arn)
        else:
            from braket.devices import LocalSimulator

            self.device = LocalSimulator()

    def describe(self) -> Json:
        properties = self.device.properties
        if PROGRAM_SETS not in getattr(properties, "action", {}):
            raise Refusal("it takes no program sets, and each row would be a task with its own fee")
        sets = properties.action[PROGRAM_SETS]
        least, most = properties.service.shotsRange
        return {
            "paid": self.paid,
            "gates": [gate.lower() for gate in properties.action[PROGRAMS].supportedOperations],
            "limits": {
                "qubits": properties.paradigm.qubitCount,
                "rows": sets.maximumExecutables,
                "shots": min(most, sets.maximumTotalShots),
                "leastShots": max(1, least),
                "leastJobShots": getattr(sets, "minimumTotalShots", None) or 1,
                "midCircuitMeasurement": False,
            },
        }

    def submit(self, programs: list[Program], shots: int, tag: str, seed: int) -> str:
        from braket.ir.openqasm import Program as OpenQasm
        from braket.program_sets import ProgramSet

        entries: list[Any] = []
        for program in programs:
            columns = map(list, zip(*program["rows"], strict=True))
            inputs = dict(zip(program["inputs"], columns, strict=True))
            entries.append(OpenQasm(source=program["source"], inputs=inputs))
        program_set = ProgramSet(entries, shots)
        if self.paid:
            task = self.device.run(program_set, shots=program_set.total_shots, tags={TAG_KEY: tag})
            return str(task.id)
        self.local_task = self.device.run(program_set, shots=program_set.total_shots)
        return tag

    def find(self, tag: str, since: str) -> str | None:
        filters = [
            {"name": "deviceArn", "operator": "EQUAL", "values": [self.device.arn]},
            {"name": "createdAt", "operator": "GT", "values": [since]},
        ]
        search = self.device.aws_session.braket_client.get_paginator("search_quantum_tasks")
        for page in search.paginate(filters=filters):
            for task in page["quantumTasks"]:
                if task.get("tags", {}).get(TAG_KEY) == tag:
                    return str(task["quantumTaskArn"])
        return None

    def collect(self, id: str) -> Json:
        if not self.paid:
            return {"outcomes": [list(map(bit_strings, rows)) for rows in self.local_task.result()]}
        from braket.aws import AwsQuantumTask

        task: Any = AwsQuantumTask(id, self.device.aws_session)
        status = task.state()
        if status == "CANCELLED":
            return {"failure": "it was cancelled"}
        if status not in ("COMPLETED", "FAILED"):
            return {"status": status}
        reason = task.metadata(use_cached_value=True).get("failureReason")
        try:
            # A program set that failed still has the rows that ran, if any did.
            result = task.result() or []
        except Exception as error:
            if status == "FAILED" and "NoSuchKey" in f"{type(error).__name__} {error}":
                return {"failure": reason or "Braket gives no reason"}
            raise
        failures = [row for rows in result for row in rows if hasattr(row, "failureMetadata")]
        return {
            "outcomes": [list(map(bit_strings, rows)) for rows in result],
            "failure": failures[0].failureMetadata.failureReason if failures else reason,
        }
