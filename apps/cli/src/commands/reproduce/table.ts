import { unknownName } from '@qnscd/circuits/internal';
import { PAPER_EXPERIMENTS, type Comparison, type PaperExperiment } from '@qnscd/training';
import { toCsv } from '../../output/csv';
import { count, percent, rounded } from '../../terminal/text';
import { comparisonCsv } from '../../reports/comparison-csv';
import { curvesChart } from '../../reports/curves';
import { failureNotes } from '../../reports/failures';
import type { RunJob } from '../../trials/job';
import { EVALUATION_SIZE, startsNote, type PrepareExperiment } from './experiments';
import type { Part, ReproduceConfig } from './part';

type Result = Comparison & { readonly experiment: PaperExperiment };

const COLUMNS = [
  'experiment',
  'optimizer',
  'learningRate',
  'published',
  'publishedDeviation',
  'median',
  'min',
  'max',
  'publishedOptimum',
  'optimum',
] as const;

function chosen({ experiments: names }: ReproduceConfig): readonly PaperExperiment[] {
  const known = PAPER_EXPERIMENTS.map(({ name }) => name);
  const stray = names?.find((name) => !known.includes(name));
  if (stray) throw unknownName('experiment', stray, known);
  return PAPER_EXPERIMENTS.filter(({ name }) => names?.includes(name) ?? true);
}

const digits = (fraction: number | null | undefined): string =>
  typeof fraction === 'number' ? percent(fraction).slice(0, -1) : 'failed';

function tablePart(results: readonly Result[], config: ReproduceConfig): Part {
  const cells = results.flatMap(({ experiment, rows, optimum }) =>
    rows.map(({ optimizer, learningRate, expectedAccuracy }) => ({
      experiment: experiment.name,
      optimizer,
      learningRate,
      published: experiment.published[optimizer].mean,
      publishedDeviation: experiment.published[optimizer].deviation,
      ...expectedAccuracy,
      publishedOptimum: experiment.publishedOptimum,
      optimum,
    })),
  );
  const lines = results.map(({ experiment, rows, optimum }) => [
    experiment.name,
    ...rows.flatMap(({ optimizer, learningRate, expectedAccuracy: ours }) => [
      digits(experiment.published[optimizer].mean),
      digits(ours?.median) +
        (config.seeds > 1 ? ` (${digits(ours?.min)} to ${digits(ours?.max)})` : '') +
        (config.tune ? ` at ${rounded(learningRate)}` : ''),
    ]),
    digits(experiment.publishedOptimum),
    digits(optimum),
  ]);
  const header = [...results[0].rows.map((row) => row.optimizer), 'Optimum'].flatMap((name) => [
    `${name}, paper`,
    'ours',
  ]);
  const parts = results.map((comparison) => {
    const { name } = comparison.experiment;
    return { title: name, settings: { experiment: name }, comparison };
  });
  const named = results.map((result) => ({ ...result, experiment: result.experiment.name }));
  const seeds = config.seeds > 1 ? `the median and range of ${config.seeds} runs` : 'one run too';
  return {
    section: {
      name: 'table',
      heading: 'Table 1: final accuracy in percent',
      table: [['Experiment', ...header], ...lines],
      notes: [
        `The paper gives one run for each cell. Ours is ${seeds}, exact on ${count(EVALUATION_SIZE)} states.`,
        config.tune
          ? 'Each of our rates is tuned, on other seeds.'
          : "The rate is the paper's, 0.0025.",
        startsNote(config),
        ...results.flatMap((result) =>
          failureNotes(result).map((note) => `${result.experiment.name}, ${note}`),
        ),
      ],
      charts: [
        {
          name: 'curves',
          caption: 'The accuracy against copies in each experiment.',
          spec: curvesChart(parts),
        },
      ],
    },
    data: { cells, comparisons: named },
    csv: { 'table.csv': toCsv(cells, COLUMNS), ...comparisonCsv(parts) },
  };
}

/** Table 1, and the training curves of its experiments. */
export async function table(
  config: ReproduceConfig,
  prepare: PrepareExperiment,
): Promise<(run: RunJob) => Promise<Part>> {
  const experiments = chosen(config);
  const starts = await Promise.all(
    experiments.map((experiment) =>
      prepare(experiment, {
        tune: config.tune,
        choices: Object.keys(experiment.published).map((optimizer) => ({
          optimizer,
          label: optimizer,
          options: optimizer === '2-qnscd' ? { beta: experiment.beta } : undefined,
          learningRate: config.tune ? undefined : experiment.learningRate,
        })),
      }),
    ),
  );
  return async (run) => {
    const results = await Promise.all(starts.map((start) => start(run)));
    return tablePart(
      results.map((result, k) => ({ ...result, experiment: experiments[k] })),
      config,
    );
  };
}
