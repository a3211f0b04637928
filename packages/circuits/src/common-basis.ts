import { gates, type Gate } from '@qnscd/simulator';
import { bitOf, qubitsIn, type PauliBits } from './pauli-bits';

/** Gates after which each of some commuting strings is, up to a sign, a product of Z. */
export interface CommonBasis {
  readonly operations: readonly Gate[];
  readonly twoQubitGates: number;
  /** For each string, the sign and the qubits of that product. */
  readonly products: readonly { readonly sign: number; readonly qubits: readonly number[] }[];
}

/**
 * A qubit on which all strings agree is turned by itself. Otherwise the string with the fewest X and
 * Y has them gathered on one qubit by CNOTs, and that qubit is turned. The strings that are products
 * of Z already commute with this one, so they do not touch that qubit, and stay as they are. The
 * signs follow the tableau rules of Aaronson and Gottesman (2004).
 */
export function commonBasis(strings: readonly PauliBits[]): CommonBasis {
  const rows = strings.map(({ x, z }) => ({ x, z, sign: 1 }));
  const operations: Gate[] = [];
  let twoQubitGates = 0;

  const turnToZ = (qubit: number, isY: boolean): void => {
    const bit = bitOf(qubit);
    operations.push(isY ? gates.sx(qubit) : gates.h(qubit));
    for (const row of rows) {
      const [x, z] = [row.x & bit, row.z & bit];
      // √X takes Y to Z and Z to −Y. H exchanges X and Z, and negates Y.
      if (z && Boolean(x) !== isY) row.sign *= -1;
      row.x ^= isY ? z : x ^ z;
      if (!isY) row.z ^= x ^ z;
    }
  };
  const addCnot = (control: number, target: number): void => {
    const [c, t] = [bitOf(control), bitOf(target)];
    operations.push(gates.cx(control, target));
    twoQubitGates++;
    for (const row of rows) {
      if (row.x & c && row.z & t && !(row.x & t) === !(row.z & c)) row.sign *= -1;
      if (row.x & c) row.x ^= t;
      if (row.z & t) row.z ^= c;
    }
  };
  const union = (part: (row: PauliBits) => bigint): bigint =>
    rows.reduce((all, row) => all | part(row), 0n);

  while (rows.some(({ x }) => x)) {
    const [xs, ys] = [union(({ x, z }) => x & ~z), union(({ x, z }) => x & z)];
    const agreed = (xs ^ ys) & ~union(({ x, z }) => z & ~x);
    for (const qubit of qubitsIn(agreed)) turnToZ(qubit, Boolean(ys & bitOf(qubit)));
    if (agreed) continue;
    const [lightest] = rows
      .filter(({ x }) => x)
      .map((row) => ({ row, qubits: qubitsIn(row.x) }))
      .sort((a, b) => a.qubits.length - b.qubits.length);
    const [pivot, ...others] = lightest.qubits;
    for (const other of others) addCnot(pivot, other);
    turnToZ(pivot, Boolean(lightest.row.z & bitOf(pivot)));
  }
  const products = rows.map(({ sign, z }) => ({ sign, qubits: qubitsIn(z) }));
  return { operations, twoQubitGates, products };
}
