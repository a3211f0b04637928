"""Simulators for Qiskit's offline models of IBM machines."""

from __future__ import annotations

from typing import Any


def simulator_of(model: Any, qubits: frozenset[int]) -> Any:
    """The model with its noise on these qubits alone.

    Given the whole model, the sampler would derive the noise of all its qubits for every circuit,
    which takes some 20 seconds at 156 qubits.
    """
    from qiskit.providers import BackendV2, Options
    from qiskit.transpiler import Target
    from qiskit_aer import AerSimulator

    class Described(BackendV2):  # type: ignore[misc]
        """A target in the form that Aer derives noise from."""

        max_circuits = None

        def __init__(self, target: Any) -> None:
            super().__init__(name="part")
            self._target = target

        @property
        def target(self) -> Any:
            return self._target

        @classmethod
        def _default_options(cls) -> Any:
            return Options()

        def run(self, run_input: Any, **options: Any) -> Any:
            return AerSimulator.from_backend(self).run(run_input, **options)

    whole = model.target
    part = Target(num_qubits=whole.num_qubits, dt=whole.dt, qubit_properties=whole.qubit_properties)
    for name, places in whole.items():
        operation = whole.operation_from_name(name)
        if None in places:
            part.add_instruction(operation, name=name)
        elif own := {place: kept for place, kept in places.items() if qubits.issuperset(place)}:
            part.add_instruction(operation, own, name=name)
    return AerSimulator.from_backend(Described(part))
