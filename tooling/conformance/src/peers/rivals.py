"""Runs PennyLane's and Qiskit's own optimizers with finite shots, and prints where they end."""

import json
import sys
from typing import Any

import numpy as np
import pennylane as qp
from pennylane import numpy as pnp
from qiskit_algorithms.optimizers import NFT

given = json.load(sys.stdin)
np.random.seed(0)
DEVICE = qp.device("default.qubit", wires=1, seed=0)
HAMILTONIAN = qp.Hamiltonian([1.0, 0.5], [qp.Z(0), qp.X(0)])


def circuit(angles: Any) -> Any:
    qp.RY(angles[0], 0)
    qp.RX(angles[1], 0)
    return qp.expval(HAMILTONIAN)


def sampled(angles: Any) -> float:
    """Each term from its own shots: two thirds for Z, as by their weights."""
    z, x = np.cos(angles[0]) * np.cos(angles[1]), np.sin(angles[0])
    means = [2 * np.random.binomial(n, (1 + v) / 2) / n - 1 for n, v in zip(given["shares"], (z, x))]
    return float(means[0] + 0.5 * means[1])


def rotosolve() -> Any:
    optimizer, angles = qp.RotosolveOptimizer(), pnp.array(given["start"], requires_grad=True)
    for _ in range(given["sweeps"]):
        angles = optimizer.step(sampled, angles, nums_frequency={"angles": {(0,): 1, (1,): 1}})
    return angles


def nft() -> Any:
    return NFT(maxiter=2 * given["sweeps"]).minimize(sampled, np.array(given["start"])).x


def rosalin() -> Any:
    """Its first step, and the shots that it then chooses."""
    optimizer = qp.ShotAdaptiveOptimizer(
        given["minShots"], "weighted_random_sampling", stepsize=given["rate"]
    )
    cost = qp.set_shots(qp.QNode(circuit, DEVICE), shots=10)
    angles = optimizer.step(cost, pnp.array(given["start"], requires_grad=True))
    return [*angles, np.log(2 * np.sum(optimizer.s))]


ends = {
    run.__name__: [[float(value) for value in run()] for _ in range(given["runs"])]
    for run in (rotosolve, nft, rosalin)
}
json.dump(ends, sys.stdout)
