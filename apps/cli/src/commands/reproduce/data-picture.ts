import { forEachState, paperDataset, sampleEnsemble } from '@qnscd/datasets';
import { Random } from '@qnscd/simulator';
import { toCsv } from '../../output/csv';
import { COLOURS } from '../../reports/colours';
import type { Part, ReproduceConfig } from './part';

/** Where a point of amplitudes on |00⟩, |01⟩ and |10⟩ lies on the page. */
const onPage = (a00: number, a01: number, a10: number): { x: number; y: number } => ({
  x: a01 - 0.45 * a00,
  y: a10 - 0.4 * a00,
});

const AXES = [
  { name: '|00>', from: onPage(0, 0, 0), to: onPage(1.3, 0, 0) },
  { name: '|01>', from: onPage(0, -1.22, 0), to: onPage(0, 1.22, 0) },
  { name: '|10>', from: onPage(0, 0, 0), to: onPage(0, 0, 1.15) },
].map(({ name, from, to }) => ({ name, ...to, x2: from.x, y2: from.y }));

/** States of the paper's data on two qubits. They are real, and none has a part on |11⟩. */
export function dataPicture({ seed }: ReproduceConfig): Part {
  const ensemble = sampleEnsemble(paperDataset({ qubits: 2 }), {
    size: 300,
    random: new Random(seed),
  });
  const states: { label: number | string; a00: number; a01: number; a10: number }[] = [];
  forEachState(ensemble, ([a00, , a01, , a10], label) =>
    states.push({ label: ensemble.classes[label], a00, a01, a10 }),
  );
  const points = states.map(({ label, a00, a01, a10 }) => ({
    label: label === 1 ? '+1' : '−1',
    ...onPage(a00, a01, a10),
  }));
  const [x, y] = Object.entries({ x: [-1.4, 1.4], y: [-0.65, 1.35] }).map(([field, domain]) => ({
    field,
    type: 'quantitative' as const,
    axis: null,
    scale: { domain, nice: false },
  }));
  const color = {
    field: 'label',
    title: 'Label',
    legend: { symbolSize: 60 },
    scale: { domain: ['+1', '−1'], range: [COLOURS[0], COLOURS[3]] },
  };
  return {
    section: {
      heading: 'The data on two qubits',
      charts: [
        {
          name: 'data',
          caption: `${states.length} states by their three amplitudes, in an oblique view.`,
          spec: {
            width: 448,
            height: 320,
            data: { values: AXES },
            encoding: { x, y },
            layer: [
              {
                mark: { type: 'rule', color: '#777' },
                encoding: { x2: { field: 'x2' }, y2: { field: 'y2' } },
              },
              {
                mark: { type: 'text', dx: -10, dy: -12, fontSize: 13 },
                encoding: { text: { field: 'name' } },
              },
              { data: { values: points }, mark: { type: 'circle', size: 28 }, encoding: { color } },
            ],
          },
        },
      ],
    },
    data: states,
    csv: { 'data.csv': toCsv(states, ['label', 'a00', 'a01', 'a10']) },
  };
}
