import { nameSettings } from '@qnscd/circuits/internal';
import { ownSource, type Dataset } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { numberFromText } from '../../config/values';

/** How `qnscd list` shows it among the data sets. */
export const SOURCE = {
  name: 'source',
  description: 'States from your own apparatus, for a device, as source:3,classes=on/off',
};

/** The user's own source, from a name such as `source:3,classes=on/off`. */
export function loadSource(text: string, ownQubits: number | undefined): Dataset {
  const { qubits = ownQubits, classes = '1/-1' } = nameSettings(text, {
    qubits: 'number',
    classes: 'text',
  });
  if (typeof qubits !== 'number')
    throw new InputError("give the source's number of qubits, as in source:4");
  const names = String(classes)
    .split('/')
    .map((name) => name.trim());
  if (names.length < 2)
    throw new InputError(`${text}: name two or more classes, with slashes: classes=on/off`);
  const numbers = names.map(numberFromText).filter((name) => typeof name === 'number');
  return ownSource({ qubits, classes: numbers.length === names.length ? numbers : names });
}
