"""Cirq's gates, random circuits and classical controls, in both versions."""

import warnings
from collections.abc import Iterator

import cirq
import numpy as np
import sympy
from entry import SHOTS, Entry, angles, interleaved, report, tally

warnings.simplefilter("ignore")
QUBITS = cirq.LineQubit.range(3)
A, B, C = QUBITS


def tilt() -> list[cirq.Operation]:
    return [turn(angles(1)[0])(qubit) for turn in (cirq.ry, cirq.rz) for qubit in QUBITS]


def bodies() -> Iterator[tuple[str, cirq.OP_TREE]]:
    powered = "X Y Z H CZ CNOT SWAP ISWAP XX YY ZZ CCZ CCX".split()
    gates = [getattr(cirq, name) ** power for name in powered for power in (1, -0.5, 0.37)]
    gates += [cirq.CSWAP, cirq.FSimGate(0.4, 1.1), cirq.ms(0.3), cirq.givens(0.8), cirq.I]
    gates += [cirq.PhasedXPowGate(phase_exponent=0.2, exponent=0.7), cirq.Y.controlled(2, [0, 1])]
    gates += [cirq.PhasedXZGate(x_exponent=0.1, z_exponent=0.2, axis_phase_exponent=0.3)]
    gates += [cirq.QuantumFourierTransformGate(3)]
    for gate in gates:
        yield str(gate), gate(*[C, A, B][: gate.num_qubits()])
    yield "matrix", cirq.MatrixGate(cirq.testing.random_unitary(4, random_state=1))(C, A)
    for seed in range(4):
        yield f"random {seed}", cirq.testing.random_circuit(QUBITS, 8, 0.9, random_state=seed)


def entries() -> Iterator[Entry]:
    for name, body in bodies():
        circuit = cirq.Circuit(tilt(), body)
        state = interleaved(circuit.final_state_vector(dtype=np.complex128))
        for version in ("2.0", "3.0"):
            source = circuit.to_qasm(precision=15, version=version)
            yield {"name": name, "format": version, "source": source, "state": state}

    start = [tilt(), cirq.measure(A, key="a"), cirq.measure(B, key="b", invert_mask=(True,))]
    equal = cirq.X(C).with_classical_controls(sympy.Eq(sympy.Symbol("a"), 0))
    controls = {
        "2.0": [equal, cirq.H(A).with_classical_controls("b")],
        "3.0": [equal, cirq.H(A).with_classical_controls("a", "b")],
    }
    for version, controlled in controls.items():
        steps = [start, controlled, cirq.reset(B), cirq.measure(*QUBITS, key="c")]
        circuit = cirq.Circuit(steps, strategy=cirq.InsertStrategy.NEW)
        results = cirq.Simulator(seed=1).run(circuit, repetitions=SHOTS // 20).measurements
        counts = tally(np.hstack([results[key] for key in "abc"]))
        source = circuit.to_qasm(version=version)
        yield {"name": "classical controls", "format": version, "source": source, "counts": counts}


report(entries)
