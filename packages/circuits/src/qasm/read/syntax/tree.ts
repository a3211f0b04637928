/* The syntax tree of a file. Each node keeps the token at which its faults are reported. */
import type { Token } from './tokens';

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; token: Token } & Fields>;

export interface TypeName {
  readonly token: Token;
  readonly width?: Expression;
  /** An array's lengths. The argument of a `def` may leave them open, and then has none. */
  readonly dimensions?: readonly Expression[];
}

export type Range = Node<'range', { first?: Expression; step?: Expression; last?: Expression }>;

/** What stands between brackets: one index, a set of them, or a range. */
export type Selector = Expression | Range;

export type Indexed = Node<'index', { base: Expression; selectors: readonly Selector[] }>;
export type Invocation = Node<'call', { items: readonly Expression[] }>;

/** Operands between operators of one precedence. A loop evaluates them, however many they are. */
export type Chain = Node<'chain', { first: Expression; rest: readonly [Token, Expression][] }>;

export type Expression =
  | Node<'number', { value: bigint | number; unit?: string }>
  | Node<'string'>
  | Node<'name'>
  | Node<'unary', { operand: Expression }>
  | Node<'measure', { operand: Expression }>
  | Node<'cast', { type: TypeName; operand: Expression }>
  | Node<'list', { items: readonly Expression[] }>
  | Chain
  | Invocation
  | Indexed;

export interface Modifier {
  readonly token: Token;
  readonly argument?: Expression;
}

export type GateUse = Node<
  'use',
  {
    modifiers: readonly Modifier[];
    angles: readonly Expression[];
    operands: readonly Expression[];
    /** How many tokens it has. */
    length: number;
  }
>;

export type Declaration = Node<
  'declaration',
  { role?: 'const' | 'input' | 'output'; type: TypeName; value?: Expression }
>;

export type GateDefinition = Node<
  'gate',
  { angles: readonly Token[]; qubits: readonly Token[]; body?: readonly Statement[] }
>;

export interface Formal {
  readonly token: Token;
  readonly type: TypeName;
  readonly isMutable: boolean;
}

/** An `extern` has no body. */
export type Subroutine = Node<
  'def',
  { formals: readonly Formal[]; returns?: TypeName; body?: readonly Statement[] }
>;

export interface LoopBody {
  readonly statements: readonly Statement[];
  /** The words by which a round may end early: `break`, `continue`, `return` and `end`. */
  readonly jumps: ReadonlySet<string>;
}

export type For = Node<'for', { type?: TypeName; name: Token; over: Selector; body: LoopBody }>;
export type While = Node<'while', { condition: Expression; body: LoopBody }>;

export interface Case {
  /** None for `default`. */
  readonly labels: readonly Expression[];
  readonly body: readonly Statement[];
}

export type Switch = Node<'switch', { subject: Expression; cases: readonly Case[] }>;
export type Assignment = Node<'assignment', { target: Expression; value: Expression }>;
export type Instruction = Node<'reset' | 'barrier' | 'delay', { operands: readonly Expression[] }>;

/** Braket's matrix gate, or one of its noise channels. */
export type Pragma = Node<
  'pragma',
  { items: readonly Expression[]; operands: readonly Expression[] }
>;

export type Statement =
  | GateUse
  | Declaration
  | GateDefinition
  | Subroutine
  | For
  | While
  | Switch
  | Assignment
  | Instruction
  | Pragma
  | Node<'if', { condition: Expression; then: Statement; otherwise?: Statement }>
  | Node<'block', { statements: readonly Statement[] }>
  | Node<'let', { parts: readonly Expression[] }>
  | Node<'expression', { value: Expression }>
  | Node<'jump', { value?: Expression }>;

function childrenOf(node: Selector): readonly (Selector | undefined)[] {
  switch (node.kind) {
    case 'range':
      return [node.first, node.step, node.last];
    case 'chain':
      return [node.first, ...node.rest.map(([, operand]) => operand)];
    case 'index':
      return [node.base, ...node.selectors];
    case 'cast':
      return [node.type.width, node.operand];
    default:
      return 'items' in node ? node.items : 'operand' in node ? [node.operand] : [];
  }
}

/** The node and all that it holds. */
export function* nodesOf(node: Selector): Generator<Selector> {
  yield node;
  for (const child of childrenOf(node)) if (child) yield* nodesOf(child);
}
