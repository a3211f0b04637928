/* Finds the format of a file, and hands it to that format's reader. */
import { InputError } from '@qnscd/simulator';
import { isNpy, readNpy } from '../../npy';
import { decode } from '../../text/decode';
import type { DataFormat, Reading } from '../options';
import { readDelimited, tableOf } from './delimited';
import { gunzip, isGzip } from './gzip';
import { isJsonLines, readJson, readJsonLines } from './json';
import { labelTableOf, readLabelText } from './label-table';
import { arraysOf, readNpz } from './npz';
import { checkLineCount, rowsOfSheet } from './rows';
import type { Source, Table, Tables } from './source';
import { isZip } from './zip';

export interface Opened {
  readonly format: DataFormat;
  /** Whether the code page was assumed. */
  readonly isAssumed?: boolean;
  read(reading: Reading): Source | Tables;
}

function openText(text: string, extension: string): Opened {
  const isJson = /json/.test(extension) || (/^\s*[[{]/.test(text) && !/^[ct]sv$/.test(extension));
  // A .jsonl file counts as that even if its first line is faulty, unless it is one indented document.
  const isLines =
    isJson &&
    (/^(jsonl|ndjson)$/.test(extension) ? /^\S.+\n/.test(text.trim()) : isJsonLines(text));
  if (isJson && !isLines) return { format: 'json', read: (reading) => readJson(text, reading) };
  checkLineCount(text);
  if (isLines) return { format: 'jsonl', read: () => readJsonLines(text) };
  const { delimiter, read } = readDelimited(text);
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    read: (reading) => (reading.wants === 'labels' ? readLabelText(text, reading) : read(reading)),
  };
}

function sheetsOf(
  sheets: ReadonlyMap<string, readonly (readonly string[])[]>,
  reading: Reading,
): Tables {
  const open = (cells: readonly (readonly string[])[]) => (): Table => {
    const rows = rowsOfSheet(cells);
    const table =
      reading.wants === 'labels' ? labelTableOf(rows, reading) : tableOf(rows, '\t', reading);
    return { ...table, unit: 'row' };
  };
  return { tables: new Map(Array.from(sheets, ([name, cells]) => [name, open(cells)])) };
}

export function openFile(given: Uint8Array, name: string | undefined, options: Reading): Opened {
  const unpacked = options.unpack?.(given);
  if (unpacked && 'arrays' in unpacked)
    return { format: 'npz', read: () => arraysOf(unpacked.arrays) };
  if (unpacked) return { format: 'csv', read: (reading) => sheetsOf(unpacked.sheets, reading) };
  const bytes = isGzip(given) ? gunzip(given) : given;
  if (bytes.length === 0) throw new InputError('the file is empty');
  if (isNpy(bytes))
    return { format: 'npy', read: () => arraysOf(new Map([['', () => readNpy(bytes)]])) };
  if (isZip(bytes)) return { format: 'npz', read: () => readNpz(bytes) };
  const extension = /\.(\w+?)(\.gz)?$/i.exec(name ?? '')?.[1].toLowerCase() ?? '';
  if (/^np[yz]$/.test(extension)) {
    const what = bytes[0] === 0x80 ? 'a pickle, which is never loaded' : `not a .${extension} file`;
    throw new InputError(
      `${what}; save the array with numpy.save${extension === 'npz' ? 'z' : ''}`,
    );
  }
  const { text, isAssumed } = decode(bytes, options.encoding);
  return { ...openText(text, extension), isAssumed };
}
