"""Qiskit Aer, without fusion and with fusion into blocks of up to 2 to 5 qubits."""

from functools import partial
from statistics import median

from qiskit import QuantumCircuit
from qiskit_aer import AerSimulator

from contender import Contender, interleaved, read_gates


def build(task, gates):
    built = QuantumCircuit(task["qubits"])
    for name, wires, values in gates:
        if name == "unitary":
            built.unitary(values[0], wires[::-1])
        else:
            getattr(built, name)(*values, *wires)
    return built


def simulate(simulator, built, indices):
    built = built.copy()
    built.save_amplitudes(indices)
    return simulator.run(built, shots=1).result()


def own_seconds(result, with_fusion=False):
    """What Aer reports for the experiment: no Python, no conversion."""
    experiment = result.results[0]
    fusion = experiment.metadata.get("fusion", {}).get("time_taken", 0)
    return experiment.time_taken - (0 if with_fusion else fusion)


class Aer(Contender):
    """Aer allocates a state in each run. The time of that, an empty circuit's, is taken off."""

    def __init__(self, task, fusion):
        self.task = task
        self.gates = read_gates(task, little_endian=True)
        self.built = build(task, self.gates)
        self.simulator = AerSimulator(
            method="statevector",
            precision="double",
            enable_truncation=False,
            max_parallel_threads=task["threads"],
            fusion_enable=fusion > 0,
            fusion_threshold=1,
            fusion_max_qubit=max(fusion, 2),
        )
        self.empty = lambda: own_seconds(simulate(self.simulator, build(task, []), task["indices"]))
        tries = 20 if task["qubits"] <= 16 else 2
        self.allocation = min(self.empty() for _ in range(tries))

    def run(self):
        built = build(self.task, self.gates) if self.task["timed"] == "building" else self.built
        self.last = simulate(self.simulator, built, self.task["indices"])
        return own_seconds(self.last, self.task["timed"] == "compiling") - self.allocation

    def reset(self):
        pass

    def time(self, repeats):
        if self.task["timed"] == "building":
            return super().time(repeats) - repeats * self.allocation
        if self.task["qubits"] <= 8:
            # The gates take less time than the allocation varies by, so the two are timed in pairs.
            return repeats * median(self.run() + self.allocation - self.empty() for _ in range(51))
        return sum(self.run() for _ in range(repeats))

    def result(self):
        return interleaved(self.last.data()["amplitudes"])


def circuit(task):
    names = {0: "unfused"} | {size: f"fusion {size}" for size in range(2, 6)}
    return {name: partial(Aer, task, size) for size, name in names.items()}
