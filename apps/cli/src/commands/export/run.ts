import { toQasm, type QasmFormat } from '@qnscd/circuits/qasm';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { oneOf, text } from '../../config/values';
import { isInputError } from '../../failure';
import { inFile } from '../../disk/files';
import { noteOn } from '../../terminal/notes';
import { count } from '../../terminal/text';
import { deliver } from './deliver';
import { selectCircuit } from './select';

const MANY_GATES = 200_000;

const schema = z.object({ format: oneOf('qasm2', 'qasm3').optional(), out: text.optional() });

export async function run(source: string | undefined, flags: Flags): Promise<void> {
  const config = loadConfig(schema, { flags });
  const { name, circuit, notes } = await selectCircuit(source, flags);
  const { length } = circuit.operations;
  if (length > MANY_GATES) noteOn(name, `writing ${count(length)} gates takes some seconds`);
  const write = (format: QasmFormat): [QasmFormat, string] => [
    format,
    inFile(name, () => toQasm(circuit, { format, comment: notes.join('\n') })),
  ];
  // More tools read version 2, so it is used wherever it can hold the circuit.
  const writeEither = (): [QasmFormat, string] => {
    try {
      return write('qasm2');
    } catch (error) {
      if (!isInputError(error)) throw error;
      return write('qasm3');
    }
  };
  deliver(flags, circuit, ...(config.format ? write(config.format) : writeEither()));
}
