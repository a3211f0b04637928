"""Operators as PennyLane, Cirq, Qiskit, JSON and pandas print them, each with its own library's matrix."""

import json
import sys
from functools import reduce
from operator import matmul

import cirq
import numpy as np
import pandas as pd
import pennylane as qml
from qiskit.quantum_info import SparseObservable, SparsePauliOp

QUBITS = 3
rng = np.random.default_rng(2)
cases = []


def add(source: str, texts: list[str], matrix: np.ndarray, tolerance: float = 1e-9) -> None:
    entries = np.stack([matrix.real, matrix.imag], -1).tolist()
    cases.extend({"source": source, "text": text, "matrix": entries, "tolerance": tolerance} for text in texts)


def from_pennylane(labels: list[str], weights: np.ndarray) -> None:
    gates = {"I": qml.I, "X": qml.X, "Y": qml.Y, "Z": qml.Z}
    strings = [reduce(matmul, [gates[label[q]](q) for q in rng.permutation(QUBITS)]) for label in labels]
    plain = qml.Hamiltonian(weights, strings)
    nested = (0.5 * qml.sum(*strings[:2])) @ qml.sum(*strings[:2]) - 2 * qml.dot(weights, strings)
    for operator in [plain, plain.simplify(), nested]:
        texts = [str(operator), repr(operator), str(operator.pauli_rep)]
        add("PennyLane", texts, qml.matrix(operator, wire_order=range(QUBITS)))


def from_cirq(labels: list[str], weights: np.ndarray) -> None:
    for qubits in [cirq.LineQubit.range(QUBITS), cirq.GridQubit.rect(1, QUBITS)]:
        strings = [cirq.DensePauliString(label, coefficient=w).on(*qubits) for label, w in zip(labels, weights)]
        operator = cirq.PauliSum.from_pauli_strings(strings)
        add("Cirq", [repr(operator), f"{operator:.12g}"], operator.matrix(qubits))
        add("Cirq", [str(operator)], operator.matrix(qubits), 5e-4 * len(labels))
        add("Cirq", [str(strings[0]), repr(strings[0])], strings[0].matrix(qubits))


def from_qiskit(labels: list[str], weights: np.ndarray) -> None:
    plain = SparseObservable(SparsePauliOp(labels, weights))
    projectors = SparseObservable.from_list([("".join(rng.choice(list("IXZ01+-rl"), QUBITS)), w) for w in weights])
    for operator in [plain, projectors]:
        paulis = SparsePauliOp.from_sparse_observable(operator)
        texts = [str(operator), str(operator.to_sparse_list()), str(paulis.to_sparse_list())]
        add("Qiskit", texts, paulis.to_matrix().reshape([2] * 2 * QUBITS).T.reshape(2**QUBITS, -1).T)


def from_tables(labels: list[str], weights: np.ndarray) -> None:
    frame = pd.DataFrame({"pauli": labels, "coefficient": weights})
    texts = [
        frame.to_csv(),
        frame.to_csv(index=False, sep=";", decimal=","),
        frame.astype({"coefficient": complex}).to_csv(index=False, header=False, sep="\t"),
        frame.to_json(orient="records", double_precision=15),
        frame.to_json(orient="values", double_precision=15),
        json.dumps(frame.to_dict("list"), indent=2),
        str(dict(zip(labels, weights))),
    ]
    add("pandas and JSON", texts, SparsePauliOp(labels, weights).to_matrix())


for _ in range(8):
    drawn = ["XYZ", *sorted({"".join(rng.choice(list("IXYZ"), QUBITS)) for _ in range(12)} - {"XYZ"} | {"III"})]
    scales = 10.0 ** rng.integers(-5, 3, len(drawn))
    scales[0] = 1
    for printer in [from_pennylane, from_cirq, from_qiskit, from_tables]:
        printer(drawn, rng.normal(size=len(drawn)) * scales)
json.dump(cases, sys.stdout)
