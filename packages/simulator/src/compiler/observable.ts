/*
 * Compiles a Pauli sum. Terms that flip the same qubits share one pass, and within a row of the
 * state their signs are summed beforehand. In a molecule's Hamiltonian most of those sums are 0.
 */
import { pauliMasks, type PauliTerm } from '../pauli';
import * as B from './bytecode';
import type { Loadable } from './encode';
import { bitCount } from './steps';
import { Writer } from './writer';

/** Rows get shorter until at most this many entries are possible, which take 16 bytes each. */
const ENTRY_BUDGET = 2 ** 19;

const MOST_ROW_BITS = 12;
const LEAST_ROW_BITS = 2;

/** A term acts as `(Pψ)[j] = weight · (−i)^isImaginary · (−1)^|j∧z| · ψ[j ⊕ x]`. */
interface MaskedTerm {
  readonly x: number;
  readonly z: number;
  readonly isImaginary: number;
  readonly weight: number;
}

function classesOf(terms: readonly MaskedTerm[], rowBits: number): MaskedTerm[][] {
  const classes = new Map<string, MaskedTerm[]>();
  for (const term of terms) {
    const key = `${term.x} ${term.z >> rowBits} ${term.isImaginary}`;
    if (!classes.get(key)?.push(term)) classes.set(key, [term]);
  }
  return [...classes.values()];
}

/** Turns the weight of each mask z into `Σ weight · (−1)^|j∧z|` for each index j. */
function walshTransform(values: Float64Array): void {
  for (let bit = 1; bit < values.length; bit *= 2) {
    for (let j = 0; j < values.length; j = (j + bit + 1) & ~bit) {
      const other = values[j + bit];
      values[j + bit] = values[j] - other;
      values[j] += other;
    }
  }
}

/** Writes the nonzero entries. The mirror image of each in the first half lies in the second. */
function writeEntries(out: Writer, terms: readonly MaskedTerm[], values: Float64Array): number {
  const row = values.length - 1;
  const x = terms[0].x & row;
  let dust = 0;
  values.fill(0);
  for (const { z, weight } of terms) {
    values[z & row] += weight;
    dust += Number.EPSILON * Math.abs(weight);
  }
  walshTransform(values);
  const pivot = x && 1 << (31 - Math.clz32(x));
  let count = 0;
  for (const side of pivot ? [0, pivot] : [0]) {
    for (let j = 0; j <= row; j++) {
      if ((j & pivot) !== side || Math.abs(values[j]) <= dust) continue;
      const at = out.reserve(B.ENTRY_SIZE);
      out.mask(at + B.ENTRY_OFFSET, j);
      out.mask(at + B.ENTRY_PARTNER, j ^ x);
      out.double(at + B.ENTRY_VALUE, values[j]);
      count++;
    }
  }
  return count;
}

/** With `once`, rows are short, so that compiling takes a small part of the time of one use. */
export function encodeObservable(
  sum: readonly PauliTerm[],
  qubits: number,
  once: boolean,
): Loadable {
  const terms = sum.map((term): MaskedTerm => {
    const { x, z } = pauliMasks(term, qubits);
    const ys = bitCount(x & z);
    return { x, z, isImaginary: ys & 1, weight: ys & 2 ? -term.coefficient : term.coefficient };
  });
  let rowBits = Math.min(qubits, MOST_ROW_BITS, once ? Math.max(qubits - 7, 6) : qubits);
  let classes = classesOf(terms, rowBits);
  while (rowBits > LEAST_ROW_BITS && classes.length * 2 ** rowBits > ENTRY_BUDGET) {
    classes = classesOf(terms, --rowBits);
  }
  const out = new Writer();
  out.reserve(B.OBSERVABLE_CLASSES + classes.length * B.CLASS_SIZE);
  out.integer(B.OBSERVABLE_QUBITS, qubits);
  out.integer(B.OBSERVABLE_ROW_BITS, rowBits);
  out.integer(B.OBSERVABLE_CLASS_COUNT, classes.length);
  const values = new Float64Array(1 << rowBits);
  classes.forEach((members, k) => {
    const at = B.OBSERVABLE_CLASSES + k * B.CLASS_SIZE;
    const [{ x, z, isImaginary }] = members;
    out.mask(at + B.CLASS_X, x);
    out.mask(at + B.CLASS_Z, z);
    out.integer(at + B.CLASS_IS_IMAGINARY, isImaginary);
    out.integer(at + B.CLASS_ENTRIES, out.reserve(0));
    out.integer(at + B.CLASS_ENTRY_COUNT, writeEntries(out, members, values));
  });
  return { bytes: out.bytes().slice(), address: 0, epoch: undefined };
}
