import type { Counts, Precision } from '@qnscd/simulator';
import { count, print, rounded, table } from '../../terminal/text';
import type { Flags } from '../../config/flags';

const MAX_ROWS = 64;
const CHUNK = 65_536;
/** A probability below this is rounding error, and gets no row. */
const NEGLIGIBLE = { double: 1e-14, single: 1e-11 };

/** The indices of the largest values in ascending order, and how many others are not negligible. */
function largest(
  values: ArrayLike<number>,
  negligible: number,
): { indices: number[]; others: number } {
  let indices: number[] = [];
  let floor = negligible;
  let total = 0;
  const trim = (): void => {
    indices = indices.sort((a, b) => values[b] - values[a]).slice(0, MAX_ROWS);
    if (indices.length === MAX_ROWS) floor = values[indices[MAX_ROWS - 1]];
  };
  for (let k = 0; k < values.length; k++) {
    if (values[k] > negligible) total++;
    if (values[k] > floor && indices.push(k) > 4 * MAX_ROWS) trim();
  }
  trim();
  return { indices: indices.sort((a, b) => a - b), others: total - indices.length };
}

function summary(
  heading: string[],
  values: ArrayLike<number>,
  row: (index: number) => string[],
  negligible = 0,
): string {
  const { indices, others } = largest(values, negligible);
  const rest =
    others > 0 ? `\nand ${count(others)} more, none larger than these; --json lists all` : '';
  return table([heading, ...indices.map(row)]) + rest;
}

/** Resolves to false once the reader has gone. */
const send = (text: string): Promise<boolean> =>
  new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));

export async function printProbabilities(
  flags: Flags,
  {
    qubits,
    usedQubits,
    precision,
  }: { qubits: number; usedQubits?: readonly number[]; precision: Precision },
  probabilities: Float64Array,
): Promise<void> {
  if (!flags.json) {
    const row = (k: number): string[] => [
      k.toString(2).padStart(qubits, '0'),
      rounded(probabilities[k], 6),
    ];
    await send(`${summary(['State', 'Probability'], probabilities, row, NEGLIGIBLE[precision])}\n`);
    return;
  }
  // In pieces, since the largest states need more text than a string can hold.
  const used = usedQubits ? `\n  "usedQubits": [${usedQubits.join(', ')}],` : '';
  await send(`{\n  "qubits": ${qubits},${used}\n  "probabilities": [`);
  for (let k = 0; k < probabilities.length; k += CHUNK) {
    const numbers = probabilities.subarray(k, k + CHUNK).join(', ');
    if (!(await send(k > 0 ? `, ${numbers}` : numbers))) return;
  }
  await send(']\n}\n');
}

export function printCounts(flags: Flags, qubits: number, counts: Counts): void {
  const keys = Object.keys(counts).sort();
  const values = keys.map((key) => counts[key]);
  print(flags, { qubits, counts }, () =>
    summary(['Bits', 'Count'], values, (k) => [keys[k], count(values[k])]),
  );
}
