/* `--prepare angles` and the like: the table holds plain features, in any units. */
import { applyScaling, fitScaling, namedEncoding, type Encoding } from '@qnscd/datasets';
import type { PlainTable } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import { inFile, type Files } from '../../disk/files';
import { noteOn } from '../../terminal/notes';
import { count } from '../../terminal/text';
import { openTable, type DataFileConfig } from '../table-file';
import { preparedFile, type PreparedFile } from './prepared-file';
import { readScaling, type StoredScaling } from './scaling-file';

type Rows = readonly ArrayLike<number>[];

/** With more qubits than this, training is slow, and `auto` cannot fit a shadow. */
const FEW_QUBITS = 8;

/** The rows, with their columns in the order that the scaling was fitted on. */
function inOrderOf(scaling: StoredScaling, { names }: PlainTable, rows: Rows): Rows {
  const width = scaling.components?.[0].length ?? scaling.low.length;
  if (rows[0].length !== width) {
    throw new InputError(
      `it has ${rows[0].length} columns of data, but the scaling was fitted on ${width}` +
        `${scaling.columns ? ` (${scaling.columns.join(', ')})` : ''}; choose them with --columns`,
    );
  }
  const order = scaling.columns?.map((name) => names?.indexOf(name) ?? -1);
  if (!order || order.includes(-1) || new Set(order).size < width) return rows;
  return rows.map((row) => order.map((k) => row[k]));
}

function encodingFor(name: string, inputs: number, isSettled: boolean): Encoding {
  const encoding = inFile('--prepare', () => namedEncoding(name, { qubits: inputs }));
  const { qubits } = encoding.circuit;
  if (!isSettled || qubits === inputs) return encoding;
  throw new InputError(
    `--prepare ${name} has ${qubits} qubits, but with this --scaling a row has ${inputs} values`,
  );
}

export async function openEncodedTable(
  path: string,
  config: DataFileConfig & { prepare: string },
  files: Files,
): Promise<PreparedFile> {
  const { prepare } = config;
  const isRaw = config.scaling === 'none';
  const given =
    config.fitted ?? (config.scaling && !isRaw ? readScaling(config.scaling, files) : undefined);
  const table = await openTable(path, config, files);
  const rows = table.numbers();
  const columns = rows[0].length;
  const inputs = given?.low.length ?? columns;
  const { circuit, interval } = encodingFor(prepare, inputs, isRaw || given !== undefined);
  const withInputs = (values: Rows): PreparedFile =>
    preparedFile(
      path,
      table,
      values.map((row) => ({ circuit, values: row })),
    );
  if (isRaw) return withInputs(rows);

  if (given) {
    const scaling = { ...given, interval };
    const scaled = inFile(path, () => applyScaling(inOrderOf(given, table, rows), scaling));
    if (scaled.clipped > 0) {
      noteOn(
        path,
        `${count(scaled.clipped)} of its ${count(rows.length)} rows have a value beyond the range of the training rows, which is taken as that range's edge`,
      );
    }
    const file = withInputs(scaled.rows);
    return { ...file, ensemble: { ...file.ensemble, scaling } };
  }

  const { qubits } = circuit;
  const [name] = prepare.split(':');
  if (qubits < columns)
    noteOn(
      path,
      `its ${columns} columns are reduced to their first ${qubits} principal components`,
    );
  else if (qubits > FEW_QUBITS)
    noteOn(
      path,
      `its ${columns} columns take as many qubits; --prepare ${name}:4 reduces them to 4`,
    );
  const fittedOn = (training: Rows): PreparedFile => {
    const fitted = inFile(path, () => fitScaling(training, { interval, inputs: qubits }));
    const file = withInputs(applyScaling(rows, fitted).rows);
    const refit = (indices: ArrayLike<number>): PreparedFile['ensemble'] =>
      fittedOn(Array.from(indices, (index) => rows[index])).ensemble;
    const scaling = { columns: table.names, ...fitted };
    return { ...file, ensemble: { ...file.ensemble, scaling, refit } };
  };
  return fittedOn(rows);
}
