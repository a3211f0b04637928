import { bindCircuit } from '@qnscd/circuits';
import { finalProbabilities } from '@qnscd/circuits/qasm';
import { InputError, Random, runShots } from '@qnscd/simulator';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { integer, text } from '../../config/values';
import { readCircuit } from '../../inputs/circuit';
import { disk, inFile } from '../../disk/files';
import { loadParameters } from '../../inputs/parameters';
import { printCounts, printProbabilities } from './report';

const schema = z.object({
  shots: integer(1).optional(),
  seed: integer(0).default(0),
  parameters: text.optional(),
});

export async function run(file: string, flags: Flags): Promise<void> {
  const { shots, seed, parameters: source } = loadConfig(schema, { flags });
  const circuit = await readCircuit(file, disk);
  const { qubits, bits, parameterNames = [] } = circuit;
  if (!source && circuit.parameters > 0) {
    const names = parameterNames.slice(0, 5).join(', ') + (circuit.parameters > 5 ? ', …' : '');
    throw new InputError(
      `${file}: its inputs (${names}) have no values; give one for each with --parameters, as in --parameters "[0.5, 1]"`,
    );
  }
  const parameters = source ? loadParameters(source, circuit) : [];
  if (shots === undefined) {
    const probabilities = inFile(file, () => finalProbabilities(circuit, { parameters }));
    return printProbabilities(flags, qubits, probabilities);
  }
  const options = { qubits, bits, shots, random: new Random(seed) };
  printCounts(
    flags,
    qubits,
    inFile(file, () => runShots(bindCircuit(circuit, parameters).operations, options)),
  );
}
