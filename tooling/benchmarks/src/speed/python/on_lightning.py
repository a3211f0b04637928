"""PennyLane Lightning through its C++ bindings, which spares it all of PennyLane's own overhead."""

from functools import partial

import numpy as np
import pennylane as qml
from pennylane_lightning.lightning_qubit._adjoint_jacobian import LightningAdjointJacobian
from pennylane_lightning.lightning_qubit._state_vector import LightningStateVector

from contender import Contender, interleaved, read_gates

GATES = {
    "x": qml.PauliX,
    "h": qml.Hadamard,
    "rx": qml.RX,
    "ry": qml.RY,
    "rz": qml.RZ,
    "p": qml.PhaseShift,
    "cx": qml.CNOT,
    "cz": qml.CZ,
    "cp": qml.ControlledPhaseShift,
    "swap": qml.SWAP,
    "rzz": qml.IsingZZ,
    "ccx": qml.Toffoli,
    "cswap": qml.CSWAP,
    "unitary": qml.QubitUnitary,
}


def operation(name, wires, values):
    return GATES[name](*values, wires=wires)


def lightning_gates(task):
    """Lightning has no kernel for U, and applies its matrix."""
    return [
        ("unitary", wires, [qml.U3.compute_matrix(*values)]) if name == "u" else (name, wires, values)
        for name, wires, values in read_gates(task)
    ]


def fuse(gates):
    """Multiplies each one-qubit gate into the next gate on its qubit, if that is a matrix too.

    Lightning has no fusion. This does what PennyLane's `single_qubit_fusion` does and more, and
    keeps the global phase.
    """
    fused, waiting = [], {}
    matrix_of = lambda gate: gate[2][0] if gate[0] == "unitary" else operation(*gate).matrix()
    for gate in gates:
        name, wires, _ = gate
        earlier = [waiting.pop(wire, None) for wire in wires]
        if any(earlier) and (len(wires) == 1 or name == "unitary"):
            before = [matrix_of(other) if other else np.eye(2) for other in earlier]
            before = np.kron(*before) if len(wires) == 2 else before[0]
            product = np.ascontiguousarray(matrix_of(gate) @ before, dtype=complex)
            gate = ("unitary", wires, [product])
        else:
            fused.extend(filter(None, earlier))
        if len(wires) == 1:
            waiting[wires[0]] = gate
        else:
            fused.append(gate)
    return fused + list(waiting.values())


def runner(state, gates):
    calls = [
        (state.applyMatrix, (values[0], wires, False))
        if name == "unitary"
        else (getattr(state, GATES[name].__name__), (wires, False, values))
        for name, wires, values in gates
    ]

    def run():
        for method, arguments in calls:
            method(*arguments)

    return run


def circuit(task):
    gates = lightning_gates(task)
    vector = LightningStateVector(task["qubits"])

    def contender(rewrite):
        prepare = lambda: runner(vector.state_vector, rewrite(gates))
        return Contender(
            run=(lambda: prepare()()) if task["timed"] == "building" else prepare(),
            result=lambda: interleaved(vector.state[task["indices"]]),
            reset=vector.reset_state,
        )

    return {"unfused": partial(contender, list), "fused": partial(contender, fuse)}


def adjoint(task):
    gates = lightning_gates(task)
    vector = LightningStateVector(task["qubits"])
    forward = runner(vector.state_vector, gates)
    terms = task["hamiltonian"]
    words = [qml.pauli.PauliWord(dict(zip(t["qubits"], t["paulis"]))).operation() for t in terms]
    hamiltonian = qml.Hamiltonian([term["coefficient"] for term in terms], words)
    tape = qml.tape.QuantumScript([operation(*gate) for gate in gates], [qml.expval(hamiltonian)])
    tape.trainable_params = list(range(sum(len(values) for _, _, values in gates)))
    method = LightningAdjointJacobian(vector)
    data = method._process_jacobian_tape(tape)
    arguments = [data[key] for key in ("state_vector", "obs_serialized", "ops_serialized", "tp_shift")]
    gradient = []

    def run():
        vector.reset_state()
        forward()
        gradient[:] = [method._jacobian_lightning(*arguments)]

    return {"": lambda: Contender(run, lambda: np.ravel(gradient[0]).tolist())}
