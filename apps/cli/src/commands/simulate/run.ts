import { availableParallelism } from 'node:os';
import { finalCounts, finalProbabilities, withoutIdleQubits } from '@qnscd/circuits/qasm';
import { InputError, Random } from '@qnscd/simulator';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { integer, oneOf, text } from '../../config/values';
import { narrowed, readCircuit } from '../../inputs/circuit';
import { disk, inFile } from '../../disk/files';
import { checkEffort } from './effort';
import { printCounts, printProbabilities } from './report';

const schema = z.object({
  shots: integer(1).optional(),
  seed: integer(0).default(0),
  parameters: text.optional(),
  maxIterations: integer(1).optional(),
  threads: integer(1, 1024).default(availableParallelism),
  precision: oneOf('double', 'single').default('double'),
});

export async function run(file: string, flags: Flags): Promise<void> {
  const { shots, seed, threads, precision, ...options } = loadConfig(schema, { flags });
  const { circuit } = await readCircuit(file, disk, options);
  const { parameterNames = [] } = circuit;
  if (circuit.parameters > 0) {
    const names = parameterNames.slice(0, 5).join(', ') + (circuit.parameters > 5 ? ', …' : '');
    throw new InputError(
      `${file}: its inputs (${names}) have no values; give one for each with --parameters, as in --parameters "[0.5, 1]"`,
    );
  }
  if (shots !== undefined) {
    checkEffort(file, withoutIdleQubits(circuit).circuit, shots);
    const counts = inFile(file, () =>
      finalCounts(circuit, { shots, random: new Random(seed), threads, precision }),
    );
    return printCounts(flags, circuit.qubits, counts);
  }
  const { circuit: used, usedQubits } = await narrowed(file, circuit);
  checkEffort(file, used);
  const probabilities = inFile(file, () => finalProbabilities(used, { threads, precision }));
  return printProbabilities(flags, { qubits: used.qubits, usedQubits, precision }, probabilities);
}
