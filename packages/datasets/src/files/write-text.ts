/* Data files as text, with every number in as many digits as it takes to come back exactly. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../dataset';
import { stridesOf, type NumericArray } from '../numeric-array';
import { MAX_TEXT_BYTES } from '../text/decode';
import { MAX_CONTAINERS, MAX_JSON_LENGTH } from '../text/json';
import { FORMAT_VERSION } from './options';
import { labelKey } from './label-names';
import { MAX_COLUMNS, MAX_ROWS } from './formats/rows';
import type { Tabulated } from './tabulate';

const tooLarge = (): InputError =>
  new InputError(
    'as text, these states would pass the limits for reading them; write .npz, or fewer states',
  );

/** The head and one line for each state, as UTF-8. */
function encodeLines(
  head: string,
  { shape }: NumericArray,
  lineOf: (index: number) => string,
  limit: number,
): Uint8Array {
  if (shape[0] + 2 > MAX_ROWS || 2 * shape[1] >= MAX_COLUMNS) throw tooLarge();
  const parts = [head];
  for (let index = 0, length = head.length; index < shape[0]; index++) {
    parts.push(lineOf(index));
    length += parts[index + 1].length;
    if (length > limit) throw tooLarge();
  }
  const bytes = new TextEncoder().encode(parts.join(''));
  if (bytes.length > limit) throw tooLarge();
  return bytes;
}

const declaration = (classes: readonly ClassName[]): string =>
  JSON.stringify({ formatVersion: FORMAT_VERSION, classes });

function toCell(label: ClassName): string {
  if (typeof label === 'number') return String(label);
  // A spreadsheet would run text that starts like a formula. The apostrophe keeps it text.
  const inert = label.trim().replace(/^(?='*[=+\-@])/, "'");
  return /^[\p{L}\d_']*$/u.test(inert) ? inert : `"${inert.replaceAll('"', '""')}"`;
}

/** With `classes`, a comment above the header declares them. */
export function writeDelimited(
  table: Tabulated,
  delimiter: string,
  classes?: readonly ClassName[],
): Uint8Array {
  const { states, labels, weights } = table;
  if (states.shape.length > 2 || weights) {
    throw new InputError(
      `CSV and TSV hold no ${weights ? 'weights' : 'density matrices'}; write .npz, .json or .jsonl`,
    );
  }
  const distinct = [...new Set(labels)];
  const isFragile = (label: ClassName): boolean => /^\s*$|[\r\0]|(\n[^]*){50}/.test(String(label));
  if (
    distinct.some(isFragile) ||
    new Set((classes ?? []).map(labelKey)).size < (classes ?? []).length
  ) {
    throw new InputError(
      'CSV and TSV would not keep these labels as they are; write .npz, .json or .jsonl',
    );
  }
  const [width] = stridesOf(states);
  const names = Array.from({ length: width }, (_, k) =>
    states.isComplex ? `${k % 2 ? 'im' : 're'}${k >> 1}` : `a${k}`,
  );
  const head = `${classes ? `# ${declaration(classes)}\n` : ''}${[...names, 'label'].join(delimiter)}\n`;
  const lineOf = (index: number): string =>
    `${names.map((_, k) => states.data[index * width + k]).join(delimiter)}${delimiter}${toCell(labels[index])}\n`;
  return encodeLines(head, states, lineOf, MAX_TEXT_BYTES);
}

/** A state as nested lists, with `[re, im]` for a complex number. */
function stateAsJson(states: NumericArray): (index: number) => string {
  const { shape, data, isComplex } = states;
  const strides = stridesOf(states);
  const nested = (at: number, axis: number): string => {
    if (axis === shape.length)
      return isComplex ? `[${data[at]},${data[at + 1]}]` : String(data[at]);
    return `[${Array.from({ length: shape[axis] }, (_, k) => nested(at + k * strides[axis], axis + 1)).join()}]`;
  };
  return (index) => nested(index * strides[0], 1);
}

export function writeJson(
  { states, labels, weights }: Tabulated,
  classes: readonly ClassName[],
): Uint8Array {
  const [size, dimension] = states.shape;
  const isMixed = states.shape.length > 2;
  const lists =
    size * (1 + (isMixed ? dimension : 0)) + (states.isComplex ? states.data.length / 2 : 0);
  if (lists + 5 > MAX_CONTAINERS) throw tooLarge();
  const rest = JSON.stringify({
    formatVersion: FORMAT_VERSION,
    classes,
    labels,
    weights: weights && [...weights],
  });
  const head = `${rest.slice(0, -1)},\n"${isMixed ? 'density_matrices' : 'states'}":[\n`;
  const stateAt = stateAsJson(states);
  return encodeLines(
    head,
    states,
    (index) => `${stateAt(index)}${index < size - 1 ? ',' : '\n]}'}\n`,
    MAX_JSON_LENGTH,
  );
}

/** With `classes`, a first line declares them. */
export function writeJsonLines(
  { states, labels, weights }: Tabulated,
  classes?: readonly ClassName[],
): Uint8Array {
  const key = states.shape.length > 2 ? 'density_matrix' : 'state';
  const stateAt = stateAsJson(states);
  const lineOf = (index: number): string =>
    `${JSON.stringify({ label: labels[index], weight: weights?.[index] }).slice(0, -1)},"${key}":${stateAt(index)}}\n`;
  return encodeLines(classes ? `${declaration(classes)}\n` : '', states, lineOf, MAX_TEXT_BYTES);
}
