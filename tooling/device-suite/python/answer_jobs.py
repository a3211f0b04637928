"""Answers job files with Aer, as a user of `--device manual` would: a path in, a path out."""

import json
import sys
from pathlib import Path

from qiskit import qasm3
from qiskit_aer import AerSimulator

device = AerSimulator()
seed = 0
for line in sys.stdin:
    job = json.loads(Path(line.strip()).read_text())
    outcomes: list[list[list[str]]] = []
    for entry in job["circuits"]:
        circuit = qasm3.loads(entry["qasm"])
        outcomes.append([])
        for row in entry["rows"]:
            seed += 1000
            values = dict(zip(entry["inputs"], row["values"], strict=True))
            bound = circuit.assign_parameters(values)
            run = device.run(bound, shots=row["shots"], memory=True, seed_simulator=seed)
            outcomes[-1].append([bits[::-1] for bits in run.result().get_memory()])
    Path("answer.json").write_text(json.dumps({"id": job["id"], "outcomes": outcomes}))
    print("answer.json", flush=True)
