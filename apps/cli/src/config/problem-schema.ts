import { z } from 'zod';
import { fileSchema } from './file-schema';
import { preparationOf, preparationSchema } from './preparation-schema';
import { integer, text } from './values';

function jsonFromText(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

const notTable = { error: 'expected a table of numbers, such as [[0,1],[1,0]]' };

/** What is to be learned. */
export const problemSchema = fileSchema.extend({
  ...preparationSchema.shape,
  circuit: text.default('3q'),
  data: text.optional(),
  hamiltonian: text.optional(),
  noise: text.optional(),
  readout: text.optional(),
  loss: z
    .preprocess(jsonFromText, z.array(z.array(z.number(notTable), notTable), notTable))
    .optional(),
  seed: integer(0).default(0),
  evaluationSize: integer(1, 1e9).default(10_000),
});

export type ProblemConfig = z.infer<typeof problemSchema>;

/** The template that replaces the default circuit where a Hamiltonian or the data has a size of its own. */
export function fittingTemplate({
  hamiltonian,
  data,
  prepare,
}: Record<string, unknown>): string | undefined {
  if (hamiltonian) return 'hardware-efficient';
  // Real amplitudes need no more than RY, and a brickwork of those learns the most.
  if (preparationOf({ prepare }))
    return /^angles(:|$)/.test(String(prepare)) ? 'brickwork' : 'hardware-efficient:x4';
  return /^[a-z]{2,}:(\d|.*qubits=)/.test(String(data)) ? 'brickwork' : undefined;
}

/** The settings of a problem that may name a file. */
export const PROBLEM_PATH_KEYS = [
  'circuit',
  'data',
  'labels',
  'prepare',
  'scaling',
  'hamiltonian',
  'noise',
];
