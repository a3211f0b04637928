"""Exports an ansatz, or takes trained values back into Qiskit as the manual says."""

import json
import sys

from qiskit import qasm3
from qiskit.circuit.library import QAOAAnsatz
from qiskit.quantum_info import SparsePauliOp, Statevector

job = json.load(sys.stdin)
cost = SparsePauliOp(["ZZI", "IZZ", "ZIZ"], [1, -0.5, 2])
ansatz = QAOAAnsatz(cost, reps=2)
if not job:
    json.dump([qasm3.dumps(ansatz), qasm3.dumps(ansatz.decompose())], sys.stdout)
else:
    circuits = [
        qasm3.loads(job["source"]).assign_parameters(job["byName"], strict=False),
        ansatz.assign_parameters(job["parameters"]),
    ]
    json.dump([float(Statevector(c).expectation_value(cost).real) for c in circuits], sys.stdout)
