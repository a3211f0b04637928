"""Shots of an OpenQASM 2 program on Qiskit Aer, by each method that suits it."""

from functools import partial

from qiskit import qasm2, transpile
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, pauli_error

from contender import Contender


def noise_model(p):
    error = pauli_error([("I", 1 - p), ("X", p / 3), ("Y", p / 3), ("Z", p / 3)])
    model = NoiseModel()
    model.add_all_qubit_quantum_error(error, ["ry", "rz"])
    model.add_all_qubit_quantum_error(error.tensor(error), ["cx"])
    return model


class Shots(Contender):
    """Transpiling is not timed. The result is how often each bit was 1."""

    def __init__(self, circuit, task, options):
        self.shots = task["shots"]
        model = noise_model(task["noise"]) if "noise" in task else None
        self.simulator = AerSimulator(max_parallel_threads=1, noise_model=model, **options)
        self.circuit = circuit if model else transpile(circuit, self.simulator, optimization_level=0)

    def reset(self):
        pass

    def run(self):
        self.last = self.simulator.run(self.circuit, shots=self.shots).result()

    def result(self):
        counts = self.last.data()["counts"].items()
        return [
            sum(count for key, count in counts if int(key, 16) >> bit & 1) / self.shots
            for bit in range(self.circuit.num_clbits)
        ]


def shots(task):
    circuit = qasm2.loads(task["text"], custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    branching = {"method": "statevector", "shot_branching_enable": True}
    settings = {
        "automatic": {},
        "shot branching": branching,
        "shot branching and sampling": branching | {"shot_branching_sampling_enable": True},
    }
    if "noise" in task and circuit.num_qubits <= 10:
        # Both of these take a density matrix, which leaves state vectors far behind.
        settings = {"automatic": {}, "density matrix": {"method": "density_matrix"}}
    return {name: partial(Shots, circuit, task, options) for name, options in settings.items()}
