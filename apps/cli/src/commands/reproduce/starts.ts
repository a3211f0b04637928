import { paperModel } from '@qnscd/circuits';
import { checkParameters } from '@qnscd/circuits/internal';
import { InputError } from '@qnscd/simulator';
import type { PaperExperiment } from '@qnscd/training';
import { inFile, readJson, type Files } from '../../disk/files';

/**
 * Opens a file of starting angles: `{ "3q-exp1": [...] }`, or the same under `experiments`, with
 * each list under `initialParameters`. Returns the function that looks one up.
 */
export function readStarts(path: string, files: Files): (experiment: PaperExperiment) => number[] {
  const document = Object(readJson(path, files));
  return ({ name, circuit }) => {
    const entry: unknown = Object(document.experiments ?? document)[name];
    const angles: unknown = Array.isArray(entry) ? entry : Object(entry).initialParameters;
    if (!Array.isArray(angles) || !angles.every((angle) => typeof angle === 'number')) {
      throw new InputError(
        `${path}: it has no angles for ${name}; expected { "${name}": [numbers] }, or fewer --experiments`,
      );
    }
    inFile(`${path}: ${name}`, () => checkParameters(paperModel(circuit).circuit, angles));
    return angles;
  };
}
