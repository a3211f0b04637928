/* What a file has done so far, in a form that later statements can still complete. */
import { gates, type Operation } from '@qnscd/simulator';
import { assignBit } from '../../../assignment';
import type { Budget } from '../budget';
import type { Token } from '../syntax/tokens';

/**
 * One value of a classical bit, which a diagram can ask for. It takes a scratch bit only if it is
 * read while no declared bit holds it.
 */
export interface Outcome {
  bit?: number;
  /** Where it is kept for use after its declared bit has been overwritten. */
  copy?: number;
  /** For a measurement: the list in which it stands, and when it was made. */
  readonly made?: { readonly steps: readonly Step[]; readonly time: number };
}

export interface Test {
  readonly kind: 'if';
  readonly wanted: readonly (readonly [bit: number, value: number])[];
  readonly then: readonly Step[];
  readonly otherwise: readonly Step[];
}

export type Step =
  | { readonly kind: 'gates'; readonly token: Token; expand(): Operation[] }
  | { readonly kind: 'measure'; readonly qubit: number; readonly outcome: Outcome }
  /** Copies the outcome, if it has been given a copy. */
  | { readonly kind: 'keep'; readonly outcome: Outcome }
  /** Sets the outcome to a value, if it has been given a bit. */
  | { readonly kind: 'set'; readonly outcome: Outcome; readonly value: number }
  | Test;

/** Expands the steps. `place` gives the final number of each bit, and of one for unread outcomes. */
export function toOperations(
  steps: readonly Step[],
  budget: Budget,
  place: (bit: number | undefined) => number,
): Operation[] {
  const operations: Operation[] = [];
  for (const step of steps) {
    if (step.kind === 'gates') {
      budget.place = step.token;
      const expanded = step.expand();
      budget.spend(0, expanded.length);
      for (const operation of expanded) operations.push(operation);
    } else if (step.kind === 'if') {
      const then = toOperations(step.then, budget, place);
      const otherwise = toOperations(step.otherwise, budget, place);
      if (then.length + otherwise.length === 0) continue;
      const wanted = step.wanted.toSorted(([a], [b]) => a - b);
      const [bits, values] = [wanted.map(([bit]) => place(bit)), wanted.map(([, value]) => value)];
      if (then.length === 0 && bits.length === 1)
        operations.push(gates.when({ [bits[0]]: 1 - values[0] }, otherwise));
      else operations.push({ kind: 'if', bits, values, operations: then, otherwise });
    } else {
      const { bit, copy } = step.outcome;
      if (step.kind === 'measure') operations.push(gates.measure(step.qubit, place(bit)));
      if (step.kind === 'set' && bit !== undefined)
        operations.push(assignBit(place(bit), step.value));
      if (copy !== undefined)
        operations.push(gates.when({ [place(bit)]: 1 }, [assignBit(place(copy), 1)]));
    }
  }
  return operations;
}
