import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** Replaces the table that follows `<!-- bench PART -->` in a page of results. */
export async function writeTable(page, part, rows) {
  const path = fileURLToPath(new URL(`../../../apps/docs/results/${page}.md`, import.meta.url));
  const marker = `<!-- bench ${part} -->`;
  const [before, after] = readFileSync(path, 'utf8').split(marker);
  if (after === undefined) throw new Error(`${path} has no line "${marker}".`);
  const rest = after.replace(/^\s*(\|.*\n)*/, '');
  const text = `${before}${marker}\n\n${rows.join('\n')}\n\n${rest}`;
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}
