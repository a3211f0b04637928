/* Expressions, and the registers and indices in them. */
import { wordOf } from '../classical/bitwise';
import { cast, needsValue, realOf, single, truthOf } from '../classical/convert';
import { isFork, type Diagram } from '../classical/diagram';
import { applyFunction, checkFunction, CONSTANTS } from '../classical/functions';
import { binary, unary, type Purpose } from '../classical/operators';
import {
  BIT,
  BOOL,
  dataOf,
  FLOAT,
  isAffine,
  isInteger,
  type Single,
  type Type,
  type Value,
} from '../classical/value';
import { bitIn } from '../flow/flow';
import { quoted, type Token } from '../syntax/tokens';
import type { Chain, Expression, Indexed, Selector, TypeName } from '../syntax/tree';
import type { Machine } from './machine';
import { checkCount, MAX_BITS, physicalQubit } from './registers';
import type { Qubits, Register, Scope } from './scope';

const LITERAL: Type = { kind: 'int', origin: 'literal' };
const SECONDS: Readonly<Record<string, number>> = { s: 1, ms: 1e-3, ns: 1e-9, dt: NaN };

/** The places that a selector picks. */
export interface Picked {
  readonly places: readonly number[];
  readonly isSingle: boolean;
}

export const wordOfBits = (bits: readonly Diagram[]): Single =>
  bits.length === 1
    ? { type: BIT, data: bits[0] }
    : { type: { kind: 'bit', width: bits.length }, bits };

/** Evaluates expressions in one scope. */
export class Evaluator {
  constructor(
    readonly machine: Machine,
    readonly scope: Scope,
  ) {}

  value(node: Expression, purpose: Purpose): Value {
    const { machine } = this;
    const { token } = node;
    machine.budget.spend(1);
    if (node.kind === 'name') return this.#named(token);
    if (node.kind === 'string') return this.#bitString(token);
    if (node.kind !== 'number') return machine.budget.nested(() => this.#compound(node, purpose));
    const { value, unit } = node;
    if (!unit) return { type: typeof value === 'bigint' ? LITERAL : FLOAT, data: value };
    if (unit === 'im') return { type: { kind: 'complex' }, data: { re: 0, im: Number(value) } };
    return { type: { kind: 'duration' }, data: Number(value) * (SECONDS[unit] ?? 1e-6) };
  }

  single(node: Expression, purpose: Purpose): Single {
    return single(this.machine, this.value(node, purpose), node.token);
  }

  /** The value, also where an index in it depends on measurements. None if no run gets past it. */
  whole(node: Expression, purpose: Purpose): Value | undefined {
    return this.machine.flow.byCases(() => this.value(node, purpose));
  }

  condition(node: Expression): Diagram {
    const { machine } = this;
    const value = this.whole(node, 'integer');
    return value ? truthOf(machine, single(machine, value, node.token), node.token) : 0n;
  }

  /** A real number that follows no input. With `mayVary`, it may depend on measurements. */
  number(node: Expression, what: string, purpose: Purpose, mayVary = false): number {
    const { machine } = this;
    const value = this.single(node, purpose);
    const data = isInteger(value.type)
      ? dataOf(machine, value)
      : realOf(machine, value, node.token);
    if (isFork(data) && !mayVary)
      throw machine.tokens.error(`${what} may not depend on a measurement`, node.token);
    const leaf = machine.flow.known(data);
    if (isAffine(leaf)) throw needsValue(machine, what, node.token);
    return Number(leaf);
  }

  integer(node: Expression, what: string, min: number, max: number, mayVary = false): number {
    const value = this.number(node, what, 'integer', mayVary);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range =
      max < Number.MAX_SAFE_INTEGER || min >= 0 ? ` from ${Math.max(min, 0)} to ${max}` : '';
    throw this.machine.tokens.error(`${what} must be an integer${range}, got ${value}`, node.token);
  }

  /** The type of a classical value, or of each element of an array. */
  type({ token, width }: TypeName): Type {
    const kind = token.text === 'stretch' ? 'duration' : token.text;
    if (kind === 'qubit' || kind === 'array')
      throw this.machine.tokens.error(`expected a classical type, got ${quoted(token)}`, token);
    const [min, max] = kind === 'bit' ? [0, MAX_BITS] : [1, kind === 'angle' ? 512 : 1024];
    const size = width && this.integer(width, 'the width of a type', min, max);
    return { kind: kind as Type['kind'], width: kind === 'bool' ? undefined : size };
  }

  /** One index, a set, or a range, which includes its end. A negative index counts from the end. */
  pick(selector: Selector, length: number, name: Token): Picked {
    const { tokens, version, budget } = this.machine;
    const place = (node: Expression): number => {
      const lowest = version === 3 ? -length : 0;
      const index = this.integer(node, `an index of ${quoted(name)}`, lowest, length - 1, true);
      return (index + length) % length;
    };
    if (selector.kind === 'list') return { places: selector.items.map(place), isSingle: false };
    if (selector.kind !== 'range') return { places: [place(selector)], isSingle: true };
    const step = selector.step
      ? this.integer(selector.step, 'a step', -Infinity, Infinity, true)
      : 1;
    const first = selector.first ? place(selector.first) : step < 0 ? length - 1 : 0;
    const last = selector.last ? place(selector.last) : step < 0 ? 0 : length - 1;
    const count = Math.floor((last - first) / step) + 1;
    if (!(count >= 1 && count <= length))
      throw tokens.error(`this range of ${quoted(name)} is empty`, name);
    budget.spend(count);
    return { places: Array.from({ length: count }, (_, k) => first + k * step), isSingle: false };
  }

  /** The one selector of something that has one dimension. */
  pickOnly({ selectors, token }: Pick<Indexed, 'selectors' | 'token'>, length: number): Picked {
    if (selectors.length === 1) return this.pick(selectors[0], length, token);
    throw this.machine.tokens.error(
      `${quoted(token)} is given too many indices; a set of them is written [{0, 2}]`,
      token,
    );
  }

  /** A register, or a part of one. */
  register(node: Expression, kind?: Register['kind']): Register {
    const { machine, scope } = this;
    const { token } = node;
    if (node.kind === 'index') {
      const whole = this.register(node.base, kind);
      const { places, isSingle } = this.pickOnly(node, whole.members.length);
      return {
        kind: whole.kind,
        members: places.map((k) => whole.members[k]),
        isSingle,
      } as Register;
    }
    if (node.kind !== 'name') throw machine.tokens.error(`expected a ${kind ?? 'register'}`, token);
    const found =
      token.kind === 'physical' ? physicalQubit(machine, token) : scope.find(token.text);
    if (!found) {
      const known = [...machine.globals.names]
        .filter(([, other]) => other.kind === kind)
        .slice(0, 8);
      const remedy = known.length ? `, or use ${known.map(([key]) => `"${key}"`).join(', ')}` : '';
      throw machine.tokens.error(
        `register ${quoted(token)} is not declared; declare it before this use${remedy}`,
        token,
      );
    }
    if ('members' in found && (!kind || found.kind === kind)) return found;
    const held = 'members' in found ? `${found.kind}s` : 'a number';
    throw machine.tokens.error(
      `expected ${kind ?? 'register'}s, but ${quoted(token)} holds ${held}`,
      token,
    );
  }

  qubits(node: Expression): Qubits {
    const register = this.register(node, 'qubit') as Qubits;
    this.machine.budget.spend(register.members.length);
    return register;
  }

  /** The part of an array or the bits of a number that the selectors pick. */
  part(value: Value, node: Pick<Indexed, 'selectors' | 'token'>): Value {
    const { selectors, token } = node;
    if (selectors.length === 0) return value;
    if ('type' in value) {
      const bits = wordOf(this.machine, value, token);
      return wordOfBits(this.pickOnly(node, bits.length).places.map((k) => bits[k]));
    }
    const { places, isSingle } = this.pick(selectors[0], value.items.length, token);
    const items = places.map((k) =>
      this.part(value.items[k], { token, selectors: selectors.slice(1) }),
    );
    return isSingle ? items[0] : { items };
  }

  #bitString(token: Token): Single {
    const digits = [...token.text.slice(1, -1).replaceAll('_', '')];
    this.machine.budget.spend(digits.length);
    if (digits.length > 0 && digits.every((digit) => digit === '0' || digit === '1'))
      return wordOfBits(digits.reverse().map(BigInt));
    throw this.machine.tokens.error(`expected a string of bits, got ${quoted(token)}`, token);
  }

  #bitsIn(node: Expression): Single {
    const register = this.register(node, 'bit');
    this.machine.budget.spend(register.members.length);
    return wordOfBits(register.kind === 'bit' ? register.members.map(bitIn) : []);
  }

  #named(token: Token): Value {
    const found = this.scope.find(token.text);
    if (found && 'slot' in found) return found.slot.value;
    if (found || token.kind === 'physical') return this.#bitsIn({ kind: 'name', token });
    const constant = CONSTANTS.get(token.text);
    if (constant) return constant;
    throw this.undeclared(token);
  }

  undeclared(token: Token): Error {
    const remedy = this.scope.isGate
      ? "add it to the gate's parameters"
      : `a parameter needs OpenQASM 3 and the line: input float ${token.text.slice(0, 60)};`;
    return this.machine.tokens.error(`${quoted(token)} is not a declared number; ${remedy}`, token);
  }

  #compound(node: Expression, purpose: Purpose): Value {
    const { machine } = this;
    const { token } = node;
    switch (node.kind) {
      case 'chain':
        return this.#chain(node, purpose);
      case 'unary':
        return unary(
          machine,
          token,
          this.single(node.operand, token.text === '-' ? purpose : 'integer'),
        );
      case 'cast': {
        const type = this.type(node.type);
        return cast(
          machine,
          this.single(node.operand, isInteger(type) ? 'integer' : 'real'),
          type,
          token,
        );
      }
      case 'index':
        if (this.scope.find(token.text)?.kind === 'bit') return this.#bitsIn(node);
        return this.part(this.value(node.base, purpose), node);
      case 'measure': {
        const { members } = this.qubits(node.operand);
        machine.flow.noteCall();
        return wordOfBits(members.map((qubit) => machine.flow.timeline.measure(qubit)));
      }
      case 'call': {
        if (machine.subroutines.has(token.text)) {
          const result = machine.invoke(node, this.scope);
          if (result || !machine.flow.isReachable) return result ?? { type: BOOL, data: 0n };
          throw machine.tokens.error(`${quoted(token)} does not return a value`, token);
        }
        checkFunction(machine, token);
        return applyFunction(
          machine,
          token,
          node.items.map((item) => this.value(item, 'real')),
        );
      }
      case 'list':
        return { items: node.items.map((item) => this.value(item, purpose)) };
      default:
        return this.value(node, purpose);
    }
  }

  #chain({ first, rest, token }: Chain, purpose: Purpose): Value {
    const { machine } = this;
    const { text } = rest[0][0];
    if (text === '++') return this.#joined([first, ...rest.map(([, node]) => node)], purpose);
    if (text !== '&&' && text !== '||') {
      return rest.reduce(
        (value, [operator, node]) =>
          binary(machine, operator, value, this.single(node, purpose), purpose),
        this.single(first, purpose),
      );
    }
    // The right side runs only where the left has not decided, since it may fail or measure.
    const decided = text === '||' ? 1n : 0n;
    let data = truthOf(machine, this.single(first, 'integer'), token);
    for (const [, node] of rest) {
      const result = machine.flow.branch(data, (left) => ({
        type: BOOL,
        data: left === decided ? decided : this.condition(node),
      }));
      data = result && 'data' in result ? result.data : 0n;
    }
    return { type: BOOL, data };
  }

  #joined(nodes: readonly Expression[], purpose: Purpose): Value {
    const { machine } = this;
    const parts = nodes.map((node) => this.value(node, purpose));
    for (const part of parts) machine.budget.spend('items' in part ? 10 * part.items.length : 0);
    if (parts.every((part) => 'items' in part))
      return { items: parts.flatMap(({ items }) => items) };
    const bits = parts.flatMap((part, k) =>
      wordOf(machine, single(machine, part, nodes[k].token), nodes[k].token),
    );
    checkCount(machine, 'bit', bits.length, nodes[0].token);
    return wordOfBits(bits);
  }
}
