import { paperModel } from '@qnscd/circuits';
import { betaThreshold } from '@qnscd/estimators';
import { PAPER_EXPERIMENTS } from '@qnscd/training';
import { toCsv } from '../../output/csv';
import { percent } from '../../terminal/text';
import { comparisonCsv } from '../../reports/comparison-csv';
import { curvesChart } from '../../reports/curves';
import { failureNotes } from '../../reports/failures';
import type { RunJob } from '../../trials/job';
import { startsNote, type PrepareExperiment } from './experiments';
import type { Part, ReproduceConfig } from './part';

/** From just above the threshold of 9/14. The paper's text does not list its own. */
const BETAS = [0.65, 0.7, 1, 2, 5];

/** The thresholds that the paper found by trying every outcome, by the number of parameters. */
const PUBLISHED: Readonly<Record<number, number>> = {
  9: 0.643,
  16: 0.572,
  30: 0.536,
  36: 0.5295,
  48: 0.5218,
};

/** 2-QNSCD on experiment 3q-exp2 at several β, beside the two baselines. */
export async function betaSweep(
  config: ReproduceConfig,
  prepare: PrepareExperiment,
): Promise<(run: RunJob) => Promise<Part>> {
  const [, experiment] = PAPER_EXPERIMENTS;
  const { name, learningRate } = experiment;
  const start = await prepare(experiment, {
    choices: [
      ...BETAS.map((beta) => ({
        optimizer: '2-qnscd',
        label: `2-qnscd, β = ${beta}`,
        options: { beta },
      })),
      ...['2-rqsgd', '6-rqsgd'].map((optimizer) => ({ optimizer, label: optimizer })),
    ].map((choice) => ({ ...choice, learningRate })),
  });
  return async (run) => {
    const comparison = await start(run);
    const lines = comparison.rows.map(({ label, expectedAccuracy: ours }) => [
      label,
      ...[ours?.median, ours?.min, ours?.max].map((value) => percent(value ?? null)),
    ]);
    const csv = comparisonCsv([{ comparison }]);
    return {
      section: {
        name: 'beta-sweep',
        heading: `The β sweep on ${name}`,
        table: [['Optimizer', 'Median accuracy', 'Lowest', 'Highest'], ...lines],
        notes: [startsNote(config), ...failureNotes(comparison)],
        charts: [
          {
            name: 'beta-sweep',
            caption: 'The accuracy against copies at each β.',
            spec: curvesChart([{ comparison }]),
          },
        ],
      },
      data: comparison,
      csv: { 'beta-sweep-runs.csv': csv['runs.csv'], 'beta-sweep-curves.csv': csv['curves.csv'] },
    };
  };
}

export function thresholds(): Part {
  const byCount = new Map(
    PAPER_EXPERIMENTS.map(({ circuit: name, beta }) => {
      const { circuit } = paperModel(name);
      const { parameters } = circuit;
      return [
        parameters,
        { parameters, published: PUBLISHED[parameters], threshold: betaThreshold(circuit), beta },
      ];
    }),
  );
  const rows = [...byCount.values()];
  const lines = rows.map((row) =>
    [row.parameters, row.published, row.threshold.toFixed(6), row.beta].map(String),
  );
  return {
    section: {
      name: 'thresholds',
      heading: 'The thresholds of β',
      table: [['Parameters c', 'Paper', 'c / (2(c − 2))', 'β of the experiments'], ...lines],
    },
    data: rows,
    csv: { 'thresholds.csv': toCsv(rows, ['parameters', 'published', 'threshold', 'beta']) },
  };
}
