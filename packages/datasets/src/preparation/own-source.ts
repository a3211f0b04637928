import { checkInteger, InputError } from '@qnscd/simulator';
import type { ClassName, Dataset } from '../dataset';

/**
 * States that come from the user's own apparatus. A job says only which class to feed in for each
 * shot, and asks for all classes equally often.
 */
export function ownSource(options: { qubits: number; classes: readonly ClassName[] }): Dataset {
  const { qubits, classes } = options;
  checkInteger('number of qubits of a state', qubits, 1, Infinity);
  if (classes.length === 0 || classes.includes('') || new Set(classes).size < classes.length)
    throw new InputError(`expected distinct names of classes, got ${JSON.stringify(classes)}`);
  return {
    qubits,
    classes,
    hasAmplitudes: false,
    drawRecipe: (random) => ({ label: random.integer(classes.length) }),
    draw() {
      throw new InputError(
        'states from your own source cannot be simulated; set option `device` to manual, or to a back end of your own',
      );
    },
  };
}
