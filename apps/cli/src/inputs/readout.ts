/* Whether a model's readout and loss suit its data. */
import { isClassifier, outcomeCount, type Model } from '@qnscd/circuits';
import { isEnsemble, type Dataset } from '@qnscd/datasets';
import { labelsOf } from '@qnscd/datasets/internal';
import { coneQubits } from '@qnscd/optimizers/internal';
import { note } from '../terminal/notes';

/** A readout takes no more measurements than this. */
const MAX_BITS = 10;

/**
 * The name of a readout with one outcome for each class, if the model's own has too few. Where bit
 * strings are left over, the last classes get two each.
 */
export function readoutForClasses(
  model: Model,
  { classes }: Pick<Dataset, 'classes'>,
): string | undefined {
  if (!isClassifier(model) || classes.length <= outcomeCount(model.readout)) return undefined;
  if (model.loss && model.loss[0]?.length !== classes.length) return undefined;
  const bits = Math.ceil(Math.log2(classes.length));
  if (bits > Math.min(model.circuit.qubits, MAX_BITS)) return undefined;
  const singles = 2 * classes.length - 2 ** bits;
  const groups = classes.map((_, k) =>
    (k < singles ? [k] : [2 * k - singles, 2 * k - singles + 1])
      .map((pattern) => pattern.toString(2).padStart(bits, '0'))
      .join(','),
  );
  const name = `groups:${groups.join('/')}`;
  note(`the data has ${classes.length} classes, so the readout is ${name}; see --readout`);
  return name;
}

/** Says so if some qubits, and so perhaps some columns of a table, cannot change the outcome. */
export function noteUnreadQubits(model: Model): void {
  const read = new Set(coneQubits(model));
  const unread = [...Array(model.circuit.qubits).keys()].filter((qubit) => !read.has(qubit));
  if (unread.length === 0) return;
  const which = unread.length > 8 ? `${unread.slice(0, 8).join(', ')}, …` : unread.join(', ');
  note(
    `the readout does not depend on the data's qubit${unread.length > 1 ? 's' : ''} ${which}; a deeper --circuit may read all`,
  );
}

/** Classes count as unequal from this ratio of their sizes on. */
const UNEQUAL = 1.5;

/** A loss table for more classes than this is too long to show. */
const MAX_SHOWN_CLASSES = 6;

/**
 * The loss of one shot gains from leaning towards the largest class, and a majority vote turns that
 * lean into wrong answers. Gives the loss table under which all classes weigh the same.
 */
export function noteUnequalClasses(model: Model, dataset: Dataset): void {
  const { length } = dataset.classes;
  if (!isClassifier(model) || model.loss || !isEnsemble(dataset)) return;
  if (length > MAX_SHOWN_CLASSES || length !== outcomeCount(model.readout)) return;
  const sizes = new Array<number>(length).fill(0);
  for (const label of labelsOf(dataset)) sizes[label]++;
  const weights = sizes.map((size) => Math.round((10 * Math.max(...sizes)) / size) / 10);
  if (sizes.includes(0) || Math.max(...weights) < UNEQUAL) return;
  const table = weights.map((weight, label) => sizes.map((_, k) => (k === label ? 0 : weight)));
  note(
    `the classes differ in size, so a majority vote will favour the largest; --loss '${JSON.stringify(table)}' weighs them equally`,
  );
}
