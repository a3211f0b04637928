/* A table that names an OpenQASM file in each row, beside its label. */
import { dirname, isAbsolute, join } from 'node:path';
import type { Circuit } from '@qnscd/circuits';
import { InputError } from '@qnscd/simulator';
import type { Files } from '../../disk/files';
import { isInputError } from '../../failure';
import { noteOn } from '../../terminal/notes';
import { openTable, peekTable, type DataFileConfig } from '../table-file';
import { readPreparation } from './circuit-file';
import { preparedFile, type PreparedFile } from './prepared-file';

const isCircuitPath = (cell = ''): boolean => /\.qasm[23]?$/i.test(cell.trim());

/** The files must be named in one of this many first columns. */
const MAX_COLUMNS = 16;

/** A quick look, so that no file of amplitudes is parsed twice. UTF-16 puts zeros between letters. */
const mentionsCircuits = (bytes: Uint8Array): boolean =>
  /\.qasm/i.test(Buffer.from(bytes.subarray(0, 4096).filter(Boolean)).toString('latin1'));

/** How to read the column of files, if the table has one. */
export async function findCircuitColumn(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<Pick<DataFileConfig, 'columns' | 'header'> | undefined> {
  if (!mentionsCircuits(files.read(path))) return undefined;
  const startsWithFile = (columns: string[], header: boolean): Promise<boolean> =>
    peekTable(path, { ...config, columns, header }, files).then(
      ({ cells }) => isCircuitPath(cells[0][0]),
      // There is no such column, or no table. The reader of amplitudes will say what is wrong.
      (error) => (isInputError(error) ? false : Promise.reject(error)),
    );
  const numbers = Array.from({ length: MAX_COLUMNS }, (_, k) => [String(k + 1)]);
  for (const columns of config.columns ? [config.columns] : numbers) {
    // A first row that names a file is no header, though it is text.
    for (const header of [false, true])
      if (await startsWithFile(columns, header)) return { columns, header };
  }
  return undefined;
}

/** The files are found from the list's own folder. */
export async function openCircuitList(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<PreparedFile> {
  const table = await openTable(path, { ...config, like: undefined, keepText: true }, files);
  const circuits = new Map<string, Circuit>();
  const load = async (name: string): Promise<Circuit> => {
    if (!name) throw new InputError('it names no file');
    const own = name.replaceAll('\\', '/');
    const { circuit, wasMeasured } = await readPreparation(
      isAbsolute(own) ? own : join(dirname(path), own),
      files,
    );
    if (wasMeasured) noteOn(path, 'the final measurements of its circuits are left out');
    if (circuit.parameters === 0) return circuit;
    throw new InputError(
      `${name} has inputs; give it with --prepare, and a table of their values with --data`,
    );
  };
  const states: { circuit: Circuit }[] = [];
  for (const [row, [cell]] of table.cells.entries()) {
    const name = cell.trim();
    try {
      const circuit = circuits.get(name) ?? (await load(name));
      circuits.set(name, circuit);
      states.push({ circuit });
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(`${path}, ${table.placeOf(row)}: ${error.message}`);
    }
  }
  return preparedFile(path, table, states);
}
