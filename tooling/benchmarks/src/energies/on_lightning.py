"""Times Lightning on states that are each measured in several bases."""

import json
import sys
import time
from typing import Any

import pennylane as qp

FIXED = {"h": qp.Hadamard, "sx": qp.SX}


def operations(gates: list[dict[str, Any]]) -> list[Any]:
    def one(gate: dict[str, Any]) -> Any:
        name, wires = gate["name"], gate["wires"]
        if name == "x":
            return qp.CNOT(wires) if len(wires) == 2 else qp.PauliX(wires)
        if name in FIXED:
            return FIXED[name](wires)
        return qp.PauliRot(gate["angle"], name, wires)

    return [one(gate) for gate in gates]


def main() -> None:
    job = json.load(sys.stdin)
    wires = range(job["qubits"])
    device = qp.device("lightning.qubit", wires=job["qubits"])
    states = [
        (operations(state["gates"]), [(operations(g["gates"]), g["shots"]) for g in state["groups"]])
        for state in job["states"]
    ]

    def sample(start: list[Any], groups: list[tuple[list[Any], int]]) -> None:
        measured = [qp.sample(wires=wires)]
        device.execute([qp.tape.QuantumScript(start + basis, measured, shots=n) for basis, n in groups])

    def whole(gates: list[Any], groups: list[tuple[list[Any], int]]) -> None:
        sample(gates, groups)

    def shared(gates: list[Any], groups: list[tuple[list[Any], int]]) -> None:
        state = device.execute(qp.tape.QuantumScript(gates, [qp.state()]))
        sample([qp.StatePrep(state, wires)], groups)

    seconds = {}
    for name, way in {"each circuit whole": whole, "each state simulated once": shared}.items():
        way(states[0][0], states[0][1][:2])
        began = time.process_time()
        for gates, groups in states:
            way(gates, groups)
        seconds[name] = time.process_time() - began
    json.dump(seconds, sys.stdout)


main()
