"""pytket's gates under both of its headers, and its classical expressions."""

from collections.abc import Iterator

from entry import Entry, angles, interleaved, report
from pytket.circuit import Circuit, OpType, if_not_bit, reg_eq, reg_geq, reg_lt
from pytket.qasm.qasm import QASMUnsupportedError, circuit_to_qasm_str

# By their numbers of qubits and of angles.
GATES = {
    (1, 0): "X Y Z H S Sdg T Tdg V Vdg SX SXdg",
    (1, 1): "Rx Ry Rz U1",
    (1, 2): "U2 PhasedX",
    (1, 3): "U3 TK1",
    (2, 0): "CX CY CZ CH CV CVdg CSX CSXdg CS CSdg SWAP ECR ISWAPMax ZZMax",
    (2, 1): "CRx CRy CRz CU1 ISWAP XXPhase YYPhase ZZPhase ESWAP",
    (2, 2): "FSim PhasedISWAP",
    (2, 3): "CU3 TK2",
    (3, 0): "CCX CSWAP BRIDGE",
    (3, 1): "XXPhase3",
}


def classical(value: int) -> Entry:
    """pytket has no simulator for these, so the outcomes are certain and the result is worked out here."""
    circuit = Circuit(5)
    a, b, c = (circuit.add_c_register(name, size) for name, size in (("a", 2), ("b", 3), ("c", 3)))
    for k in range(2):
        if value >> k & 1:
            circuit.X(k)
        circuit.Measure(circuit.qubits[k], a[k])
    circuit.add_c_setreg(5, b)
    circuit.add_clexpr_from_logicexp((a << 1) ^ b, b.to_list())
    circuit.X(2, condition=a[0] ^ a[1])
    circuit.X(3, condition=reg_eq(a + b, 3))
    circuit.X(3, condition=reg_geq(b, 6))
    circuit.X(4, condition=if_not_bit(a[0]))
    circuit.X(4, condition=reg_lt(a, 2))
    for k in range(3):
        circuit.Measure(circuit.qubits[2 + k], c[k])
    mixed = value << 1 ^ 5
    flips = [
        value in (1, 2),
        ((value + mixed) % 8 == 3) ^ (mixed >= 6),
        (value % 2 == 0) ^ (value < 2),
    ]
    bits = [value & 1, value >> 1, *(mixed >> k & 1 for k in range(3)), *flips]
    return {
        "name": f"classical expressions of {value}",
        "format": "hqslib1",
        "source": circuit_to_qasm_str(circuit, header="hqslib1"),
        "firstBits": "".join(str(int(bit)) for bit in bits),
    }


def entries() -> Iterator[Entry]:
    for (qubits, count), names in GATES.items():
        for name in names.split():
            circuit = Circuit(3)
            for qubit in range(3):
                circuit.U3(*angles(3), qubit)
            circuit.add_gate(getattr(OpType, name), angles(count), [2, 0, 1][:qubits])
            state = interleaved(circuit.get_statevector())
            for header in ("qelib1", "hqslib1"):
                try:
                    source = circuit_to_qasm_str(circuit, header=header)
                except QASMUnsupportedError:
                    continue
                yield {"name": name, "format": header, "source": source, "state": state}
    yield from map(classical, range(4))


report(entries)
