/* A back end that the user wrote. */
import type { Backend } from '@qnscd/devices';
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';
import { describeError } from '../failure';

const limit = z.int('expected a whole number').min(1, 'expected at least 1').optional();
const method = z.custom((value) => typeof value === 'function', 'expected a function');

const backendSchema = z.object({
  name: z.string('expected text').min(1, 'expected text'),
  paid: z.boolean('expected true or false, which says whether a job may cost money'),
  limits: z
    .strictObject({
      qubits: limit,
      rows: limit,
      shots: limit,
      leastShots: limit,
      leastJobShots: limit,
      equalShots: z.boolean('expected true or false').optional(),
      midCircuitMeasurement: z.boolean('expected true or false').optional(),
    })
    .optional(),
  run: method,
  size: method.optional(),
  close: method.optional(),
});

/** The default export of a package or file: a back end, or a function that makes one from `options`. */
export async function loadBackend(name: string, options: object): Promise<Backend> {
  const { importPlugin } = await import('../plugins/import');
  const module: unknown = await importPlugin(name, 'device').catch((error: Error) => {
    if (error.message.includes('no such file'))
      error.message += '; the built-in devices are simulator, manual, qiskit:NAME and braket:NAME';
    throw error;
  });
  // CommonJS gives the value itself, or, if it was compiled from an ES module, has it one level down.
  const main: unknown = Object(module).default ?? module;
  const exported: unknown = Object(main).default ?? main;
  let backend: unknown;
  try {
    backend = typeof exported === 'function' ? await exported(options) : exported;
  } catch (error) {
    throw new InputError(`device ${name}: it failed to start: ${describeError(error)}`);
  }
  const [issue] = backendSchema.safeParse(Object(backend)).error?.issues ?? [];
  if (!issue) return backend as Backend;
  throw new InputError(
    `device ${name}: its default export is no back end: ${issue.path.join('.')}: ${issue.message}`,
  );
}
