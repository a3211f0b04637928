"""Qiskit Runtime's SamplerV2, on an IBM machine, on an offline model of one, or on Aer."""

from __future__ import annotations

import random
from difflib import get_close_matches
from typing import Any

from provider import Json, Program, Refusal, require
from qiskit_models import simulator_of

# IBM's limit on the rows of a job times their shots.
MAX_EXECUTIONS = 10_000_000

# Our own limit, which keeps the upload of a job's values to some tens of megabytes.
MAX_ROWS = 100_000

IDLE_INPUT = "qnscd_idle"


def offline_backend(name: str) -> Any:
    if name in ("aer", "aer_simulator"):
        from qiskit_aer import AerSimulator

        return AerSimulator()
    from qiskit_ibm_runtime.fake_provider import FakeProviderForBackendV2

    models = {model.name: model for model in FakeProviderForBackendV2().backends()}
    if name in models:
        return models[name]
    [nearest] = get_close_matches(name.lower(), ["aer", *models], n=1, cutoff=0)
    raise Refusal(f"Qiskit has no offline back end of that name; did you mean qiskit:{nearest}?")


def with_idle_input(circuit: Any) -> Any:
    """The sampler runs a circuit without parameters once, however many rows it is given."""
    from qiskit.circuit import Parameter

    start = circuit.copy_empty_like()
    start.rz(Parameter(IDLE_INPUT), circuit.data[-1].qubits[0])
    return start.compose(circuit)


def bit_strings(data: Any) -> list[list[str]]:
    """Each row's shots. Qiskit writes the last bit of a register first."""
    registers = [data[name] for name in sorted(data, key=lambda name: (len(name), name))]
    shots = registers[0].num_shots
    columns = [[bits[::-1] for bits in register.get_bitstrings()] for register in registers]
    strings = ["".join(parts) for parts in zip(*columns, strict=True)]
    return [strings[start : start + shots] for start in range(0, len(strings), shots)]


class Qiskit:
    def __init__(self, name: str, packages: str) -> None:
        require(["qiskit_ibm_runtime", "qiskit", "qiskit_qasm3_import"], packages)
        from qiskit.transpiler import generate_preset_pass_manager

        self.service: Any = None
        if name.lower().startswith(("aer", "fake")):
            require(["qiskit_aer"], packages)
            self.backend = offline_backend(name)
        else:
            from qiskit_ibm_runtime import QiskitRuntimeService

            self.service = QiskitRuntimeService()
            self.backend = self.service.backend(name)
        self.passes = generate_preset_pass_manager(
            backend=self.backend, optimization_level=2, seed_transpiler=0
        )
        self.transpiled: dict[str, Any] = {}
        self.simulators: dict[frozenset[int], Any] = {}
        self.offline_jobs: list[Any] = []

    def describe(self) -> Json:
        measures_twice = getattr(self.backend.configuration(), "multi_meas_enabled", True)
        return {
            "paid": self.service is not None,
            "limits": {
                "qubits": self.backend.num_qubits,
                "rows": MAX_ROWS,
                "shots": MAX_EXECUTIONS,
                "midCircuitMeasurement": bool(measures_twice),
            },
        }

    def transpile(self, source: str) -> Any:
        from qiskit import qasm3

        if source not in self.transpiled:
            circuit = self.passes.run(qasm3.loads(source))
            self.transpiled[source] = circuit if circuit.parameters else with_idle_input(circuit)
        return self.transpiled[source]

    def size(self, source: str) -> Json:
        circuit = self.transpile(source)
        return {"depth": circuit.depth(), "twoQubitGates": circuit.num_nonlocal_gates()}

    def pub(self, program: Program) -> Any:
        """Values go by name: Qiskit sorts parameters, and drops those that change no outcome."""
        import numpy as np

        circuit = self.transpile(program["source"])
        names = [*program["inputs"], IDLE_INPUT]
        columns = [names.index(parameter.name) for parameter in circuit.parameters]
        return circuit, np.array([[*row, 0.0] for row in program["rows"]])[:, columns]

    def simulator(self, circuit: Any) -> Any:
        if not self.backend.name.startswith("fake"):
            return self.backend
        qubits = frozenset(circuit.find_bit(q).index for step in circuit.data for q in step.qubits)
        if qubits not in self.simulators:
            self.simulators[qubits] = simulator_of(self.backend, qubits)
        return self.simulators[qubits]

    def submit(self, programs: list[Program], shots: int, tag: str, seed: int) -> str:
        from qiskit_ibm_runtime import SamplerV2

        if self.service:
            sampler = SamplerV2(mode=self.backend, options={"environment": {"job_tags": [tag]}})
            return str(sampler.run(list(map(self.pub, programs)), shots=shots).job_id())
        # Offline, the circuits of one job would all draw the same random numbers from its seed.
        seeds = random.Random(seed)
        self.offline_jobs = []
        for program in programs:
            options = {"simulator": {"seed_simulator": seeds.randrange(1, 2**31)}}
            circuit, rows = self.pub(program)
            sampler = SamplerV2(mode=self.simulator(circuit), options=options)
            self.offline_jobs.append(sampler.run([(circuit, rows)], shots=shots))
            self.offline_jobs[-1].result()
        return tag

    def find(self, tag: str, since: str) -> str | None:
        jobs = self.service.jobs(job_tags=[tag], limit=1)
        return str(jobs[0].job_id()) if jobs else None

    def collect(self, id: str) -> Json:
        jobs = self.offline_jobs
        if self.service:
            job = self.service.job(id)
            status = job.status()
            if status == "CANCELLED":
                return {"failure": "it was cancelled"}
            if status == "ERROR":
                return {"failure": job.error_message() or "IBM gives no reason"}
            if status != "DONE":
                return {"status": status}
            jobs = [job]
        return {"outcomes": [bit_strings(pub.data) for job in jobs for pub in job.result()]}
