/** Users' text with its control characters spelled out, so that it cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export const percent = (fraction: number | null): string =>
  fraction === null ? 'n/a' : `${(100 * fraction).toFixed(1)}%`;

/** A whole number with commas between its thousands. */
export const count = (value: number): string =>
  String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');

/** A number to some significant digits, without trailing zeros. */
export const rounded = (value: number, digits = 4): string =>
  String(Number(value.toPrecision(digits)));

/** Rows of cells as aligned columns. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, cell.length)));
  return cells
    .map((row) =>
      row
        .map((cell, k) => cell.padEnd(widths[k]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Text as one word of a shell command. */
export const shellWord = (text: string): string =>
  /^[\w./:=,@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Prints the document with `--json`, and otherwise the text. */
export function print(
  flags: { readonly json?: unknown },
  document: unknown,
  text: () => string,
): void {
  process.stdout.write(flags.json ? toJson(document) : `${text()}\n`);
}
