import { unknownName } from '@qnscd/circuits/internal';
import { hasAmplitudes } from '@qnscd/datasets';
import { lossGradient, METRICS, metricTensor, type MetricName } from '@qnscd/metrics';
import { InputError } from '@qnscd/simulator';
import { assess, evaluationStates } from '@qnscd/training';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { camelCase, loadConfig } from '../../config/load';
import { problemSchema } from '../../config/problem-schema';
import { listOf, text } from '../../config/values';
import { isFolder } from '../../disk/files';
import { rolesOf } from '../../inputs/data-file';
import { loadParameters } from '../../inputs/parameters';
import { loadProblem, type Problem } from '../../inputs/problem';
import { hamiltonianRows, hamiltonianSize } from '../../output/hamiltonian';
import { assessmentRows } from '../../output/summary';
import { print, rounded, table } from '../../terminal/text';
import { noteOn } from '../../terminal/notes';
import { notePositions, readingOfRun } from '../../runs/roles';
import { problemOfRun } from '../../runs/saved-run';

const schema = problemSchema.extend({
  parameters: z.union([text, z.array(z.number())], {
    error: "expected a JSON array, a .npy vector or a run's folder",
  }),
  metric: listOf(text).default([]),
});

const fixed = (values: readonly number[]): string[] =>
  values.map((value) => value.toFixed(4).padStart(7));

/** Another file is read as the run's own was, so that its columns and classes mean the same. */
async function withOtherData(config: z.infer<typeof schema>): Promise<Problem> {
  const { parameters: run, data = '', qubitOrder } = config;
  if (typeof run !== 'string' || !isFolder(run)) return loadProblem(config);
  if (problemOfRun(run, {}).qubitOrder === 'little' && !qubitOrder)
    noteOn(data, "it is read with --qubit-order big, but the run's data was read with little");
  const reading = { ...config, ...readingOfRun(run) };
  const problem = await loadProblem(reading).catch((error: Error) => {
    if (!error.message.includes('none of the classes')) throw error;
    noteOn(data, "its classes are not the run's, so they are matched with those in sorted order");
    const withOwnClasses = { ...reading, classes: undefined };
    return loadProblem(withOwnClasses);
  });
  notePositions(run, data, rolesOf(problem.dataset));
  return problem;
}

export async function run(folder: string | undefined, given: Flags): Promise<void> {
  if (folder !== undefined && given.parameters !== undefined)
    throw new InputError("give either a run's folder or --parameters, not both");
  const flags = folder === undefined ? given : { ...given, parameters: folder };
  const defaults = problemOfRun(flags.parameters, flags);
  const config = loadConfig(schema, { flags, defaults });
  if (defaults.measurements && !config.data)
    throw new InputError(
      'the run was fitted to recorded shots; name states to judge it on with --data',
    );
  const stray = config.metric.find((name) => !METRICS.includes(name as MetricName));
  if (stray) throw unknownName('metric', stray, METRICS);
  const { model, dataset } = await (flags.data ? withOtherData(config) : loadProblem(config));
  if (!hasAmplitudes(dataset))
    throw new InputError(
      `${config.data}: only a device can make these states, so they have no exact figures`,
    );
  const { circuit } = model;
  const parameters = loadParameters(config.parameters, circuit);
  const ensemble = evaluationStates(dataset, { seed: config.seed, size: config.evaluationSize });
  const point = { model, circuit, ensemble, parameters };
  const assessment = assess(point);
  const gradient = Array.from(lossGradient(point));
  const tensors = (config.metric as MetricName[]).map(
    (metric) => [metric, metricTensor({ ...point, metric })] as const,
  );
  const byKey = Object.fromEntries(tensors.map(([metric, tensor]) => [camelCase(metric), tensor]));
  const size = hamiltonianSize(model);
  print(flags, { ...size, ...assessment, gradient, ...byKey }, () =>
    [
      table([
        ...hamiltonianRows(size),
        ...assessmentRows(assessment),
        ['Gradient norm', rounded(Math.hypot(...gradient))],
      ]),
      `gradient\n${table([fixed(gradient)])}`,
      ...tensors.map(([metric, tensor]) => `${metric}\n${table(tensor.map(fixed))}`),
    ].join('\n\n'),
  );
}
