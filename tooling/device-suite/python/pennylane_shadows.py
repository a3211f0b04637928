"""Saves PennyLane's classical shadows of six states, and their amplitudes, in this folder."""

from typing import Any

import numpy as np
import pennylane as qml

# The classes differ in the sign of ⟨Y⟩ on qubit 0, and no two qubits are alike.
ANGLES = [1.2, 1.5, 1.8, -1.2, -1.5, -1.8]
LABELS = ["plus"] * 3 + ["minus"] * 3


def output(angle: float, shots: int | None, seed: int) -> Any:
    def circuit() -> Any:
        qml.RX(angle, 0)
        qml.RY(0.5, 1)
        qml.CNOT([1, 2])
        qml.RY(2.4, 2)
        return qml.classical_shadow(wires=range(3), seed=seed) if shots else qml.state()

    return qml.QNode(circuit, qml.device("default.qubit", wires=3, seed=seed), shots=shots)()


shadows = np.array([output(angle, 600, seed) for seed, angle in enumerate(ANGLES, 1)])
np.save("shadows.npy", shadows)
np.save("labels.npy", LABELS)
np.savez("by-state.npz", bits=shadows[:, 0], recipes=shadows[:, 1], labels=LABELS)
bits, recipes = np.concatenate(shadows, axis=1)
np.savez_compressed(
    "by-shot.npz", bits=np.asfortranarray(bits), recipes=recipes, labels=np.repeat(LABELS, 600)
)
np.savez("states.npz", states=[output(angle, None, 0) for angle in ANGLES], labels=LABELS)
