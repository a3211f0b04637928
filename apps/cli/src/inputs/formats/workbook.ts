import { InputError } from '@qnscd/simulator';
import readXlsxFile from 'read-excel-file/universal';
import type { Container } from './container';

const MAX_BYTES = 2 ** 25;

const textOf = (cell: unknown): string =>
  cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : String(cell ?? '');

/** The sheets of an Excel workbook that hold anything, with each number in all its stored digits. */
export async function openWorkbook(bytes: Buffer): Promise<Container> {
  if (bytes.length > MAX_BYTES)
    throw new InputError('the limit for a workbook is 32 MiB; save the sheet as CSV');
  const all = await readXlsxFile(new Uint8Array(bytes).buffer, { parseNumber: (text) => text });
  const filled = all.filter(({ data }) => data.length > 0);
  const sheets = filled.map(
    ({ sheet, data }) => [sheet, data.map((row) => row.map(textOf))] as const,
  );
  if (sheets.length === 0) throw new InputError('the workbook is empty');
  return { contents: { sheets: new Map(sheets) } };
}
