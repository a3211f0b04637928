/* Recorded shots as a table: `bases,bits,label`, with a `count` if a row stands for several. */
import { InputError } from '@qnscd/simulator';
import { indexLabels } from '../../labels';
import type { RecordedShots, Shot } from '../../recorded-shots';
import { listed, quoted } from '../../text/quote';
import type { Table } from '../formats/source';
import { findKey } from '../names';
import type { Reading } from '../options';
import { at } from '../place';
import { readTable } from '../plain-table';
import { checkShotCount } from './limit';

const NAMES = {
  bases: ['bases', 'basis', 'paulis', 'pauli', 'recipes', 'recipe'],
  bits: ['bits', 'bitstring', 'bitstrings', 'outcome', 'outcomes'],
  count: ['count', 'counts', 'shots', 'frequency'],
};

/** A spreadsheet keeps this many digits of a number, and turns the rest into zeros. */
const SPREADSHEET_DIGITS = 15;

const AS_TEXT = 'save the column as text';

/** Without the marks that keep a spreadsheet or Python from taking the string for a decimal number. */
const bare = (cell: string): string => cell.replace(/^(0b|=)|['"\s]/g, '').replace(/[.,]0+$/, '');

/** How to read the table: by the names in its header, or by place if it has none. */
function columnsOf({ names, sample }: Table): Partial<Reading> & { columns: string[] } {
  const [bases, bits, count] = Object.values(NAMES).map((own) => findKey(names, own));
  if (bases && bits) return { columns: [bases, bits, ...(count ? [count] : [])] };
  const first = names.some(Boolean) ? names : (sample[0]?.cells ?? []);
  if (first.length <= 3 && /^[XYZ]+$/i.test(first[0]) && /^[01]+$/.test(bare(first[1] ?? '')))
    return { columns: ['1', '2'], header: false, ...(first.length === 3 && { labelColumn: '3' }) };
  throw new InputError(
    `expected the columns bases, bits and label, as in XZY,010,+1, but it begins with ${listed(first)}`,
  );
}

/** A column that went through numbers has lost all its leading zeros, and those can be put back. */
function restoreZeros(bits: string, qubits: number, hasKeptZeros: boolean): string {
  if (bits.length === qubits) return bits;
  const fault = `the bits ${quoted(bits)} do not fit ${qubits} bases`;
  if (bits.length > qubits) throw new InputError(fault);
  if (hasKeptZeros) {
    throw new InputError(
      `${fault}. Leading zeros stand elsewhere in the column, so this row may be cut short; write all ${qubits} bits`,
    );
  }
  if (qubits > SPREADSHEET_DIGITS)
    throw new InputError(`${fault}, and a spreadsheet also rounds so long a number; ${AS_TEXT}`);
  return bits.padStart(qubits, '0');
}

function checkCells(bases: string, bits: string, count: string, qubits: number): void {
  if (!/^[XYZ]+$/.test(bases))
    throw new InputError(`expected X, Y or Z for each qubit as the bases, got ${quoted(bases)}`);
  if (bases.length !== qubits)
    throw new InputError(
      `the bases ${quoted(bases)} are not ${qubits}, as those of the first row are`,
    );
  if (/^[\d.,]+e\+?\d+$/i.test(bits))
    throw new InputError(`a spreadsheet has rounded the bits to ${quoted(bits)}; ${AS_TEXT}`);
  if (!/^[01]+$/.test(bits))
    throw new InputError(`expected 0 or 1 for each qubit as the bits, got ${quoted(bits)}`);
  if (!/^\d+$/.test(count))
    throw new InputError(`expected a whole number as the count, got ${quoted(count)}`);
}

export function shotsOfTable(bytes: Uint8Array, source: Table, reading: Reading): RecordedShots {
  const { name, notes } = reading;
  const chosen = reading.columns ? {} : at(name, () => columnsOf(source));
  const table = readTable(bytes, { ...reading, ...chosen, keepText: true });
  const { cells, labels, placeOf } = table;
  notes.push(...table.notes);
  return at(name, () => {
    if (!labels)
      throw new InputError(
        'it has no column "label"; name the labels with option `labelColumn` or option `labels`',
      );
    const { classes, indices } = indexLabels(cells.length, {
      labels,
      classes: table.classes,
      placeOf,
    });
    const rows = cells.map(([bases, bits = '', count = '1']) => ({
      bases: bare(bases).toUpperCase(),
      bits: bare(bits),
      count: count.replace(/\.0$/, ''),
    }));
    const qubits = rows[0].bases.length;
    const hasKeptZeros = rows.some(({ bits }) => /^0./.test(bits));
    const shots: Shot[] = [];
    rows.forEach(({ bases, bits, count }, k) =>
      at(placeOf(k), () => {
        checkCells(bases, bits, count, qubits);
        checkShotCount(shots.length + Number(count));
        const shot = { bases, bits: restoreZeros(bits, qubits, hasKeptZeros), label: indices[k] };
        for (let copy = 0; copy < Number(count); copy++) shots.push(shot);
      }),
    );
    const short = rows.filter(({ bits }) => bits.length < qubits).length;
    if (short > 0)
      notes.push(
        `${short} bit strings are short, as a spreadsheet leaves them, and get their leading zeros back`,
      );
    if (cells[0].length > 2)
      notes.push(`each row stands for as many shots as ${quoted(table.names?.[2])} says`);
    return { qubits, classes, shots };
  });
}
