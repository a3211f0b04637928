import { CIRCUITS, namedModel, rotationForm, type Circuit, type Classifier } from '@qnscd/circuits';
import { parseScript } from '../config/scripts';
import { inFile, looksLikePath, readText, type Files } from '../disk/files';

/** A built-in name comes before a file that happens to share it. */
export const isCircuitName = (text: string): boolean =>
  CIRCUITS.some(({ name }) => name === text.split(':')[0]);

export const isCircuitFile = (text: string, files: Files): boolean =>
  !isCircuitName(text) && (looksLikePath(text) || files.has(text));

/** An OpenQASM file as it stands, with its measurements. */
export async function readCircuit(path: string, files: Files): Promise<Circuit> {
  const text = readText(path, files);
  const { parseQasm } = await import('@qnscd/circuits/qasm');
  return inFile(path, () => parseQasm(text));
}

/** The circuit that `--circuit` names, with its own readout. A file's is its final measurements. */
export async function loadCircuit(name: string, files: Files): Promise<Classifier> {
  if (parseScript(name)) return (await import('./script-circuit')).loadScriptCircuit(name);
  if (!isCircuitFile(name, files)) return namedModel(name);
  const { toClassifier } = await import('@qnscd/circuits/qasm');
  const model = toClassifier(await readCircuit(name, files));
  inFile(name, () => rotationForm(model.circuit));
  return model;
}
