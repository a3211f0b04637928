import { CIRCUITS, namedModel, rotationForm, type Circuit, type Classifier } from '@qnscd/circuits';
import type { QasmFile } from '@qnscd/circuits/qasm';
import { parseScript } from '../config/scripts';
import { inFile, looksLikePath, readText, type Files } from '../disk/files';
import { noteOn } from '../terminal/notes';
import { readParameters } from './parameters';

/** A built-in name comes before a file that happens to share it. */
export const isCircuitName = (text: string): boolean =>
  CIRCUITS.some(({ name }) => name === text.split(':')[0]);

export const isCircuitFile = (text: string, files: Files): boolean =>
  !isCircuitName(text) && (looksLikePath(text) || files.has(text));

/** A file that declares more qubits than this runs on only those that it uses. */
const MOST_KEPT_QUBITS = 26;

/** An OpenQASM file as it stands, with its measurements. The user is told what its reader assumed. */
export async function readCircuit(
  path: string,
  files: Files,
  options: { parameters?: string; maxIterations?: number } = {},
): Promise<QasmFile> {
  const text = readText(path, files);
  const parameters = options.parameters
    ? readParameters(options.parameters, files).values
    : undefined;
  const { readQasm } = await import('@qnscd/circuits/qasm');
  const file = inFile(path, () =>
    readQasm(text, { parameters, maxIterations: options.maxIterations }),
  );
  for (const text of file.notes) noteOn(path, text);
  return file;
}

/** The circuit on the qubits that it uses, and their numbers, if it is too wide or `isWanted`. */
export async function narrowed(
  path: string,
  whole: Circuit,
  isWanted = false,
): Promise<{ circuit: Circuit; usedQubits?: number[] }> {
  if (whole.qubits <= MOST_KEPT_QUBITS && !isWanted) return { circuit: whole };
  const { withoutIdleQubits } = await import('@qnscd/circuits/qasm');
  const { circuit, usedQubits } = withoutIdleQubits(whole);
  if (circuit === whole) return { circuit };
  const list = usedQubits.slice(0, 40).join(', ') + (circuit.qubits > 40 ? ', …' : '');
  noteOn(path, `it runs on only the qubits that it uses (${list}), numbered from 0 in that order`);
  return { circuit, usedQubits };
}

/**
 * The circuit that `--circuit` names, with its own readout. A file's is its final measurements.
 * A file written for a machine loses its idle qubits, unless the data has as many as it names.
 */
export async function loadCircuit(
  name: string,
  files: Files,
  dataQubits?: () => Promise<number | undefined>,
): Promise<Classifier> {
  if (parseScript(name)) return (await import('./script-circuit')).loadScriptCircuit(name);
  if (!isCircuitFile(name, files)) return namedModel(name);
  const { toClassifier } = await import('@qnscd/circuits/qasm');
  const { circuit, hasPhysicalQubits } = await readCircuit(name, files);
  const isWanted = hasPhysicalQubits && (await dataQubits?.()) !== circuit.qubits;
  const model = toClassifier((await narrowed(name, circuit, isWanted)).circuit);
  inFile(name, () => rotationForm(model.circuit));
  return model;
}
