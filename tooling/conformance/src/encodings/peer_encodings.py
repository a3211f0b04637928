"""States from Qiskit's feature map and PennyLane's embedding, and scalings from scikit-learn."""

import json
import sys

import numpy as np
import pennylane as qml
from qiskit import qasm3
from qiskit.circuit.library import zz_feature_map
from qiskit.quantum_info import Statevector
from sklearn.datasets import load_wine
from sklearn.decomposition import PCA
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import MinMaxScaler, StandardScaler


def interleaved(amplitudes):
    return np.asarray(amplitudes, dtype=complex).view(float).tolist()


def zz(values, repeats):
    circuit = zz_feature_map(len(values), reps=repeats)
    state = Statevector(circuit.assign_parameters(values)).reverse_qargs()
    return {"qasm": qasm3.dumps(circuit), "amplitudes": interleaved(state.data)}


def angles(values):
    wires = range(len(values))

    @qml.qnode(qml.device("default.qubit", wires=wires))
    def state():
        qml.AngleEmbedding(values, wires, rotation="Y")
        return qml.state()

    return interleaved(state())


request = json.load(sys.stdin)
wine = load_wine().data
training, rest = wine[::2], wine[1::2]
reduction = make_pipeline(StandardScaler(), PCA(4), MinMaxScaler((0, np.pi), clip=True))
json.dump(
    {
        "zz": [zz(request["values"][:qubits], repeats) for qubits, repeats in request["zz"]],
        "angles": angles(request["values"]),
        "training": training.tolist(),
        "rest": rest.tolist(),
        "scaled": MinMaxScaler((0, np.pi), clip=True).fit(training).transform(rest).tolist(),
        "reduced": reduction.fit(training).transform(rest).tolist(),
    },
    sys.stdout,
)
