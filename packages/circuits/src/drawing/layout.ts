import { InputError } from '@qnscd/simulator';
import { createCircuit, type Circuit } from '../circuit';
import { figuresOf, type Figure, type Mark } from './figures';

/** Figures that stand above each other. */
export interface Column {
  readonly figures: readonly Figure[];
  readonly width: number;
}

/** The most places of a drawing: qubits times columns. */
const MAX_PLACES = 200_000;

/** Refuses a drawing of at least this many columns, if that is too large. */
export function checkPlaces(qubits: number, columns: number): void {
  if (qubits * columns <= MAX_PLACES) return;
  throw new InputError(
    `the circuit is too large to draw: ${qubits} qubits times ${columns} columns or more ` +
      `is past the limit of ${MAX_PLACES} places; draw a part of it`,
  );
}

/** The number of characters, where a letter and its accents count as one. */
export const lengthOf = (text: string): number => [...text.replace(/\p{M}/gu, '')].length;

/** The first and the last wire of a figure. */
export function spanOf({ marks }: Figure): [number, number] {
  return [marks[0].qubit, marks[marks.length - 1].qubit];
}

/** Each figure takes the first column after everything on the wires it spans and the bits it uses. */
function toColumns(circuit: Circuit): Figure[][] {
  const columns: Figure[][] = [];
  const wires = new Array<number>(circuit.qubits).fill(0);
  const bits = new Map<number, number>();
  for (const figure of figuresOf(circuit)) {
    const [top, bottom] = spanOf(figure);
    const column = figure.bits.reduce(
      (latest, bit) => Math.max(latest, bits.get(bit) ?? 0),
      Math.max(...wires.slice(top, bottom + 1)),
    );
    checkPlaces(circuit.qubits, column + 1);
    (columns[column] ??= []).push(figure);
    wires.fill(column + 1, top, bottom + 1);
    for (const bit of figure.bits) bits.set(bit, column + 1);
  }
  return columns;
}

/** The circuit's columns, folded into rows that fit `width` after a `margin`. No row is left out. */
export function layOut(
  circuit: Circuit,
  options: { width: number; margin: number; widthOf: (mark: Mark) => number },
): Column[][] {
  const { width, margin, widthOf } = options;
  if (!(width > 0))
    throw new InputError(`option \`width\`: expected a positive number, got ${width}`);
  const rows: Column[][] = [[]];
  let used = margin;
  for (const figures of toColumns(createCircuit(circuit))) {
    const own = Math.max(...figures.flatMap(({ marks }) => marks.map(widthOf)));
    if (used + own > width && used > margin) {
      rows.push([]);
      used = margin;
    }
    rows[rows.length - 1].push({ figures, width: own });
    used += own;
  }
  return rows;
}
