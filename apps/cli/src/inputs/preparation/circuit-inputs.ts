/* `--prepare FILE.qasm`: the table holds values for that circuit's inputs. */
import type { PlainTable } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import type { Files } from '../../disk/files';
import { noteOn } from '../../terminal/notes';
import { openTable, peekTable, type DataFileConfig } from '../table-file';
import { readPreparation } from './circuit-file';
import { preparedFile, type PreparedFile } from './prepared-file';

/** Exporters respell names: Qiskit writes its `x[0]` as `_x_0_`. */
const bare = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function columnFor(input: string, names: readonly string[]): string | undefined {
  if (names.includes(input)) return input;
  const alike = names.filter((name) => bare(name) === bare(input));
  return alike.length === 1 ? alike[0] : undefined;
}

/** The column of each input, if every input has one of its name. */
function columnsByName(inputs: readonly string[], names: readonly string[]): string[] | undefined {
  const columns = inputs.flatMap((input) => columnFor(input, names) ?? []);
  return new Set(columns).size === inputs.length ? columns : undefined;
}

/** An input may have a name that otherwise marks labels or ids, such as `y` or `index`. */
function allNames({ names, roles }: PlainTable): string[] | undefined {
  const others = [...roles.labels, ...roles.unused, roles.id, roles.weights];
  return names && [...names, ...others.filter((name) => typeof name === 'string')];
}

export async function openCircuitInputs(
  path: string,
  config: DataFileConfig & { prepare: string },
  files: Files,
): Promise<PreparedFile> {
  const { prepare } = config;
  if (config.scaling && config.scaling !== 'none')
    throw new InputError(
      `--scaling is for named encodings; ${prepare} takes its inputs as they are`,
    );
  const { circuit, wasMeasured } = await readPreparation(prepare, files);
  if (wasMeasured) noteOn(prepare, 'its final measurements are left out');
  const inputs = circuit.parameterNames ?? [];
  if (inputs.length === 0) {
    throw new InputError(
      `${prepare} declares no input, so every row would get the same state; declare one for each column, as in "input float x;"`,
    );
  }
  const names = allNames(await peekTable(path, { ...config, columns: undefined }, files));
  const isChosen = config.columns !== undefined;
  const byName = names && columnsByName(inputs, names);
  if (names && !byName && !isChosen && !config.like) {
    const missing = inputs.filter((input) => !columnFor(input, names));
    throw new InputError(
      `${path} has no column for ${(missing.length > 0 ? missing : inputs).join(', ')}, of the inputs of ${prepare}; ` +
        `name the columns after the inputs, or list them with --columns in the order ${inputs.join(', ')}`,
    );
  }
  // Columns that the user chose for training keep their places in later files.
  const isAsTrained = config.like?.states.every((name) => names?.includes(String(name)));
  const columns = config.columns ?? (isAsTrained ? undefined : byName);
  const table = await openTable(path, { ...config, columns }, files);
  const rows = table.numbers();
  if (rows[0].length !== inputs.length) {
    throw new InputError(
      `${path} has ${rows[0].length} columns of data, but ${prepare} has the ${inputs.length} inputs ${inputs.join(', ')}; ` +
        'choose a column for each with --columns',
    );
  }
  const own = table.names;
  const order = own && columnsByName(inputs, own)?.map((name) => own.indexOf(name));
  if (!order) noteOn(path, `its columns are taken in their order for ${inputs.join(', ')}`);
  const states = rows.map((row) => ({ circuit, values: order?.map((k) => row[k]) ?? row }));
  return preparedFile(path, table, states);
}
