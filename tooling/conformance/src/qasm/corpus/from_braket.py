"""Every gate and noise channel of Amazon Braket, with modifiers, inputs and result types."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from braket.circuits import Circuit, FreeParameter, Observable
from braket.circuits.serialization import (
    IRType,
    OpenQASMSerializationProperties,
    QubitReferenceType,
)
from braket.devices import LocalSimulator
from entry import Entry, angles, interleaved, report
from scipy.stats import unitary_group

# By their numbers of qubits and of angles.
GATES = {
    (1, 0): "h i x y z s si t ti v vi",
    (1, 1): "rx ry rz phaseshift gpi gpi2",
    (1, 2): "prx",
    (1, 3): "u",
    (2, 0): "cnot swap iswap cv cy cz ecr",
    (2, 1): "pswap xy cphaseshift cphaseshift00 cphaseshift01 cphaseshift10 xx yy zz",
    (2, 3): "ms",
    (3, 0): "ccnot cswap",
}
NOISES = {
    "bit_flip": (1, 0.1),
    "phase_flip": (1, 0.2),
    "depolarizing": (1, 0.3),
    "amplitude_damping": (1, 0.3),
    "phase_damping": (1, 0.4),
    "generalized_amplitude_damping": (1, 0.3, 0.8),
    "pauli_channel": (1, 0.1, 0.2, 0.3),
    "two_qubit_depolarizing": (2, 0, 0.3),
    "two_qubit_dephasing": (2, 0, 0.3),
    "kraus": ([1], [0.6 * np.eye(2), 0.8 * unitary_group.rvs(2, random_state=2)]),
}
# The eigenvalue -1 of these has two roots, and Braket takes whichever its rounding leads to.
AMBIGUOUS = {"h", "ecr", "gpi"}


def tilt(circuit: Circuit) -> Circuit:
    for qubit in range(4):
        circuit.u(qubit, *angles(3))
    return circuit


def entry(name: str, circuit: Circuit, physical: bool = False, **values: float) -> Entry:
    kind = QubitReferenceType.PHYSICAL if physical else QubitReferenceType.VIRTUAL
    source = circuit.to_ir(IRType.OPENQASM, OpenQASMSerializationProperties(kind)).source
    state = interleaved(circuit.make_bound_circuit(values).to_unitary()[:, 0])
    return {"name": name, "format": "3", "source": source, "state": state, "parameters": values}


def entries() -> Iterator[Entry]:
    for (qubits, count), names in GATES.items():
        for name in names.split():
            modifiers: dict[str, dict[str, Any]] = {
                "": {},
                " under a control": {"control": [1], "control_state": "0", "power": -2},
                " to a power": {"power": 0.3},
            }
            if name in AMBIGUOUS:
                del modifiers[" to a power"]
            if name.startswith("c"):
                modifiers[" under a control"] = {"power": -2}
            for label, options in modifiers.items():
                add = getattr(tilt(Circuit()), name)
                yield entry(name + label, add(*[2, 0, 3][:qubits], *angles(count), **options))

    a, b = FreeParameter("alpha"), FreeParameter("beta")
    free = tilt(Circuit()).rx(0, a * b + a**2).xy(1, 2, 2 * a - b / 3).ms(3, 0, a, b, 0.4)
    yield entry("inputs", free, alpha=0.7, beta=-1.3)
    yield entry("adjoint", tilt(Circuit()).pswap(0, 1, 0.3).iswap(1, 2).gpi2(3, 1).adjoint())
    matrix = unitary_group.rvs(4, random_state=1)
    yield entry("unitary", tilt(Circuit()).unitary([3, 1], matrix).gphase(0.3))
    yield entry("verbatim", Circuit().add_verbatim_box(tilt(Circuit()).cz(0, 3)), physical=True)
    results = tilt(Circuit()).probability([0]).expectation(Observable.Z() @ Observable.X(), [1, 2])
    yield entry("result types", results)

    for name, arguments in NOISES.items():
        circuit = tilt(getattr(tilt(Circuit()).cnot(1, 2), name)(*arguments)).probability()
        yield {
            "name": name,
            "format": "3",
            "source": circuit.to_ir(IRType.OPENQASM).source,
            "probabilities": LocalSimulator("braket_dm").run(circuit).result().values[0].tolist(),
        }


report(entries)
