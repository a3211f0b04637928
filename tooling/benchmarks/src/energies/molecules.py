"""Writes a molecule's Hamiltonian in STO-3G, by PennyLane's own Hartree-Fock solver."""

import json
import sys

import numpy as np
import pennylane as qp


def main() -> None:
    given = json.load(sys.stdin)
    molecule = qp.qchem.Molecule(
        given["atoms"], np.array(given["bohr"], dtype=float), charge=given.get("charge", 0)
    )
    hamiltonian, _ = qp.qchem.molecular_hamiltonian(
        molecule, active_electrons=given["electrons"], active_orbitals=given.get("orbitals")
    )
    lines = [
        f"{float(np.real(weight))!r} [{' '.join(f'{word[q]}{q}' for q in sorted(word))}]"
        for word, weight in hamiltonian.pauli_rep.items()
    ]
    json.dump(" +\n".join(lines), sys.stdout)


main()
