"""A Hamiltonian as a SciPy sparse matrix that is built beforehand."""

import numpy as np
from qiskit.quantum_info import SparsePauliOp

from contender import Contender


def energy(task):
    qubits = task["qubits"]
    terms = [
        (term["paulis"], [qubits - 1 - q for q in term["qubits"]], term["coefficient"])
        for term in task["hamiltonian"]
    ]
    matrix = SparsePauliOp.from_sparse_list(terms, qubits).to_matrix(sparse=True)
    # Terms that cancel leave rounding errors, which would be most of the entries.
    matrix.data[np.abs(matrix.data) < 1e-14] = 0
    matrix.eliminate_zeros()
    state = np.array(task["state"]).view(complex)
    mean = lambda: [np.vdot(state, matrix @ state).real]
    return {"": lambda: Contender(mean, mean)}
