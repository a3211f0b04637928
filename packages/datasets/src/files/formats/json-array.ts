/* Nested JSON lists as an array. */
import { InputError, type Complex } from '@qnscd/simulator';
import { describeShape, type NumericArray } from '../../numeric-array';
import { quoted } from '../../text/quote';
import { findKey, IMAGINARY_NAMES, REAL_NAMES } from '../names';
import { NumberList, parseNumber } from './numbers';

export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The two parts of `{ re, im }` or `{ real, imag }`, which may be numbers or lists of them. */
function partsOf(value: unknown): [unknown, unknown] | undefined {
  if (!isObject(value)) return undefined;
  if ('re' in value && 'im' in value) return [value.re, value.im];
  if ('real' in value && 'imag' in value) return [value.real, value.imag];
  const [re, im] = [REAL_NAMES, IMAGINARY_NAMES].map((names) => findKey(Object.keys(value), names));
  return re && im ? [value[re], value[im]] : undefined;
}

/** Turns `{ re: [...], im: [...] }` into a list of `{ re, im }`. */
function unzipped(value: unknown): unknown {
  const [re, im] = partsOf(value) ?? [];
  if (!Array.isArray(re) || !Array.isArray(im) || re.length !== im.length) return value;
  return re.map((part, k) => ({ re: part, im: im[k] }));
}

export const holdsList = (value: unknown): boolean => Array.isArray(unzipped(value));

/** A number, its text, a `[re, im]` pair or an object of both parts. */
export function toNumber(value: unknown): number | Complex | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return parseNumber(value.trim());
  const [re, im] = (Array.isArray(value) && value.length === 2 ? value : partsOf(value)) ?? [];
  return typeof re === 'number' && typeof im === 'number' ? { re, im } : undefined;
}

/** Collects nested lists of one shape, as the entries along a first axis. */
export class ArrayBuilder {
  readonly #numbers = new NumberList();
  readonly #path: number[] = [];
  #shape: number[] | undefined;
  #count = 0;

  #fail(cause: string): never {
    throw new InputError(
      `${this.#path.length > 0 ? `entry [${this.#path.join('][')}]: ` : ''}${cause}`,
    );
  }

  #add(given: unknown, shape: readonly number[]): void {
    const depth = this.#path.length;
    if (depth === shape.length) {
      return this.#numbers.push(
        toNumber(given) ??
          this.#fail(
            `expected a number, [re, im] or text such as "0.5+0.5j", got ${quoted(given)}`,
          ),
      );
    }
    const value = unzipped(given);
    if (
      typeof value === 'number' &&
      depth > 0 &&
      depth === shape.length - 1 &&
      shape[depth] === 2
    ) {
      // A real number among [re, im] pairs.
      return this.#add([value, 0], shape);
    }
    if (!Array.isArray(value) || value.length !== shape[depth]) {
      const got = Array.isArray(value) ? `one of ${value.length}` : quoted(value);
      this.#fail(
        `expected a list of ${shape[depth]}, as in the first state of shape ${describeShape(shape)}, got ${got}`,
      );
    }
    for (let k = 0; k < value.length; k++) {
      this.#path[depth] = k;
      this.#add(value[k], shape);
    }
    this.#path.length = depth;
  }

  push(entry: unknown): void {
    if (!this.#shape) {
      this.#shape = [];
      for (let inner = unzipped(entry); Array.isArray(inner); inner = unzipped(inner[0]))
        this.#shape.push(inner.length);
    }
    this.#add(entry, this.#shape);
    this.#count++;
  }

  toArray(): NumericArray {
    if (!this.#shape || this.#shape.includes(0))
      throw new InputError('expected one or more states, got an empty list');
    return this.#numbers.toArray([this.#count, ...this.#shape]);
  }
}

export function toNumericArray(given: unknown): NumericArray {
  const value = unzipped(given);
  if (!Array.isArray(value))
    throw new InputError(`expected a list of states, got ${quoted(value)}`);
  const builder = new ArrayBuilder();
  let index = 0;
  try {
    for (; index < value.length; index++) builder.push(value[index]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`item ${index}: ${error.message}`);
  }
  return builder.toArray();
}
