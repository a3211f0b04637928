from time import perf_counter

import numpy as np


class Contender:
    """One simulator at one setting. `reset` is not timed, and `run` is."""

    def __init__(self, run, result, reset=lambda: None):
        self.run, self.result, self.reset = run, result, reset

    def time(self, repeats):
        self.reset()
        run = self.run
        start = perf_counter()
        for _ in range(repeats):
            run()
        return perf_counter() - start


def interleaved(amplitudes):
    return np.ascontiguousarray(amplitudes, dtype=complex).view(float).tolist()


def read_gates(task, little_endian=False):
    """Each gate as (name, qubits, angles or [matrix]). The first qubit leads in a matrix's index."""
    gates = []
    for gate in task["gates"]:
        qubits = [task["qubits"] - 1 - q if little_endian else q for q in gate["qubits"]]
        values = gate.get("angles", [])
        if "matrix" in gate:
            matrix = np.array(gate["matrix"], dtype=float).view(complex)
            values = [matrix.reshape(2 ** len(qubits), -1)]
        gates.append((gate["name"], qubits, values))
    return gates
