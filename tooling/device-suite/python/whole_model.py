"""Prints the shots of one circuit on the bridge's part of an offline model, and on all of it."""

import json

from qiskit_ibm_runtime import SamplerV2

from on_qiskit import Qiskit, bit_strings
from provider import Program

GATES = "rx(a) q[0];" + "cx q[0], q[1]; barrier q; cx q[1], q[2]; barrier q;" * 12
SOURCE = f'include "stdgates.inc"; input float a; qubit[3] q; bit[3] c; {GATES} c = measure q;'

bridge = Qiskit("fake_manila", "")
pub = bridge.pub(Program(source=SOURCE, inputs=["a"], rows=[[3.14]]))
modes = [bridge.simulator(pub[0]), bridge.backend]
samplers = [SamplerV2(mode=mode, options={"simulator": {"seed_simulator": 1}}) for mode in modes]
print(json.dumps([bit_strings(s.run([pub], shots=500).result()[0].data)[0] for s in samplers]))
