/* A Pauli sum as sparse matrices on one row of the state, which all rows share up to a sign. */
import * as B from '../src/compiler/bytecode';
import { topBit } from './bits';
import { inBytes, read, signedBy, subtractLanes, sumLanes, swapParts, write } from './complex';

export function rowCount(observable: usize): usize {
  const rowBits = load<usize>(observable, B.OBSERVABLE_ROW_BITS);
  const qubits = load<usize>(observable, B.OBSERVABLE_QUBITS);
  return 1 << (qubits - rowBits);
}

/** An entry's value times the amplitude that it takes from the row `other`. */
function taken(entry: usize, other: usize, isImaginary: bool): v128 {
  const amplitude = read<f64>(other, load<usize>(entry, B.ENTRY_PARTNER));
  const value = v128.load64_splat(entry, B.ENTRY_VALUE);
  return f64x2.mul(value, isImaginary ? swapParts<f64>(amplitude) : amplitude);
}

function product(entry: usize, row: usize, other: usize, isImaginary: bool): v128 {
  const amplitude = read<f64>(row, load<usize>(entry, B.ENTRY_OFFSET));
  return f64x2.mul(amplitude, inline.always(taken(entry, other, isImaginary)));
}

/** Two sums hide the additions' latency. */
function sumEntries(entry: usize, end: usize, row: usize, other: usize, isImaginary: bool): v128 {
  let first = f64x2.splat(0);
  let second = first;
  for (; entry + B.ENTRY_SIZE < end; entry += 2 * B.ENTRY_SIZE) {
    first = f64x2.add(first, inline.always(product(entry, row, other, isImaginary)));
    const next = entry + B.ENTRY_SIZE;
    second = f64x2.add(second, inline.always(product(next, row, other, isImaginary)));
  }
  if (entry < end) first = f64x2.add(first, inline.always(product(entry, row, other, isImaginary)));
  return f64x2.add(first, second);
}

function addEntries(
  entry: usize,
  end: usize,
  target: usize,
  other: usize,
  signs: v128,
  isImaginary: bool,
): void {
  for (; entry < end; entry += B.ENTRY_SIZE) {
    const offset = load<usize>(entry, B.ENTRY_OFFSET);
    const value = v128.xor(inline.always(taken(entry, other, isImaginary)), signs);
    write<f64>(target, offset, f64x2.add(read<f64>(target, offset), value));
  }
}

/** What one row adds to ⟨ψ|O|ψ⟩. O is Hermitian, so of two mirrored entries one is enough. */
export function meanOfRow(observable: usize, state: usize, index: usize): f64 {
  const size: usize = 16 << load<usize>(observable, B.OBSERVABLE_ROW_BITS);
  const offset = index * size;
  const row = state + inBytes(offset);
  let total: f64 = 0;
  let at = observable + B.OBSERVABLE_CLASSES;
  for (let n = load<i32>(observable, B.OBSERVABLE_CLASS_COUNT); n > 0; n--, at += B.CLASS_SIZE) {
    const x = load<usize>(at, B.CLASS_X);
    const across = x & ~(size - 1);
    if (across && offset & topBit(across)) continue;
    const other = state + inBytes(offset ^ across);
    const entry = observable + load<usize>(at, B.CLASS_ENTRIES);
    // Mirrored entries within a row lie in the two halves of the list.
    const end =
      entry + (load<usize>(at, B.CLASS_ENTRY_COUNT) >> (x && !across ? 1 : 0)) * B.ENTRY_SIZE;
    const sum = load<i32>(at, B.CLASS_IS_IMAGINARY)
      ? subtractLanes(inline.always(sumEntries(entry, end, row, other, true)))
      : sumLanes(inline.always(sumEntries(entry, end, row, other, false)));
    total += (x ? 2 : 1) * (popcnt(offset & load<usize>(at, B.CLASS_Z)) & 1 ? -sum : sum);
  }
  return total;
}

/** Writes one row of Oψ to the memory after ψ, and returns what it adds to ⟨ψ|O|ψ⟩. */
export function applyToRow(observable: usize, state: usize, index: usize): f64 {
  const size: usize = 16 << load<usize>(observable, B.OBSERVABLE_ROW_BITS);
  const offset = index * size;
  const row = state + inBytes(offset);
  const target = row + inBytes(rowCount(observable) * size);
  memory.fill(target, 0, inBytes(size));
  let at = observable + B.OBSERVABLE_CLASSES;
  for (let n = load<i32>(observable, B.OBSERVABLE_CLASS_COUNT); n > 0; n--, at += B.CLASS_SIZE) {
    const other = state + inBytes(offset ^ (load<usize>(at, B.CLASS_X) & ~(size - 1)));
    const entry = observable + load<usize>(at, B.CLASS_ENTRIES);
    const end = entry + load<usize>(at, B.CLASS_ENTRY_COUNT) * B.ENTRY_SIZE;
    const signs = signedBy(f64x2.splat(0), offset & load<usize>(at, B.CLASS_Z));
    if (load<i32>(at, B.CLASS_IS_IMAGINARY)) {
      inline.always(addEntries(entry, end, target, other, v128.xor(signs, f64x2(0, -0)), true));
    } else inline.always(addEntries(entry, end, target, other, signs, false));
  }
  let sum = f64x2.splat(0);
  for (let i: usize = 0; i < size; i += 16) {
    sum = f64x2.add(sum, f64x2.mul(read<f64>(row, i), read<f64>(target, i)));
  }
  return sumLanes(sum);
}
