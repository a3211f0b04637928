import type { Loadable } from './compiler/encode';
import { encodeObservable } from './compiler/observable';
import { checkQubits } from './errors';
import { pauliSum, type Observable } from './pauli';

/** Fewer terms than this are summed one by one. */
const MANY_TERMS = 4;

/** From this size, compiling pays even for one use. */
const MANY_QUBITS = 21;

const compiled = new WeakMap<object, Loadable[]>();

/** The observable compiled for `qubits` qubits. A list from `pauliSum` is compiled only once. */
export function compileObservable(observable: Observable, qubits: number): Loadable {
  const terms = pauliSum(observable);
  const known = compiled.get(terms) ?? [];
  if (known[qubits]) return known[qubits];
  for (const term of terms) checkQubits('observable', term.qubits, qubits);
  compiled.set(terms, known);
  return (known[qubits] = encodeObservable(terms, qubits, terms !== observable));
}

/** Depends on nothing but its arguments, so that no result depends on what was measured before. */
export function isWorthCompiling(terms: number, isPrepared: boolean, qubits: number): boolean {
  return terms >= MANY_TERMS && (isPrepared || qubits >= MANY_QUBITS);
}
