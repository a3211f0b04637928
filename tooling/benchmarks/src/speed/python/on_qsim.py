"""qsim through its C++ module, with fusion into blocks of up to 2 to 5 qubits."""

from functools import partial
from time import perf_counter

import cirq
import qsimcirq
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.quantum_info import Operator

from contender import Contender, interleaved, read_gates

STANDARD = get_standard_gate_name_mapping()


def translate(task, gates):
    """qsim turns each gate into its matrix before it fuses them, so matrices cost it nothing."""
    line = cirq.LineQubit.range(task["qubits"])
    operations = []
    for name, wires, values in gates:
        if name != "unitary":
            values = [Operator(STANDARD[name].base_class(*values)).reverse_qargs().data]
        operations.append(cirq.MatrixGate(values[0]).on(*(line[wire] for wire in wires)))
    translated, _ = qsimcirq.QSimCircuit(cirq.Circuit(operations)).translate_cirq_to_qsim(line)
    return translated


class Qsim(Contender):
    """qsim allocates, clears and reorders a state in each run. The time of that is taken off."""

    def __init__(self, task, translated, empty_seconds, fusion):
        self.indices, self.empty_seconds = task["indices"], empty_seconds
        options = qsimcirq.QSimOptions(fusion, task["threads"], denormals_are_zeros=True)
        self.options = options.as_dict() | {"c": translated, "s": 0}

    def time(self, repeats):
        seconds = 0
        for _ in range(repeats):
            start = perf_counter()
            state = qsimcirq.qsim.qsim_simulate_fullstate(self.options, 0)
            seconds += perf_counter() - start - self.empty_seconds
            self.last = interleaved(state.view("complex64")[self.indices]) if repeats == 1 else None
            del state
        return seconds

    def result(self):
        return self.last


def circuit(task):
    empty = Qsim(task, translate(task, []), 0, 2)
    empty_seconds = min(empty.time(1) for _ in range(20 if task["qubits"] <= 20 else 3))
    make = partial(Qsim, task, translate(task, read_gates(task)), empty_seconds)
    return {f"fusion {size}": partial(make, size) for size in range(2, 6)}
