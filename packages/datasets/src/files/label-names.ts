/* Labels as files spell them, and the classes that they stand for. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../dataset';
import { listed, quoted } from '../text/quote';
import { parseReal } from './formats/numbers';

export interface Labels {
  readonly labels?: ArrayLike<ClassName>;
  /** The classes in order, if the file lists them. */
  readonly classes?: readonly ClassName[];
}

/** `1`, `+1`, `1.0` and `(1+0j)` are one class. `01` is a name, and stays as it is. */
function asNumber(label: ClassName): number | undefined {
  if (typeof label === 'number') return label;
  const value = /^0\d|^inf/i.test(label) ? undefined : parseReal(label);
  return value !== undefined && Math.abs(value) > Number.MAX_SAFE_INTEGER ? undefined : value;
}

const tidy = (label: ClassName): ClassName =>
  typeof label === 'string' ? label.trim().normalize() : label;

/** What two spellings of one label share. Python's True is JSON's true, and 1 in a `.npy` file. */
export function labelKey(label: ClassName): ClassName {
  const name = String(tidy(label));
  if (/^(true|false)$/i.test(name)) return Number(/^t/i.test(name));
  return asNumber(name) ?? name;
}

function mapLabels(
  labels: ArrayLike<ClassName>,
  convert: (label: ClassName) => ClassName,
): ClassName[] {
  const known = new Map<ClassName, ClassName>();
  return Array.from({ length: labels.length }, (_, k) => {
    const name = known.get(labels[k]) ?? convert(labels[k]);
    if (known.size < 4096) known.set(labels[k], name);
    return name;
  });
}

function inClasses(
  labels: ArrayLike<ClassName>,
  classes: readonly ClassName[],
): ArrayLike<ClassName> {
  const exact = new Set(classes);
  if (Array.prototype.every.call(labels, (label) => exact.has(label))) return labels;
  const byKey = new Map(classes.map((name) => [labelKey(name), name]));
  return mapLabels(labels, (label) =>
    exact.has(label) ? label : (byKey.get(labelKey(label)) ?? label),
  );
}

/** Text without stray space and in one Unicode form, or numbers if all labels are numbers. */
function withoutClasses(labels: ArrayLike<ClassName>): ArrayLike<ClassName> {
  if (ArrayBuffer.isView(labels)) return labels;
  const names = mapLabels(labels, (label) =>
    /^(#?N\/?A|NaN|nan|NULL|null)$/.test(String(label)) ? '' : tidy(label),
  );
  const numbers = mapLabels(names, (name) => asNumber(name) ?? name);
  return numbers.every((name) => typeof name === 'number' || name === '')
    ? numbers
    : names.map(String);
}

/** The labels in the terms of the `wanted` classes, or else of those that the file lists. */
export function resolveLabels({ labels, classes }: Labels, wanted?: readonly ClassName[]): Labels {
  if (!labels) return { classes: wanted };
  let names = classes ? inClasses(labels, classes) : wanted ? labels : withoutClasses(labels);
  // As in scikit-learn, whole numbers may be places in a list of names.
  if (classes?.every((name) => typeof name === 'string')) {
    names = mapLabels(names, (name) =>
      (classes as readonly ClassName[]).includes(name)
        ? name
        : (classes[asNumber(name) ?? -1] ?? name),
    );
  }
  return { labels: wanted ? inClasses(names, wanted) : names, classes: wanted ?? classes };
}

/** A value in JSON as a label. */
export function toClassName(entry: unknown, what: string): ClassName {
  const value = (Array.isArray(entry) && entry.length === 1 ? entry[0] : entry) ?? '';
  if (typeof value !== 'object') return typeof value === 'number' ? value : String(value);
  throw new InputError(`${what} is ${quoted(value)}; expected a number or text`);
}

export function toClassList(values: unknown): ClassName[] {
  if (!Array.isArray(values))
    throw new InputError(`expected a list of labels, got ${quoted(values)}`);
  return values.map((entry: unknown, index) => toClassName(entry, `label ${index}`));
}

/** Says what is doubtful about the names of classes. `isAssumed` is about the code page of their file. */
export function remarksOn(classes: readonly ClassName[], isAssumed: boolean): string[] {
  const names = classes.map(String);
  const foreign = isAssumed ? names.filter((name) => /[^ -~\s]/.test(name)) : [];
  // In a Western language, letters beyond ASCII come alone or in twos.
  if (
    foreign.some(
      (name) => /[^ -~]{3}|[^ -~][^ -~\p{Ll}]/u.test(name.toLowerCase()) || /Ã[^ -~]/.test(name),
    )
  ) {
    throw new InputError(
      `the text is not UTF-8, and as Windows-1252 its labels read ${listed(foreign)}; ` +
        'save it as UTF-8, or set option `encoding` to its code page, such as windows-1251, gbk or shift_jis',
    );
  }
  const folded = names.map((name) => name.normalize('NFKC').toLowerCase().replace(/\.$/, ''));
  const alike = names.filter((_, k) => folded.indexOf(folded[k]) !== folded.lastIndexOf(folded[k]));
  return [
    ...(foreign.length > 0
      ? [
          `the text is not UTF-8, and is read as Windows-1252; if ${listed(foreign)} looks wrong, set option \`encoding\``,
        ]
      : []),
    ...(alike.length > 0
      ? [`the labels ${listed(alike)} look alike, but are separate classes`]
      : []),
  ];
}
