"""Stands in for `braket.aws`, with a machine that has few gates and tight limits."""

import re
from types import SimpleNamespace
from typing import Any

import cloud

GATES = ["rx", "ry", "rz", "h", "cnot"]
LEAST_SHOTS, MOST_ROWS, LEAST_JOB_SHOTS = 10, 8, 40
STATE = {"queued": "QUEUED", "failed": "FAILED", "short": "FAILED", "cancelled": "CANCELLED"}


class AwsQuantumTask:
    def __init__(self, arn: str, aws_session: Any) -> None:
        self.id = arn
        self.number = int(arn.removeprefix("job-"))

    def state(self) -> str:
        return STATE.get(cloud.fate(self.number) or "", "COMPLETED")

    def metadata(self, use_cached_value: bool) -> dict[str, str]:
        return {"failureReason": "the fridge is warm"} if self.state() == "FAILED" else {}

    def result(self) -> Any:
        from braket.task_result import ProgramSetExecutableFailure

        if cloud.fate(self.number) == "failed":
            raise LookupError("An error occurred (NoSuchKey) when calling the GetObject operation")
        result = cloud.result_of(self.number)
        if cloud.fate(self.number) == "short":
            why = {"failureReason": "an ion was lost", "retryable": True, "category": "DEVICE"}
            result[0].entries[0] = ProgramSetExecutableFailure.parse_obj(
                {"inputsIndex": 0, "failureMetadata": why}
            )
        return result


def search(filters: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Checks the request against the model of Braket's API that botocore ships."""
    from botocore.loaders import Loader
    from botocore.model import ServiceModel
    from botocore.validate import validate_parameters

    api = ServiceModel(Loader().load_service_model("braket", "service-2"))
    validate_parameters({"filters": filters}, api.operation_model("SearchQuantumTasks").input_shape)
    tasks = [
        {"quantumTaskArn": f"job-{k + 1}", "tags": {"qnscd": tag}}
        for k, tag in enumerate(cloud.tags())
    ]
    return [{"quantumTasks": [{"quantumTaskArn": "someone else's"}]}, {"quantumTasks": tasks}]


class AwsDevice:
    def __init__(self, arn: str) -> None:
        cloud.log_in()
        assert arn == "arn:mock"
        self.arn = arn
        sets = SimpleNamespace(
            maximumExecutables=MOST_ROWS, maximumTotalShots=5000, minimumTotalShots=LEAST_JOB_SHOTS
        )
        self.properties = SimpleNamespace(
            service=SimpleNamespace(shotsRange=(LEAST_SHOTS, 5000)),
            paradigm=SimpleNamespace(qubitCount=6),
            action={
                "braket.ir.openqasm.program": SimpleNamespace(supportedOperations=GATES),
                "braket.ir.openqasm.program_set": sets,
            },
        )
        paginators = {"search_quantum_tasks": SimpleNamespace(paginate=search)}
        client = SimpleNamespace(get_paginator=paginators.get)
        self.aws_session = SimpleNamespace(braket_client=client)

    def run(self, program_set: Any, shots: int, tags: dict[str, str]) -> AwsQuantumTask:
        from braket.devices import LocalSimulator

        assert program_set.total_executables <= MOST_ROWS, "too many rows"
        assert program_set.shots_per_executable >= LEAST_SHOTS, "too few shots in a row"
        assert shots >= LEAST_JOB_SHOTS, "too few shots in the job"
        for program in program_set.entries:
            body, _, end = program.source.partition("= measure")
            assert all("= measure" in line for line in end.splitlines()[1:]), "a gate comes late"
            assert set(re.findall(r"^(\w+)\S* q\[", body, re.MULTILINE)) <= set(GATES)
        result: Any = LocalSimulator().run(program_set, shots=shots).result()
        # A machine need not list its qubits in order.
        for entry in (entry for rows in result for entry in rows):
            entry.measured_qubits = entry.measured_qubits[::-1]
            entry.measurements = entry.measurements[:, ::-1]
        return AwsQuantumTask(f"job-{cloud.accept(tags['qnscd'], shots, result)}", None)
