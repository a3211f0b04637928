import type { Comparison, ComparisonRow } from '@qnscd/training';
import type { ComparisonConfig } from '../../config/comparison-schema';
import { failureNotes } from '../../reports/failures';
import { rounded } from '../../terminal/text';
import { settingsText, type FinishedCase } from './cases';

/** Why the rate of a row cannot be taken as the best one, if it cannot. */
function tuningCaveat({ tune }: ComparisonConfig, row: ComparisonRow): string | undefined {
  const { learningRate, ignoresRate, tuning = [] } = row;
  if (ignoresRate && tuning.length === 0) return 'it has no learning rate to tune';
  if (ignoresRate) return 'every rate gave the same runs at this budget, so none is the best';
  if (tuning.length < 2) return undefined;
  if (tuning.every(({ expectedLoss }) => expectedLoss === null))
    return 'most runs failed at every rate, so none is the best';
  if (tune === 'target' && tuning.every(({ copiesToTarget }) => copiesToTarget === null))
    return 'no rate reached the target on most seeds, so the rate is tuned for the loss';
  return [tuning[0], tuning.at(-1)].some((tried) => tried?.learningRate === learningRate)
    ? 'the best rate is at an end of those tried, so a wider --learning-rates may do better'
    : undefined;
}

function tuningNotes(config: ComparisonConfig, { rows }: Comparison): string[] {
  return rows.flatMap((row) => {
    const caveat = config.tune && tuningCaveat(config, row);
    return caveat ? `${row.label}: ${caveat}.` : [];
  });
}

/** Says how far the figures can be off, if they are not exact. */
function samplingNotes({ rows }: Comparison): string[] {
  const errors = rows.flatMap(({ runs }) =>
    runs.flatMap((run) => ('error' in run ? [] : (run.standardError ?? []))),
  );
  if (errors.length === 0) return [];
  const largest = rounded(
    errors.reduce((a, b) => Math.max(a, b)),
    2,
  );
  return [
    `The figures are means over noisy trajectories. A final loss has a standard error of up to ${largest}, and a point of a curve about 5 times that.`,
  ];
}

/** What a reader of the table of results must know. A note that holds for all cases stands once. */
export function resultNotes(cases: readonly FinishedCase[]): string[] {
  const notes = cases.map(({ config, comparison }) => [
    ...failureNotes(comparison),
    ...tuningNotes(config, comparison),
    ...samplingNotes(comparison),
  ]);
  const shared = notes[0].filter((note) => notes.every((own) => own.includes(note)));
  const others = cases.flatMap(({ settings }, k) =>
    notes[k]
      .filter((note) => !shared.includes(note))
      .map((note) => `With ${settingsText(settings)}: ${note}`),
  );
  return [...shared, ...others];
}
