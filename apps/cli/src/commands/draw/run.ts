import { extname } from 'node:path';
import { drawSvg, drawText } from '@qnscd/circuits/drawing';
import { checkPlaces, templateSize } from '@qnscd/circuits/internal';
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { integer, oneOf, text } from '../../config/values';
import { inFile } from '../../disk/files';
import { deliver } from '../export/deliver';
import { selectCircuit } from '../export/select';

/** So many rounds are drawn of a loop that measurements end. */
const DRAWN_ROUNDS = '2';

const schema = z.object({
  format: oneOf('text', 'svg').optional(),
  width: integer(1).optional(),
  out: text.optional(),
});

export async function run(source: string | undefined, flags: Flags): Promise<void> {
  const config = loadConfig(schema, { flags });
  const ending = extname(config.out ?? '').toLowerCase();
  if (/^\.(png|jpe?g|pdf|qasm)$/.test(ending)) {
    throw new InputError(
      `--out ${config.out}: a drawing is text or SVG; end the name in .txt or .svg`,
    );
  }
  const { format = ending === '.svg' ? 'svg' : 'text', width } = config;
  // Each repetition of a template takes a column at least, which is known before it is built.
  const named = source ?? String(flags.circuit ?? '');
  const size = templateSize(named);
  if (size) inFile(named, () => checkPlaces(size.qubits ?? 1, size.depth));
  const { name, circuit } = await selectCircuit(source, { maxIterations: DRAWN_ROUNDS, ...flags });
  const columns = config.out ? undefined : process.stdout.columns || undefined;
  const drawing = inFile(name, () =>
    format === 'svg'
      ? drawSvg(circuit, { width })
      : `${drawText(circuit, { width: width ?? columns })}\n`,
  );
  deliver(flags, circuit, format, drawing);
}
