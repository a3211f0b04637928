import { parseQasm } from '@qnscd/circuits/qasm';
import { applyScaling, ensembleFromCircuits, fitScaling, namedEncoding } from '@qnscd/datasets';
import { runPeer } from '@qnscd/peers';
import { expect, test } from 'vitest';

const VALUES = [0.3, 2.9, -1.2, 3.6, 0.8];

/** Qubits and repeats. */
const SHAPES = [[2, 1], [3, 2], [5, 3]]; // prettier-ignore

const peer = runPeer(new URL('peer_encodings.py', import.meta.url), { values: VALUES, zz: SHAPES });

const near = (values) => values.map((value) => expect.closeTo(value, 9));

function amplitudesOf(circuit) {
  const amplitudes = new Float64Array(2 << circuit.qubits);
  ensembleFromCircuits([{ circuit, values: VALUES.slice(0, circuit.qubits) }]).read(0, amplitudes);
  return [...amplitudes];
}

test.each(SHAPES.map((shape, k) => [...shape, peer.zz[k]]))(
  "zz:%i,repeats=%i and Qiskit's exported feature map both make Qiskit's state",
  (qubits, repeats, { qasm, amplitudes }) => {
    const { circuit } = namedEncoding(`zz:${qubits},repeats=${repeats}`);
    expect(amplitudesOf(circuit)).toEqual(near(amplitudes));
    expect(amplitudesOf(parseQasm(qasm))).toEqual(near(amplitudes));
  },
);

test("angles makes the state of PennyLane's AngleEmbedding", () => {
  expect(amplitudesOf(namedEncoding('angles:5').circuit)).toEqual(near(peer.angles));
});

test.each([
  ['scaled', 13],
  ['reduced', 4],
])('rows that the fit has not seen are %s as by scikit-learn', (key, inputs) => {
  const scaling = fitScaling(peer.training, { interval: [0, Math.PI], inputs });
  expect(applyScaling(peer.rest, scaling).rows).toEqual(peer[key].map(near));
});
