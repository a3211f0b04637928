import { compile, gates, parameter, Random, StateVector } from '@qnscd/simulator';

const state = new StateVector(2);
state.run(compile([gates.ry(0, parameter(0)), gates.cx(0, 1)]), { parameters: [Math.PI] });
const counts = state.counts({ shots: 10, random: new Random(1) });
globalThis.document.querySelector('output').textContent = JSON.stringify(counts);
