"""Stands in for `qiskit_ibm_runtime`, with a machine of five qubits in a line."""

from types import SimpleNamespace
from typing import Any

import cloud

STATUS = {"queued": "QUEUED", "failed": "ERROR", "cancelled": "CANCELLED"}


class RuntimeJob:
    def __init__(self, number: int) -> None:
        self.number = number

    def job_id(self) -> str:
        return f"job-{self.number}"

    def status(self) -> str:
        return STATUS.get(cloud.fate(self.number) or "", "DONE")

    def error_message(self) -> str:
        return "the fridge is warm"

    def result(self) -> Any:
        assert self.status() == "DONE"
        return [SimpleNamespace(data=data) for data in cloud.result_of(self.number)]


class QiskitRuntimeService:
    def __init__(self) -> None:
        cloud.log_in()

    def backend(self, name: str) -> Any:
        from qiskit.providers.fake_provider import GenericBackendV2

        assert name == "mock_machine"
        backend = GenericBackendV2(5, coupling_map=[[k, k + 1] for k in range(4)], seed=1)
        backend.configuration = lambda: SimpleNamespace(multi_meas_enabled=False)
        return backend

    def job(self, job_id: str) -> RuntimeJob:
        return RuntimeJob(int(job_id.removeprefix("job-")))

    def jobs(self, job_tags: list[str], limit: int) -> list[RuntimeJob]:
        return [RuntimeJob(k + 1) for k, tag in enumerate(cloud.tags()) if tag in job_tags][:limit]


class SamplerV2:
    def __init__(self, mode: Any, options: dict[str, Any]) -> None:
        self.target = mode.target
        [self.tag] = options["environment"]["job_tags"]

    def run(self, pubs: list[Any], shots: int) -> RuntimeJob:
        import numpy as np
        from qiskit.primitives import StatevectorSampler

        for circuit, _ in pubs:
            for step in circuit.data:
                qubits = tuple(circuit.find_bit(qubit).index for qubit in step.qubits)
                assert self.target.instruction_supported(step.name, qubits), "not transpiled"
        result = StatevectorSampler(seed=np.random.default_rng(1)).run(pubs, shots=shots).result()
        total = shots * sum(len(rows) for _, rows in pubs)
        return RuntimeJob(cloud.accept(self.tag, total, [dict(pub.data.items()) for pub in result]))
