import type { Label } from '../flow/flow';
import type { Slot } from '../flow/memory';
import type { Value } from '../classical/value';
import { quoted, type Token, type Tokens } from '../syntax/tokens';

interface Members<Kind, Member> {
  readonly kind: Kind;
  readonly members: readonly Member[];
  /** One qubit, which a broadcast repeats, as opposed to a register, even of size 1. */
  readonly isSingle: boolean;
}

/** Qubits, by their numbers in the circuit. */
export type Qubits = Members<'qubit', number>;
export type Bits = Members<'bit', Slot>;
export type Register = Qubits | Bits;

/** A constant is fixed for good. What is only read may differ from one round or call to the next. */
export interface Variable {
  readonly kind: 'variable' | 'constant' | 'readonly';
  readonly slot: Pick<Slot, 'value'>;
}

export type Meaning = Register | Variable;

export const constantOf = (value: Value): Variable => ({ kind: 'constant', slot: { value } });

/** Where the words that jump lead. */
export interface Targets {
  readonly break?: Label;
  readonly continue?: Label;
  readonly return?: Label;
  readonly end?: Label;
  /** A value of the type that the subroutine returns. */
  readonly returned?: Value;
}

/** What the names mean in one block. */
export class Scope {
  readonly names = new Map<string, Meaning>();

  constructor(
    readonly parent: Scope | undefined,
    readonly targets: Targets = parent?.targets ?? {},
    /** Within the definition of a gate. */
    readonly isGate = false,
  ) {}

  find(name: string): Meaning | undefined {
    return this.names.get(name) ?? this.parent?.find(name);
  }

  declare(tokens: Tokens, name: Token, meaning: Meaning): void {
    if (this.names.has(name.text))
      throw tokens.error(`${quoted(name)} is already declared; rename one of the two`, name);
    this.names.set(name.text, meaning);
  }
}
