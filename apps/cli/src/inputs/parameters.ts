import { join } from 'node:path';
import type { Circuit } from '@qnscd/circuits';
import { checkParameters, valuesByName } from '@qnscd/circuits/internal';
import { readNpy } from '@qnscd/datasets';
import { decodeText, isNpy, parseJson, toList } from '@qnscd/datasets/internal';
import { InputError } from '@qnscd/simulator';
import { numberFromText } from '../config/values';
import { checkFormatVersion, RUN_FILES } from '../disk/format';
import { disk, inFile, isFolder, type Files } from '../disk/files';

const MAX_LIST_LENGTH = 2 ** 25;
const EXPECTED =
  "expected a JSON array of numbers, a JSON object of them by name, a .npy vector or a run's folder";

/** Numbers in a row or a column, as `numpy.savetxt` and spreadsheets write them. */
function listOfText(text: string): unknown[] {
  if (text.length > MAX_LIST_LENGTH)
    throw new InputError(`${EXPECTED}; as a list, it is longer than the limit of 32 MiB`);
  const lines = text.split('\n').filter((line) => !/^\s*([#%]|$)/.test(line));
  const row = lines.join(' ');
  // Commas part the numbers of a single row, and are decimal marks otherwise.
  const hasDecimalCommas = !row.includes('.') && (lines.length > 1 || /[;\t]/.test(row));
  const cells = row.split(hasDecimalCommas ? /[;\s]+/ : /[,;\s]+/).filter(Boolean);
  if (lines.length > 1 && cells.length > lines.length)
    throw new InputError(`${EXPECTED}, or one row or column of numbers`);
  return cells.map((cell) => numberFromText(cell.replace(',', '.')));
}

function readValues(path: string, bytes: Uint8Array): unknown {
  const document = inFile(path, () => {
    if (isNpy(bytes)) return Array.from(toList(readNpy(bytes)));
    const text = decodeText(bytes);
    return /\.json$/i.test(path) || /^\s*[[{]/.test(text) ? parseJson(text) : listOfText(text);
  });
  if (Array.isArray(document)) return document;
  if ('formatVersion' in Object(document)) checkFormatVersion(path, document);
  const isWrapped =
    'formatVersion' in Object(document) || Array.isArray(Object(document).parameters);
  return isWrapped ? Object(document).parameters : document;
}

/** The file that holds the parameters: in a run's folder, or else the one that is named. */
function fileOf(source: string, files: Files): string {
  const saved = join(source, RUN_FILES.parameters);
  if (files.has(saved)) return saved;
  if (files.has(source) || !isFolder(source)) return source;
  throw new InputError(
    `${source} holds no ${RUN_FILES.parameters}; name the folder of a finished run of \`qnscd train\`, ` +
      'or finish this one with `qnscd resume`',
  );
}

export type ParameterValues = number[] | Record<string, number>;

/** Values from JSON (in a file, or given as it is), a `.npy` vector, text or a run's folder. */
export function readParameters(
  source: string | readonly number[],
  files: Files = disk,
): { name: string; values: ParameterValues } {
  let name = 'parameters';
  let values: unknown = source;
  if (typeof source === 'string' && /^\s*[[{]/.test(source) && !files.has(source)) {
    values = inFile(name, () => parseJson(source));
  } else if (typeof source === 'string') {
    name = fileOf(source, files);
    values = readValues(name, files.read(name));
  }
  if (typeof values !== 'object' || values === null) throw new InputError(`${name}: ${EXPECTED}`);
  const stray = Object.entries(values).find(([, value]) => typeof value !== 'number');
  if (stray) {
    const [key, value] = stray.map((part) => JSON.stringify(part).slice(0, 40));
    throw new InputError(
      `${name}: ${EXPECTED}, but entry ${Array.isArray(values) ? stray[0] : key} is ${value}`,
    );
  }
  return { name, values: values as ParameterValues };
}

/** One value for each parameter of the circuit, in its order. */
export function loadParameters(
  source: string | readonly number[],
  circuit: Circuit,
  files: Files = disk,
): number[] {
  if (source === 'zeros' && !files.has(source) && !isFolder(source))
    return new Array<number>(circuit.parameters).fill(0);
  const { name, values } = readParameters(source, files);
  return inFile(name, () => {
    const parameters = Array.isArray(values) ? values : valuesByName(circuit, values);
    checkParameters(circuit, parameters);
    return parameters;
  });
}
