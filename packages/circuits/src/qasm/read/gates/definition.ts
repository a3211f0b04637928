/* A file's own gate. Its body is checked and sized where it is defined, and expanded where it is used. */
import { gates, type Operation } from '@qnscd/simulator';
import type { Cost } from '../budget';
import { isConstant } from '../classical/affine';
import { realOf, toAffine } from '../classical/convert';
import { checkFunction, CONSTANTS } from '../classical/functions';
import { FLOAT } from '../classical/value';
import { Evaluator } from '../program/evaluate';
import { valuesOf } from '../program/loops';
import type { Machine } from '../program/machine';
import { constantOf, Scope, type Meaning } from '../program/scope';
import { MAX_NESTING, quoted, type Token } from '../syntax/tokens';
import {
  nodesOf,
  type Expression,
  type GateDefinition,
  type GateUse,
  type Selector,
  type Statement,
} from '../syntax/tree';
import { checkOperands, prepareCall } from './call';

/** One statement of a gate's body. */
interface Step extends Cost {
  readonly depth: number;
  /** Those of its qubits among the gate's own. */
  readonly positions: readonly number[];
  /** `angles` holds the gate's angles, by their names. */
  expand(angles: Scope, qubits: readonly number[]): Operation[];
}

function positionsOf({ tokens }: Machine, names: readonly Token[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const name of names) {
    if (positions.has(name.text)) throw tokens.error(`${quoted(name)} is listed twice`, name);
    positions.set(name.text, positions.size);
  }
  return positions;
}

/** Turns the statements of one gate into steps, with any loops unrolled. */
class Body {
  readonly steps: Step[] = [];
  readonly #machine: Machine;
  readonly #name: Token;
  readonly #angles: ReadonlyMap<string, number>;
  readonly #qubits: ReadonlyMap<string, number>;

  constructor(machine: Machine, { token, angles, qubits }: GateDefinition) {
    this.#machine = machine;
    this.#name = token;
    this.#angles = positionsOf(machine, angles);
    this.#qubits = positionsOf(machine, qubits);
  }

  add(statements: readonly Statement[], scope: Scope): void {
    const machine = this.#machine;
    for (const statement of statements) {
      const { kind, token } = statement;
      machine.budget.spend(this.steps.length > 10_000 ? 100 : 5);
      if (statement.kind === 'block') this.add(statement.statements, scope);
      else if (statement.kind === 'use') this.#use(statement, scope);
      else if (statement.kind === 'for' && !this.#followsAngle(statement.over, scope)) {
        const { count, at } = valuesOf(new Evaluator(machine, scope), statement);
        machine.budget.check({ size: 0, work: 10 * count }, token);
        for (let round = 0; round < count; round++) {
          const inner = new Scope(scope, {}, true);
          inner.names.set(statement.name.text, constantOf(at(round)));
          machine.budget.spend(10);
          this.add(statement.body.statements, inner);
        }
      } else if (
        statement.kind === 'barrier' ||
        statement.kind === 'reset' ||
        statement.kind === 'delay'
      ) {
        const listed = this.#positions(statement.operands);
        const positions = [...new Set(listed.length > 0 ? listed : this.#qubits.values())];
        const expand: Step['expand'] = (_, own) => [
          gates[kind === 'reset' ? kind : 'barrier'](...own),
        ];
        if (kind !== 'delay')
          this.steps.push({ size: 1, work: 1 + positions.length, depth: 0, positions, expand });
      } else {
        throw machine.tokens.error(
          `${quoted(token)} is not supported inside the definition of ${quoted(this.#name)}, which may only use gates, and loops of a fixed length`,
          token,
        );
      }
    }
  }

  /** Whether it names an angle of the gate. It may otherwise name only constants, which `found` collects. */
  #followsAngle(selector: Selector, scope: Scope, found?: Map<string, Meaning>): boolean {
    const machine = this.#machine;
    let follows = false;
    for (const { kind, token } of nodesOf(selector)) {
      machine.budget.spend(1);
      const meaning = scope.find(token.text);
      if (kind === 'measure' || (kind === 'call' && machine.subroutines.has(token.text)))
        throw machine.tokens.error(
          `${quoted(token)} is not supported inside the definition of a gate`,
          token,
        );
      if (kind === 'call') checkFunction(machine, token);
      if (kind !== 'name') continue;
      const isLocal = meaning !== machine.globals.find(token.text);
      if (!isLocal && this.#angles.has(token.text)) follows = true;
      else if (meaning?.kind === 'constant') found?.set(token.text, meaning);
      else if (meaning || !CONSTANTS.has(token.text))
        throw new Evaluator(machine, scope).undeclared(token);
    }
    return follows;
  }

  #positions(operands: readonly Expression[]): number[] {
    return operands.map(({ kind, token }) => {
      const position = kind === 'name' ? this.#qubits.get(token.text) : undefined;
      if (position !== undefined) return position;
      const what = kind === 'name' ? quoted(token) : `this part of ${quoted(token)}`;
      throw this.#machine.tokens.error(
        `${what} is not among the qubits of gate ${quoted(this.#name)}`,
        token,
      );
    });
  }

  #use(use: GateUse, scope: Scope): void {
    const machine = this.#machine;
    const constants = new Map<string, Meaning>();
    for (const angle of use.angles) this.#followsAngle(angle, scope, constants);
    const varying = new Set<Expression>();
    for (const { token, argument } of use.modifiers) {
      if (!argument || !this.#followsAngle(argument, scope, constants)) continue;
      if (token.text !== 'pow')
        throw machine.tokens.error('the number of controls must be a fixed number', token);
      varying.add(argument);
    }
    const outside = new Evaluator(machine, scope);
    const call = prepareCall(outside, use, varying.size > 0 ? () => 1 : undefined);
    const positions = this.#positions(use.operands);
    checkOperands(machine, call, positions);
    const { size, work, depth } = call;
    const expand: Step['expand'] = (angles, qubits) => {
      const inner = constants.size > 0 ? new Scope(angles, {}, true) : angles;
      for (const [name, meaning] of constants) inner.names.set(name, meaning);
      const evaluator = new Evaluator(machine, inner);
      const values = use.angles.map((node) =>
        toAffine(machine.flow.known(realOf(machine, evaluator.single(node, 'real'), node.token))),
      );
      return (varying.size > 0 ? prepareCall(evaluator, use) : call).expand(values, qubits);
    };
    this.steps.push({ size, work, depth, positions, expand });
  }
}

export function define({ machine, scope }: Evaluator, definition: GateDefinition): void {
  const { tokens, definitions, budget } = machine;
  const { token: name, angles, qubits, body: statements } = definition;
  if (definitions.has(name.text))
    throw tokens.error(`gate ${quoted(name)} is already defined; rename one of the two`, name);
  const body = new Body(machine, definition);
  // Qiskit writes a delay in version 2 as an opaque gate, numbered if its length is new.
  const isDelay = !statements && /^delay(_\d+)?$/.test(name.text);
  if (isDelay) machine.notes.timing(name);
  if (!statements && !isDelay) return void definitions.set(name.text, undefined);

  body.add(statements ?? [], new Scope(scope, {}, true));
  const { steps } = body;
  const depth = 1 + steps.reduce((most, step) => Math.max(most, step.depth), 0);
  if (depth > MAX_NESTING) {
    throw tokens.error(
      `gate ${quoted(name)} nests definitions deeper than the limit of ${MAX_NESTING} levels`,
      name,
    );
  }
  const total = (key: keyof Cost): number => steps.reduce((sum, step) => sum + step[key], 0);
  const formals = angles.map(({ text }) => text);
  definitions.set(name.text, {
    angles: formals.length,
    qubits: qubits.length,
    // An empty gate counts as one, so that no power of it is free.
    size: Math.max(1, total('size')),
    work: total('work'),
    depth,
    formals,
    expand(values, operands) {
      const given = new Scope(undefined, {}, true);
      values.forEach((value, k) =>
        given.names.set(
          formals[k],
          constantOf({ type: FLOAT, data: isConstant(value) ? value.offset : value }),
        ),
      );
      const operations: Operation[] = [];
      for (const step of steps) {
        const own = step.positions.map((position) => operands[position]);
        for (const operation of step.expand(given, own)) operations.push(operation);
        // An angle of several inputs takes more gates than its text showed.
        budget.check({ size: operations.length, work: 0 }, name);
      }
      return operations;
    },
  });
}
