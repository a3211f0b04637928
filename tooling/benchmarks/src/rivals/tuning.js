// Runs one method on one problem, and tunes every method in the same way, on seeds that no table reports.
import { hasRate } from '@qnscd/optimizers/internal';
import { Training } from '@qnscd/training';
import { seedsFrom } from '../copies/runs.js';

export const REPORTED_SEEDS = seedsFrom(0, 11);

const TUNING_SEEDS = seedsFrom(1000, 5);

const start = (problem, settings, seed) =>
  new Training({
    model: problem.model,
    dataset: problem.dataFor(seed).dataset,
    initialParameters: problem.start,
    logEvery: 0,
    seed,
    ...settings,
  });

/** The final error of one run, and its steps. On a device, each step would be a round. */
export function runOnce(problem, settings, seed) {
  const training = start(problem, settings, seed);
  let steps = 0;
  for (; !training.done; steps++) training.advance(training.copies + 1);
  return { error: problem.errorOf(training.parameters, seed), steps };
}

const scaled = (name, factor, least) => (settings, direction) => {
  const value = Math.max(least, Math.round(settings.options[name] * factor ** direction));
  return { ...settings, options: { ...settings.options, [name]: value } };
};

/** Each moves one setting up or down. */
const KNOBS = {
  /** The product Lη of the adaptive methods stays as it is, so that their rate is not held below 2/L. */
  rate({ learningRate, options, ...rest }, direction) {
    const factor = 2 ** direction;
    const bound = options.lipschitz && { lipschitz: options.lipschitz / factor };
    return { ...rest, learningRate: learningRate * factor, options: { ...options, ...bound } };
  },
  /** Scales `2Lη/(2 − Lη)`, and so the shots that they ask for. */
  lipschitz(settings, direction) {
    const product = settings.options.lipschitz * settings.learningRate;
    const odds = (4 ** direction * product) / (2 - product);
    const lipschitz = (2 * odds) / (1 + odds) / settings.learningRate;
    return { ...settings, options: { ...settings.options, lipschitz } };
  },
  minShots: scaled('minShots', 4, 2),
  shots: scaled('shots', 2, 1),
};

/**
 * Moves each setting in turn, up or else down, for as long as the geometric mean of the errors falls.
 * The rate is visited again at the end. A try is cut short once it is twice as bad on two seeds.
 */
export function tune(problem, given) {
  const { learningRate, options } = start(problem, { ...given, copies: 0 }, 0).settings;
  const isRated = hasRate(given.optimizer);
  // In rounds, the shots of a step are set by the size of its round.
  const own = (given.rounds ? [] : ['minShots', 'lipschitz', 'shots']).filter(
    (name) => name in options,
  );
  const names = isRated ? ['rate', ...own, ...(own.length > 0 ? ['rate'] : [])] : own;
  let best = { settings: { ...given, options, ...(isRated && { learningRate }) }, logs: [] };
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const tried = new Set();
  const improves = (settings) => {
    const key = JSON.stringify([settings.learningRate, settings.options], (_, value) =>
      typeof value === 'number' ? value.toPrecision(6) : value,
    );
    if (tried.has(key)) return false;
    tried.add(key);
    const logs = [];
    for (const seed of TUNING_SEEDS) {
      logs.push(Math.log(runOnce(problem, settings, seed).error));
      const lag = (sum(logs) - sum(best.logs.slice(0, logs.length))) / logs.length;
      if (best.logs.length > 0 && logs.length >= 2 && lag > Math.LN2) return false;
    }
    if (best.logs.length > 0 && !(sum(logs) < sum(best.logs))) return false;
    best = { settings, logs };
    return true;
  };
  if (names.length > 0) improves(best.settings);
  for (const name of names) {
    for (const direction of [1, -1]) {
      let moves = 0;
      while (improves(KNOBS[name](best.settings, direction))) moves++;
      if (moves > 0) break;
    }
  }
  return best.settings;
}
