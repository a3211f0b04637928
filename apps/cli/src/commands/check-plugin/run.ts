import { BUILT_IN } from '@qnscd/optimizers/internal';
import { checkOptimizer } from '@qnscd/optimizers/test-kit';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { problemSchema } from '../../config/problem-schema';
import { integer, text } from '../../config/values';
import { describeError, Stopped } from '../../failure';
import { loadProblem } from '../../inputs/problem';
import { print, table } from '../../terminal/text';
import { loadOptimizers } from '../../plugins/load';

export async function run(plugin: string, flags: Flags): Promise<void> {
  const schema = z.object({
    copies: integer(1).optional(),
    hamiltonian: text.optional(),
    circuit: text.optional(),
  });
  const {
    copies,
    hamiltonian,
    circuit = hamiltonian && 'real-amplitudes',
  } = loadConfig(schema, { flags });
  const problem = circuit && (await loadProblem(problemSchema.parse({ hamiltonian, circuit })));
  const options = { ...problem, copies };
  const loaded = await loadOptimizers({ plugin });
  const optimizers = loaded.filter((optimizer) => !BUILT_IN.includes(optimizer));
  const checks = optimizers.flatMap((optimizer) =>
    checkOptimizer(optimizer, options).map((check) => ({ optimizer: optimizer.name, ...check })),
  );
  print(flags, { checks }, () =>
    table(
      checks.map(({ optimizer, name, passed, message }) => [
        optimizer,
        name,
        passed ? 'passed' : 'FAILED',
        describeError(message),
      ]),
    ),
  );
  const failed = checks.filter(({ passed }) => !passed).length;
  if (failed > 0) throw new Stopped(`${failed} of ${checks.length} checks failed`);
}
