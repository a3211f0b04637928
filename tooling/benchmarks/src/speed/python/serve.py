"""Answers each line of standard input, a JSON request, with one line of JSON."""

import json
import sys
from importlib import import_module

# For each kind of task and each peer, the function that returns the peer's settings.
PEERS = {
    "circuit": {
        "Qulacs": "on_qulacs.circuit",
        "Lightning": "on_lightning.circuit",
        "Aer": "on_aer.circuit",
    },
    "single": {"qsim": "on_qsim.circuit"},
    "energy": {"SciPy": "on_scipy.energy"},
    "adjoint": {"Lightning": "on_lightning.adjoint"},
    "shots": {"Aer": "shots_on_aer.shots"},
    "training": {
        "Qulacs": "qnscd_on_qulacs.training",
        "PennyLane": "qnscd_on_pennylane.training",
        "PennyLane QNode": "qnscd_on_pennylane.training_through_qnode",
    },
}

contenders = []


def prepare(kind, task):
    contenders.clear()
    names = []
    for name, path in PEERS[kind].items():
        module, function = path.split(".")
        for setting, make in getattr(import_module(module), function)(task).items():
            if "only" not in task or [name, setting] in task["only"]:
                names.append([name, setting])
                contenders.append(make())
    return names


REQUESTS = {
    "prepare": prepare,
    "time": lambda index, repeats: contenders[index].time(repeats),
    "result": lambda index: contenders[index].result(),
}

for line in sys.stdin:
    request, *arguments = json.loads(line)
    print(json.dumps(REQUESTS[request](*arguments)), flush=True)
