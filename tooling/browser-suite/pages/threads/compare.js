import { compile, gates, Random, StateVector } from '@qnscd/simulator';

const QUBITS = 18;

/** Helpers end when their states are collected, and the test counts them afterwards. */
const alive = [];

/** Runs one circuit with two threads asked for and with one, in each precision. */
export async function compare() {
  const random = new Random(1);
  const layer = () =>
    Array.from({ length: QUBITS }, (_, q) => [
      gates.u(q, random.normal(), random.normal(), random.normal()),
      gates.cx(q, (q + 5) % QUBITS),
    ]);
  const program = compile([layer(), layer(), layer()]);
  const results = [];
  for (const precision of ['double', 'single']) {
    const [two, one] = [2, 1].map((threads) => new StateVector(QUBITS, { precision, threads }));
    alive.push(two);
    for (let round = 0; round < 8; round++) {
      for (const state of [two, one]) state.run(program);
      // The first round does not wait for the helper, and the later ones give it time to start.
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const expected = one.toInterleaved();
    const isSame = two.toInterleaved().every((value, k) => value === expected[k]);
    results.push({ threads: two.threads, isSame, norm: Number(two.overlap(two).re.toFixed(3)) });
  }
  return results;
}
