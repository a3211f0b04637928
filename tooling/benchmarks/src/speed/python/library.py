"""Circuits from Qiskit's library and from OpenQASM files, as plain gates that every simulator has."""

import json
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from qiskit import QuantumCircuit, qasm2, transpile
from qiskit.circuit import library
from qiskit.quantum_info import SparsePauliOp

BASIS = ["x", "h", "rx", "ry", "rz", "p", "u", "cx", "cz", "cp", "swap", "rzz", "ccx", "cswap"]


def graph(qubits: int, degree: float) -> np.ndarray:
    """A random graph with this mean degree, as a symmetric matrix."""
    upper = np.triu(np.random.default_rng(1).random((qubits, qubits)) < degree / (qubits - 1), 1)
    return (upper + upper.T).astype(int)


def after_rotations(qubits: int, *parts: Any) -> QuantumCircuit:
    """The parts on an input in which no amplitude is 0."""
    circuit = QuantumCircuit(qubits)
    for qubit in range(qubits):
        circuit.ry(1 + 0.1 * qubit, qubit)
    for part in parts:
        circuit.compose(part, range(part.num_qubits), inplace=True)
    return circuit


def qaoa(qubits: int) -> QuantumCircuit:
    edges = np.argwhere(np.triu(graph(qubits, 3))).tolist()
    cost = SparsePauliOp.from_sparse_list([("ZZ", edge, 1) for edge in edges], qubits)
    return library.qaoa_ansatz(cost, reps=3)


def heisenberg(qubits: int) -> QuantumCircuit:
    terms = [(pair, [q, q + 1], 1) for q in range(qubits - 1) for pair in ("XX", "YY", "ZZ")]
    step = library.PauliEvolutionGate(SparsePauliOp.from_sparse_list(terms, qubits), 0.3)
    return after_rotations(qubits, step, step, step)


def grover(qubits: int) -> QuantumCircuit:
    oracle = QuantumCircuit(qubits)
    oracle.ccz(0, qubits // 2, qubits - 1)
    return after_rotations(qubits, library.grover_operator(oracle))


def phase_estimation(qubits: int) -> QuantumCircuit:
    circuit = QuantumCircuit(qubits)
    circuit.x(qubits - 1)
    gate = library.PhaseGate(0.7)
    for qubit in range(qubits - 1):
        circuit.h(qubit)
        circuit.append(gate.power(2**qubit).control(), [qubit, qubits - 1])
    circuit.append(library.QFTGate(qubits - 1).inverse(), range(qubits - 1))
    return circuit


CIRCUITS: dict[str, Callable[[int], QuantumCircuit]] = {
    "efficient_su2": lambda n: library.efficient_su2(n, reps=3),
    "qaoa_ansatz": qaoa,
    "QFTGate": lambda n: after_rotations(n, library.QFTGate(n)),
    "quantum_volume": lambda n: library.quantum_volume(n, seed=1),
    "FullAdderGate": lambda n: after_rotations(n, library.FullAdderGate(n // 2 - 1)),
    "real_amplitudes": lambda n: library.real_amplitudes(n, reps=2, entanglement="full"),
    "zz_feature_map": library.zz_feature_map,
    "pauli_feature_map": lambda n: library.pauli_feature_map(
        n, paulis=["Z", "YY"], entanglement="linear"
    ),
    "excitation_preserving": lambda n: after_rotations(
        n, library.excitation_preserving(n, entanglement="linear")
    ),
    "pauli_two_design": lambda n: library.pauli_two_design(n, reps=2, seed=1),
    "random_iqp": lambda n: library.random_iqp(n, seed=1),
    "GraphStateGate": lambda n: QuantumCircuit(n).compose(library.GraphStateGate(graph(n, 3))),
    "PauliEvolutionGate": heisenberg,
    "grover_operator": grover,
    "phase estimation": phase_estimation,
    "MultiplierGate": lambda n: after_rotations(n, library.MultiplierGate(n // 4)),
}


def plain_gates(circuit: QuantumCircuit) -> list[dict[str, Any]]:
    values = np.random.default_rng(1).uniform(0, np.pi, circuit.num_parameters)
    plain = transpile(circuit.assign_parameters(values), basis_gates=BASIS, optimization_level=0)
    return [
        {
            "name": step.name,
            "qubits": [plain.find_bit(qubit).index for qubit in step.qubits],
            "angles": [float(angle) for angle in step.params],
        }
        for step in plain.data
        if step.name != "barrier"
    ]


def read(request: dict[str, Any]) -> dict[str, Any]:
    if "path" in request:
        circuit = qasm2.load(request["path"], custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
        circuit.remove_final_measurements()
    else:
        circuit = CIRCUITS[request["name"]](request["qubits"])
    return {"qubits": circuit.num_qubits, "gates": plain_gates(circuit)}


json.dump([read(request) for request in json.load(sys.stdin)], sys.stdout)
