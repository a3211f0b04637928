/* States as text for people, and as JSON. */
import { qubitsOfDimension } from './complex';
import { InputError, shown } from './errors';
import { bitString } from './sampling';

/** The JSON of more amplitudes than this would near the longest string that JavaScript allows. */
const MOST_STORED = 2 ** 22;

const MOST_TERMS = 16;
const MOST_ROWS = 16;

/** A state as plain data. `values` is what `toInterleaved` gives. */
export interface StoredState {
  readonly formatVersion: 1;
  readonly kind: 'state vector' | 'density matrix';
  readonly qubits: number;
  readonly values: readonly number[];
}

type Values = Float64Array | Float32Array;

export function toStored(kind: StoredState['kind'], qubits: number, values: Values): StoredState {
  if (values.length > 2 * MOST_STORED) {
    throw new InputError(
      `a ${kind} of ${qubits} qubits is too large for JSON; save the bytes of toInterleaved()`,
    );
  }
  return { formatVersion: 1, kind, qubits, values: Array.from(values) };
}

/** The checked numbers of a stored state, and its qubits. */
export function fromStored(
  kind: StoredState['kind'],
  stored: StoredState,
): { qubits: number; values: Float64Array } {
  if (stored?.kind !== kind || !Array.isArray(stored.values)) {
    throw new InputError(
      `fromJSON: expected the parsed JSON of a ${kind}, got ${shown(stored?.kind ?? stored)}`,
    );
  }
  if (stored.formatVersion !== 1) {
    throw new InputError(`fromJSON: expected format version 1, got ${shown(stored.formatVersion)}`);
  }
  const wrong = stored.values.findIndex((value) => !Number.isFinite(value));
  if (wrong >= 0) throw new InputError(`fromJSON: value ${wrong} is no finite number`);
  const entries = stored.values.length / 2;
  const qubits = qubitsOfDimension(kind, kind === 'state vector' ? entries : Math.sqrt(entries));
  return { qubits, values: Float64Array.from(stored.values) };
}

/** Entry `index` to four decimals. */
function entryText(values: Values, index: number): string {
  const [re, im] = [0, 1].map((part) => Number(values[2 * index + part].toFixed(4)));
  return !im ? `${re}` : !re ? `${im}i` : `${re}${im > 0 ? '+' : ''}${im}i`;
}

export function ketText(values: Values, qubits: number): string {
  const terms: string[] = [];
  for (let k = 0; k < values.length / 2 && terms.length <= MOST_TERMS; k++) {
    if (Math.abs(values[2 * k]) < 5e-5 && Math.abs(values[2 * k + 1]) < 5e-5) continue;
    const factor = entryText(values, k).replace(/^.+[+-].+$/, '($&)');
    terms.push(terms.length < MOST_TERMS ? `${factor}|${bitString(k, qubits)}⟩` : '…');
  }
  return terms.join(' + ').replaceAll('+ -', '- ');
}

export function matrixText(values: Values, qubits: number): string {
  const size = 2 ** qubits;
  const indices = [...Array(Math.min(size, MOST_ROWS)).keys()];
  const rows = indices.map((row) =>
    indices.map((column) => entryText(values, row * size + column)),
  );
  const width = Math.max(...rows.flat().map((cell) => cell.length));
  const more = size > MOST_ROWS ? ['…'] : [];
  const lines = rows.map((cells, row) =>
    [`⟨${bitString(row, qubits)}|`, ...cells.map((cell) => cell.padStart(width)), ...more].join(
      '  ',
    ),
  );
  return [...lines, ...more].join('\n');
}
