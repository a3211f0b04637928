"""Qulacs, gate by gate and with each of its circuit optimizers. One call runs a whole circuit."""

from functools import partial

import numpy as np
from qulacs import QuantumCircuit, QuantumState
from qulacs.circuit import QuantumCircuitOptimizer
from qulacs.gate import FREDKIN, TOFFOLI, DenseMatrix

from contender import Contender, interleaved, read_gates

METHODS = {
    "x": "add_X_gate",
    "h": "add_H_gate",
    "rx": "add_RotX_gate",
    "ry": "add_RotY_gate",
    "rz": "add_RotZ_gate",
    "p": "add_U1_gate",
    "u": "add_U3_gate",
    "cx": "add_CNOT_gate",
    "cz": "add_CZ_gate",
    "swap": "add_SWAP_gate",
}


def build(qubits, gates):
    circuit = QuantumCircuit(qubits)
    for name, wires, values in gates:
        if name in METHODS:
            getattr(circuit, METHODS[name])(*wires, *values)
        elif name == "unitary":
            circuit.add_dense_matrix_gate(wires[::-1], values[0])
        elif name == "rzz":
            circuit.add_multi_Pauli_rotation_gate(wires, [3, 3], -values[0])
        elif name == "cp":
            gate = DenseMatrix(wires[1], values[0])
            gate.add_control_qubit(wires[0], 1)
            circuit.add_gate(gate)
        else:
            circuit.add_gate({"ccx": TOFFOLI, "cswap": FREDKIN}[name](*wires))
    return circuit


def circuit(task):
    gates = [
        (name, wires, [np.diag([1, np.exp(1j * values[0])])] if name == "cp" else values)
        for name, wires, values in read_gates(task, little_endian=True)
    ]
    state = QuantumState(task["qubits"])
    optimizer = QuantumCircuitOptimizer()

    def contender(optimize):
        def prepare(built):
            optimize(built)
            return partial(built.update_quantum_state, state)

        plain = build(task["qubits"], gates)
        runs = {
            "building": lambda: prepare(build(task["qubits"], gates))(),
            "compiling": lambda: prepare(plain.copy())(),
        }
        return Contender(
            run=runs.get(task["timed"]) or prepare(plain),
            result=lambda: interleaved([state.get_amplitude(k) for k in task["indices"]]),
            reset=state.set_zero_state,
        )

    settings = {"unfused": lambda _: None, "light": optimizer.optimize_light}
    for size in range(1, 7 if task["qubits"] <= 6 else 5):
        settings[f"block {size}"] = partial(optimizer.optimize, block_size=size)
    return {name: partial(contender, optimize) for name, optimize in settings.items()}
