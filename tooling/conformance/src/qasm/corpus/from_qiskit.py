"""Qiskit's library, transpiled, scheduled and dynamic circuits."""

import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from entry import SHOTS, Entry, angles, interleaved, report
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, qasm2, qasm3, transpile
from qiskit.circuit import Parameter, library
from qiskit.circuit.classical import expr
from qiskit.circuit.random import random_circuit
from qiskit.converters import circuit_to_dag, dag_to_circuit
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.quantum_info import SparsePauliOp, Statevector
from qiskit.transpiler import CouplingMap
from qiskit_aer import AerSimulator

warnings.simplefilter("ignore")
SIMULATOR = AerSimulator(method="statevector", seed_simulator=1, max_parallel_threads=1)
COST = SparsePauliOp(["ZZI", "IZZ", "ZIZ"], [1, -0.5, 2])


def tilt(circuit: QuantumCircuit) -> QuantumCircuit:
    for qubit in circuit.qubits:
        circuit.u(*np.abs(angles(3)) / 4 + 1, qubit)
    return circuit


def nonlinear() -> QuantumCircuit:
    a, b = Parameter("a"), Parameter("b")
    circuit = tilt(QuantumCircuit(2))
    circuit.rx(a * b + a.sin() / (b**2 + 1), 0)
    circuit.crz((a / 5).arccos() * b.sign() + abs(b).log(), 0, 1)
    circuit.ry((-a).exp() ** 0.5 - b.arctan().tan(), 1)
    return circuit


def timed() -> QuantumCircuit:
    circuit = tilt(QuantumCircuit(2))
    circuit.delay(expr.mul(circuit.add_stretch("gap"), 2), 0)
    circuit.delay(1.5, 1, "us")
    with circuit.box(duration=100, unit="dt"):
        circuit.cx(0, 1)
    return circuit


def static_circuits() -> dict[str, QuantumCircuit]:
    prepared = QuantumCircuit(2)
    prepared.initialize([0.6, 0, 0, -0.8])
    return {
        "zz_feature_map": library.zz_feature_map(3),
        "z_feature_map": library.z_feature_map(3),
        "pauli_feature_map": library.pauli_feature_map(3, paulis=["Y", "XZ", "ZZZ"]),
        "ZZFeatureMap": library.ZZFeatureMap(3),
        "EfficientSU2": library.EfficientSU2(3),
        "TwoLocal": library.TwoLocal(3, ["ry", "rz"], "crx", "circular"),
        "pauli_two_design": library.pauli_two_design(4, seed=1),
        "QAOAAnsatz, decomposed": library.QAOAAnsatz(COST, reps=2).decompose(),
        "feature map and ansatz": library.zz_feature_map(3).compose(library.real_amplitudes(3)),
        "quantum_volume": library.quantum_volume(4, seed=1),
        "grover_operator": tilt(QuantumCircuit(3)).compose(
            library.grover_operator(library.iqp(np.ones((3, 3), dtype=int)))
        ),
        "phase_estimation": tilt(QuantumCircuit(4)).compose(
            library.phase_estimation(3, library.iqp([[1]]))
        ),
        "nonlinear angles": nonlinear(),
        "initialize": prepared,
    }


def files_of(circuit: QuantumCircuit, bound: QuantumCircuit) -> Iterator[Entry]:
    """What the exporters write. Each refuses some circuits, which then have no such file."""
    try:
        yield {"format": "qasm3", "source": qasm3.dumps(circuit)}
    except qasm3.QASM3ExporterError:
        pass
    try:
        yield {"format": "qasm2", "source": qasm2.dumps(bound), "parameters": None}
    except (qasm2.QASM2ExportError, TypeError):
        pass


def with_state(name: str, circuit: QuantumCircuit, plain: Any = None) -> Iterator[Entry]:
    """The state is that of the qubits in use. `plain` is the circuit without its timing."""
    parameters = {p.name: angle for p, angle in zip(circuit.parameters, angles(999), strict=False)}
    bound = circuit.assign_parameters(parameters)
    dag = circuit_to_dag((plain or bound).remove_final_measurements(inplace=False))
    dag.remove_all_ops_named("delay")
    dag.remove_all_ops_named("barrier")
    dag.remove_qubits(*(wire for wire in dag.idle_wires() if wire in dag.qubits))
    state = interleaved(Statevector(dag_to_circuit(dag)).reverse_qargs().data)
    for file in files_of(circuit, bound):
        yield {"name": name, "parameters": parameters, "state": state, **file}


def dynamic(body: Callable[[QuantumCircuit, Any, Any], None]) -> QuantumCircuit:
    first, second = ClassicalRegister(2, "first"), ClassicalRegister(2, "second")
    last = ClassicalRegister(3, "last")
    circuit = tilt(QuantumCircuit(QuantumRegister(3, "r"), first, second, last))
    circuit.measure([0, 1], first)
    tilt(circuit).measure([2, 0], second)
    body(circuit, first, second)
    circuit.measure([0, 1, 2], last)
    return circuit


def conditions(circuit: QuantumCircuit, a: Any, b: Any) -> None:
    """Aer inverts a cast of a register to a truth value, so none is among these."""
    tests = [
        expr.logic_and(a[0], expr.logic_not(b[1])),
        expr.logic_or(expr.equal(a, 2), expr.bit_xor(a[0], b[0])),
        expr.less(a, b),
        expr.not_equal(expr.bit_and(a, expr.bit_not(b)), 0),
        expr.greater_equal(expr.bit_or(a, 1), b),
    ]
    for k, test in enumerate(tests):
        with circuit.if_test(test) as otherwise:
            circuit.rx(2.5, k % 3)
        with otherwise:
            circuit.ry(0.3, k % 3)


def switch(circuit: QuantumCircuit, a: Any, b: Any) -> None:
    for subject in (a, b):
        with circuit.switch(subject) as case:
            with case(0, 3):
                circuit.x(1)
            with case(1):
                circuit.measure(1, a[0])
            with case(case.DEFAULT):
                circuit.h(2)


def loops(circuit: QuantumCircuit, a: Any, _: Any) -> None:
    with circuit.for_loop(range(5, 0, -2)) as k:
        circuit.rx(k / 4, 1)
    with circuit.for_loop([1, 4]) as k:
        circuit.ry(k * 0.3, 2)


def jumps(circuit: QuantumCircuit, a: Any, b: Any) -> None:
    with circuit.for_loop(range(4)):
        circuit.ry(1.2, 0)
        circuit.measure(0, a[0])
        with circuit.if_test((a[0], 1)):
            circuit.break_loop()
        with circuit.if_test((b[0], 1)):
            circuit.continue_loop()
        circuit.rx(0.9, 1)


def until_success(circuit: QuantumCircuit, a: Any, _: Any) -> None:
    with circuit.while_loop(expr.not_equal(a, 3)):
        circuit.reset([0, 1])
        circuit.h([0, 1])
        circuit.measure([0, 1], a)
        circuit.rx(0.7, 2)


def assignments(circuit: QuantumCircuit, a: Any, b: Any) -> None:
    """Aer fails on variables beside these registers, so only registers are assigned to."""
    circuit.store(b, expr.bit_xor(b, a))
    circuit.h(0)
    circuit.measure(0, a[0])
    circuit.store(b[0], expr.logic_not(a[0]))
    with circuit.if_test((b, 2)):
        circuit.x(1)


def with_counts(name: str, circuit: QuantumCircuit) -> Iterator[Entry]:
    result = SIMULATOR.run(circuit, shots=SHOTS).result().get_counts()
    counts = {key.replace(" ", "")[::-1]: count for key, count in result.items()}
    yield {"name": name, "format": "qasm3", "source": qasm3.dumps(circuit), "counts": counts}


def entries() -> Iterator[Entry]:
    for name, circuit in static_circuits().items():
        yield from with_state(name, circuit)
    with_timing = timed()
    plain = QuantumCircuit(2)
    for step in with_timing.data[:2]:
        plain.append(step)
    plain.cx(0, 1)
    yield from with_state("stretch and box", with_timing, plain)

    machine = GenericBackendV2(
        127, ["ecr", "rz", "sx", "x"], coupling_map=CouplingMap.from_line(127), dt=2e-10, seed=1
    )
    options = {"initial_layout": [62, 60, 61, 63], "seed_transpiler": 1, "optimization_level": 1}
    sources = {
        "ansatz": library.efficient_su2(4, reps=1),
        "feature map": library.zz_feature_map(4, reps=1),
        "random circuit": random_circuit(4, 5, measure=True, seed=3),
    }
    for name, circuit in sources.items():
        yield from with_state(f"{name} on 127 qubits", transpile(circuit, machine, **options))
        scheduled = transpile(circuit, machine, scheduling_method="alap", **options)
        yield from with_state(f"{name}, scheduled", scheduled)

    for body in (conditions, switch, loops, jumps, until_success, assignments):
        yield from with_counts(body.__name__, dynamic(body))

    # The exporter reorders the arguments of this ansatz, so the file is the circuit that Qiskit reads.
    source = qasm3.dumps(library.QAOAAnsatz(COST, reps=2))
    for entry in with_state("QAOAAnsatz, as read back", qasm3.loads(source)):
        if entry["format"] == "qasm3":
            yield {**entry, "source": source, "note": "decompose"}


report(entries)
