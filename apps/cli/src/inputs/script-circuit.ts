import {
  createCircuit,
  createReadout,
  rotationForm,
  type Circuit,
  type Classifier,
} from '@qnscd/circuits';
import { toClassifier } from '@qnscd/circuits/qasm';
import { InputError } from '@qnscd/simulator';
import { loadScript } from '../plugins/scripts';

function toModel(value: unknown): Classifier {
  const { circuit: given = value, readout, ...others } = Object(value) as Partial<Classifier>;
  const circuit = (Array.isArray(given) ? { operations: given } : given) as Circuit | undefined;
  if (!Array.isArray(circuit?.operations)) {
    throw new InputError(
      'expected as its default export a circuit, { circuit, readout }, or a function that returns one of them',
    );
  }
  const stray = ['loss', 'noise', 'hamiltonian'].find((key) => Reflect.get(others, key));
  if (stray) throw new InputError(`leave out its ${stray}, and give that with --${stray}`);
  const checked = createCircuit(circuit);
  return readout ? { circuit: checked, readout: createReadout(readout) } : toClassifier(checked);
}

/** The circuit of a script. Without a readout of its own, it is read as an OpenQASM file would be. */
export function loadScriptCircuit(text: string): Promise<Classifier> {
  return loadScript({ flag: '--circuit', text }, async (make) => {
    const model = toModel(await make());
    rotationForm(model.circuit);
    if (JSON.stringify(model) === JSON.stringify(toModel(await make()))) return model;
    throw new InputError(
      'it gives another circuit each time; take randomness from a Random with a fixed seed',
    );
  });
}
