/*
 * MATLAB's files of versions 5 to 7, which SciPy and Octave write too. After a header, a file is a
 * list of elements, each with a type and a length. A matrix is such a list again: its flags, its
 * dimensions, its name and its data. The only reader on npm is under the GPL, so we have our own.
 */
import { inflateSync } from 'node:zlib';
import { InputError } from '@qnscd/simulator';
import {
  joinCells,
  textOfCharacters,
  unreadable,
  withPagesFirst,
  type Value,
} from './matlab-values';
import type { Container } from './container';

const HEADER_BYTES = 128;
const MAX_UNPACKED_BYTES = 2 ** 31;
const MAX_DEPTH = 8;

const [MATRIX, COMPRESSED, UTF8] = [14, 15, 16];
const [CELL, STRUCT, CHARACTERS, DOUBLE, UINT64, OPAQUE] = [1, 2, 4, 6, 15, 17];
const COMPLEX_FLAG = 0x800;

const VIEWS = {
  ...{ 1: Int8Array, 2: Uint8Array, 3: Int16Array, 4: Uint16Array, 5: Int32Array, 6: Uint32Array },
  ...{ 7: Float32Array, 9: Float64Array, 12: BigInt64Array, 13: BigUint64Array },
  ...{ 17: Uint16Array, 18: Uint32Array },
};

interface Element {
  readonly type: number;
  readonly bytes: Buffer;
}

const damaged = (): InputError =>
  new InputError('the MATLAB file is damaged or cut short; save or copy it again');

function elementsOf(bytes: Buffer): Element[] {
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length;) {
    if (at + 8 > bytes.length) throw damaged();
    // Up to four bytes of data share eight bytes with their type and length.
    const isSmall = bytes.readUInt16LE(at + 2) > 0;
    const type = bytes.readUInt16LE(at);
    const length = isSmall ? bytes.readUInt16LE(at + 2) : bytes.readUInt32LE(at + 4);
    const start = at + (isSmall ? 4 : 8);
    if (start + length > bytes.length) throw damaged();
    elements.push({ type, bytes: bytes.subarray(start, start + length) });
    at = isSmall ? at + 8 : start + (type === COMPRESSED ? length : 8 * Math.ceil(length / 8));
  }
  return elements;
}

function numbersOf(element?: Element): ArrayLike<number> {
  if (element?.type === UTF8)
    return Array.from(element.bytes.toString(), (character) => character.codePointAt(0) ?? 0);
  const View = VIEWS[element?.type as keyof typeof VIEWS];
  if (!element || !View || element.bytes.length % View.BYTES_PER_ELEMENT) throw damaged();
  const view = new View(new Uint8Array(element.bytes).buffer);
  return view instanceof BigInt64Array || view instanceof BigUint64Array
    ? Float64Array.from(view, Number)
    : view;
}

interface Matrix {
  readonly kind: number;
  readonly isComplex: boolean;
  readonly shape: number[];
  readonly name: string;
  readonly parts: Element[];
}

function matrixOf({ type, bytes }: Element): Matrix {
  if (type !== MATRIX) throw damaged();
  if (bytes.length === 0)
    return { kind: DOUBLE, isComplex: false, shape: [0], name: '', parts: [] };
  const [first, ...rest] = elementsOf(bytes);
  const flags = numbersOf(first)[0];
  const kind = flags & 0xff;
  const shape = kind === OPAQUE ? [1] : Array.from(numbersOf(rest.shift()));
  const name = rest.shift()?.bytes.toString() ?? '';
  return { kind, isComplex: (flags & COMPLEX_FLAG) > 0, shape, name, parts: rest };
}

function valueOf({ kind, isComplex, shape, parts }: Matrix, isInCell = false): Value {
  const count = shape.reduce((a, b) => a * b, 1);
  if (count === 0 && kind === CHARACTERS) return { shape: [1], text: [''] };
  if (count <= 0) throw new InputError('it is empty');
  if (kind === CELL && !isInCell && parts.length === count)
    return joinCells(parts.map((part) => valueOf(matrixOf(part), true)));
  if (kind !== CHARACTERS && (kind < DOUBLE || kind > UINT64)) throw unreadable();
  const real = numbersOf(parts[0]);
  const imaginary = isComplex ? numbersOf(parts[1]) : real;
  if (real.length !== count || imaginary.length !== count) throw damaged();
  if (kind === CHARACTERS) return textOfCharacters(shape, real);
  const data = isComplex
    ? new Float64Array(2 * count).map((_, k) => (k & 1 ? imaginary : real)[k >>> 1])
    : real;
  return withPagesFirst({ shape, data, isComplex, isColumnMajor: true });
}

/** A variable's arrays by name. Those in a struct are called `struct.field`. */
function arraysOf(matrix: Matrix, name: string, depth = 0): [string, () => Value][] {
  const isStruct = matrix.kind === STRUCT && matrix.shape.every((length) => length === 1);
  if (!isStruct || depth > MAX_DEPTH) return [[name, () => valueOf(matrix)]];
  const [lengths, names, ...fields] = matrix.parts;
  const length = numbersOf(lengths)[0];
  return fields.flatMap((field, k) => {
    const [own] = names.bytes.toString('utf8', k * length, (k + 1) * length).split('\0');
    return arraysOf(matrixOf(field), `${name}.${own}`, depth + 1);
  });
}

export function openMatlab(bytes: Buffer): Container {
  const order = bytes.toString('latin1', HEADER_BYTES - 2, HEADER_BYTES);
  if (order === 'MI') throw new InputError('it is big-endian; load it in MATLAB and save it again');
  if (order !== 'IM') throw damaged();
  let room = MAX_UNPACKED_BYTES;
  const unpacked = ({ bytes: packed }: Element): Element[] => {
    try {
      const contents = inflateSync(packed, { maxOutputLength: room });
      room -= contents.length;
      return elementsOf(contents);
    } catch (error) {
      if (!(error instanceof RangeError)) throw damaged();
      throw new InputError('it unpacks to more than the limit of 2 GiB; split it');
    }
  };
  const variables = elementsOf(bytes.subarray(HEADER_BYTES))
    .flatMap((element) => (element.type === COMPRESSED ? unpacked(element) : [element]))
    .map(matrixOf)
    // The matrix without a name holds the insides of objects.
    .filter(({ name }) => name !== '');
  return { contents: { arrays: new Map(variables.flatMap((one) => arraysOf(one, one.name))) } };
}
