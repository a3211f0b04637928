/* JSON and JSON Lines: records and the frames of pandas as a table, and anything else as arrays. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../../dataset';
import { parseJson } from '../../text/json';
import { listed, quoted } from '../../text/quote';
import { toClassList } from '../label-names';
import { findKey, folded, LABEL_NAMES, STATE_NAMES } from '../names';
import { checkVersion, type Reading } from '../options';
import { at } from '../place';
import { ArrayBuilder, isObject, toNumber, toNumericArray, type JsonObject } from './json-array';
import { linesOf, takeSample } from './rows';
import type { Arrays, Field, Row, Source, Table, Tables } from './source';

/** One value of a list or one line of JSON Lines, with its number from 1. */
interface Item {
  readonly line: number;
  readonly value: unknown;
}

/** Whether the first line is a whole document, and more follows. */
export function isJsonLines(text: string): boolean {
  const trimmed = text.trim();
  const end = trimmed.indexOf('\n');
  if (end < 0 || !/[\]}]\s*$/.test(trimmed.slice(Math.max(0, end - 20), end))) return false;
  try {
    return parseJson(trimmed.slice(0, end)) !== undefined;
  } catch {
    return false;
  }
}

function toCell(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  const number = toNumber(value);
  return typeof number === 'object' ? `${number.re}+${number.im}j` : quoted(value);
}

/** Records under the keys of the first one, or lists of values under the `given` names. */
function tableOf(items: Iterable<Item>, unit: string, given?: string[]): Table {
  const names = given ?? [];
  const known = new Set<string>();
  const valuesOf = (record: JsonObject, line: number, isFirst: boolean): unknown[] => {
    const keys = Object.keys(record);
    if (isFirst) for (const key of keys) known.add(folded(names[names.push(key) - 1]));
    const values = names.map((name) =>
      Object.hasOwn(record, name) ? record[name] : record[findKey(keys, [folded(name)]) ?? ''],
    );
    // Beside a whole state, other keys may come and go.
    const stray = keys.length > names.length && keys.filter((key) => !known.has(folded(key)));
    if (!stray || (values.some(Array.isArray) && !findKey(stray, LABEL_NAMES))) return values;
    throw new InputError(`${unit} ${line}: expected the keys ${listed(names)}, as above`);
  };
  const rest = (function* (): Generator<Row, undefined> {
    let isFirst = !given;
    for (const { line, value } of items) {
      const values = isObject(value) ? valuesOf(value, line, isFirst) : given && value;
      if (!Array.isArray(values))
        throw new InputError(`${unit} ${line}: expected the keys ${listed(names)}, as above`);
      isFirst = false;
      yield { line, cells: values.map(toCell), values };
    }
  })();
  return { sample: takeSample(rest), names, rest, unit };
}

const recordsOf = (values: readonly unknown[], names?: string[]): Table =>
  tableOf(
    values.map((value, k) => ({ line: k + 1, value })),
    'record',
    names,
  );

function fieldOf(value: unknown, place?: string): Field {
  const values = isObject(value) ? Object.values(value) : Array.isArray(value) ? value : [value];
  const row = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
  return {
    numbers: () => at(place, () => toNumericArray(value)),
    list: () => at(place, () => toClassList(row)),
  };
}

const isRecord = (value: unknown): value is JsonObject =>
  isObject(value) && toNumber(value) === undefined;

const isRecordList = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && isRecord(value[0]);

/** Parsing sorts keys that are numbers, which would part shuffled rows from their labels elsewhere. */
function checkRowOrder(text: string): void {
  let last = -1;
  for (const [, row] of text.slice(0, 2 ** 16).matchAll(/"(\d+)"\s*:\s*(?:\{[^{}]*\})?|\}/g)) {
    if (row === undefined) return;
    if (Number(row) < last) {
      throw new InputError(
        'the rows are not in the order of their numbers; save them with to_json(orient="records")',
      );
    }
    last = Number(row);
  }
}

/** Whether the values stand under their row numbers, as pandas writes a series or `orient="index"`. */
const isByRow = (document: JsonObject): boolean =>
  Object.keys(document).every((key) => /^\d+$/.test(key));

/** The records of `DataFrame.to_json()`, which nests each column's values under their row numbers. */
function recordsOfFrame(document: JsonObject): JsonObject[] | undefined {
  const columns = Object.entries(document);
  const first = columns[0]?.[1];
  const rows = isObject(first) && isByRow(first) ? Object.keys(first) : [];
  const isColumn = ([, column]: [string, unknown]): boolean =>
    isObject(column) && Object.keys(column).length === rows.length;
  if (rows.length === 0 || !columns.every(isColumn)) return undefined;
  return rows.map((row) =>
    Object.fromEntries(columns.map(([name, column]) => [name, (column as JsonObject)[row]])),
  );
}

function declaredIn({ formatVersion, classes }: JsonObject): { classes?: ClassName[] } {
  checkVersion(formatVersion);
  return { classes: classes === undefined ? undefined : toClassList(classes) };
}

function readObject(document: JsonObject, text: string, reading: Reading): Source | Tables {
  const [names, values] = [Object.keys(document), Object.values(document)];
  const label = findKey(names, LABEL_NAMES);
  const inOrder = (table: Table, start = 0): Table => ({
    ...table,
    checkOrder: () => checkRowOrder(text.slice(start)),
  });
  const frame = recordsOfFrame(document);
  if (frame) return inOrder(recordsOf(frame), text.indexOf('{', text.indexOf('{') + 1));
  if (isByRow(document) && isRecordList(values)) return inOrder(recordsOf(values));
  const isFlat = values.length > 0 && values.every((value) => typeof value !== 'object');
  if (reading.wants === 'labels' && isFlat && label === undefined)
    return inOrder(recordsOf(Object.entries(document), [isByRow(document) ? '' : 'id', 'label']));
  const { columns, data } = document;
  if (Array.isArray(columns) && Array.isArray(data)) return recordsOf(data, columns.map(toCell));
  const isOneRecord =
    label === undefined
      ? 'state' in document && !reading.labelFile
      : typeof document[label] !== 'object';
  if (isOneRecord) return recordsOf([document]);
  const lists = names.filter((name) => isRecordList(document[name]));
  const states = names.includes(reading.statesKey ?? '')
    ? reading.statesKey
    : findKey(names, STATE_NAMES);
  if (
    label === undefined &&
    lists.includes((reading.wants === 'labels' ? undefined : states) ?? lists[0])
  ) {
    const open = (name: string) => (): Table => ({
      ...recordsOf(document[name] as unknown[]),
      declared: declaredIn(document),
    });
    return { tables: new Map(lists.map((name) => [name, open(name)])) };
  }
  return { names, fields: names.map((name) => fieldOf(document[name], `key ${quoted(name)}`)) };
}

export function readJson(text: string, reading: Reading): Source | Tables {
  const document = parseJson(text);
  if (isObject(document)) return readObject(document, text, reading);
  return isRecordList(document)
    ? recordsOf(document)
    : { names: [''], fields: [fieldOf(document)] };
}

/** One list or one label on each line. */
function arrayOfLines(items: () => Iterable<Item>): Arrays {
  const lines: number[] = [];
  const field: Field = {
    numbers() {
      const builder = new ArrayBuilder();
      for (const { line, value } of items()) {
        at(`line ${line}`, () => builder.push(value));
        lines.push(line);
      }
      return builder.toArray();
    },
    list: () => toClassList(Array.from(items(), ({ value }) => value)),
  };
  return { names: [''], fields: [field], placeOf: (index) => `line ${lines[index]}` };
}

/** A first line such as `{"formatVersion":1,"classes":["b","a"]}` declares the classes. */
export function readJsonLines(text: string): Source {
  function* items(skipped = 0): Generator<Item, undefined> {
    for (const { line, text: json } of linesOf(text)) {
      if (json.trim() && skipped-- <= 0)
        yield { line, value: parseJson(json, { firstLine: line }) };
    }
  }
  const first = items().next().value?.value;
  if (!isRecord(first)) return arrayOfLines(items);
  if (!('formatVersion' in first)) return tableOf(items(), 'line');
  const declared = declaredIn(first);
  return { ...tableOf(items(1), 'line'), declared };
}
