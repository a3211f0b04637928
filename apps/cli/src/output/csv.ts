export type Cell = string | number | boolean | null | undefined;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that starts like a formula. The apostrophe keeps it text.
  // Signs alone and numbers are no formulas.
  const isHarmless = /^[+-]+$/.test(cell) || !Number.isNaN(Number(cell));
  const inert = /^('*[=+\-@]|[\t\r])/.test(cell) && !isHarmless ? `'${cell}` : cell;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvLines = (lines: readonly (readonly Cell[])[]): string =>
  lines.map((line) => `${line.map(field).join(',')}\n`).join('');

/** A header line and one line for each row. */
export function toCsv<Row extends object>(
  rows: readonly Row[],
  columns: readonly (keyof Row & string)[],
): string {
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] as Cell))];
  return csvLines(lines);
}
