import { wordOf } from '../classical/bitwise';
import { castLike, single } from '../classical/convert';
import type { Diagram } from '../classical/diagram';
import { binary, type Purpose } from '../classical/operators';
import { isInteger, widthOf, type Value } from '../classical/value';
import type { Slot } from '../flow/memory';
import { counted, quoted, type Token } from '../syntax/tokens';
import type { Assignment, Expression, Indexed } from '../syntax/tree';
import { wordOfBits, type Evaluator } from './evaluate';
import type { Machine } from './machine';
import type { Bits } from './scope';

/** What an expression is for, whose value replaces this one. */
export const purposeOf = (value: Value | undefined): Purpose =>
  value && 'items' in value
    ? purposeOf(value.items[0])
    : value && !isInteger(value.type)
      ? 'real'
      : 'integer';

/** The value as this many bits. `token` starts its expression. */
function asBits(machine: Machine, value: Value, count: number, token: Token): Diagram[] {
  const given = single(machine, value, token);
  if (token.text === 'measure' && widthOf(given.type) !== count) {
    const got = `${counted(widthOf(given.type), 'qubit')} and ${counted(count, 'bit')}`;
    throw machine.tokens.error(`"measure" needs one bit for each qubit, got ${got}`, token);
  }
  const like = wordOfBits(new Array<Diagram>(count).fill(0n));
  return wordOf(
    machine,
    single(machine, castLike(machine, given, like, token), token),
    token,
    count,
  );
}

export function writeBits(machine: Machine, { members }: Bits, value: Value, token: Token): void {
  asBits(machine, value, members.length, token).forEach((bit, k) =>
    machine.flow.writeBit(members[k], bit),
  );
}

/** The whole value, once the part that the selectors pick is replaced. */
function replaced(
  evaluator: Evaluator,
  whole: Value,
  node: Pick<Indexed, 'selectors' | 'token'>,
  value: Value,
  token: Token,
): Value {
  const { machine } = evaluator;
  const [selector, ...selectors] = node.selectors;
  if (!selector) return castLike(machine, value, whole, token);
  if ('type' in whole) {
    const bits = wordOf(machine, whole, node.token);
    const { places } = evaluator.pickOnly(node, bits.length);
    asBits(machine, value, places.length, token).forEach((bit, k) => (bits[places[k]] = bit));
    return { type: whole.type, bits };
  }
  const items = [...whole.items];
  machine.budget.spend(items.length >> 3);
  const { places, isSingle } = evaluator.pick(selector, items.length, node.token);
  const parts = isSingle ? [value] : 'items' in value ? value.items : [];
  if (parts.length !== places.length)
    throw machine.tokens.error(`expected an array of ${places.length}`, token);
  places.forEach((place, k) => {
    items[place] = replaced(evaluator, items[place], { ...node, selectors }, parts[k], token);
  });
  return { items };
}

/** Gives the value to a variable, a register, or a part of one. */
export function write(evaluator: Evaluator, target: Expression, value: Value, token: Token): void {
  const { machine, scope } = evaluator;
  const found = scope.find(target.token.text);
  if (!found || 'members' in found)
    return writeBits(machine, evaluator.register(target, 'bit') as Bits, value, token);
  if (found.kind !== 'variable')
    throw machine.tokens.error(`${quoted(target.token)} is read-only here`, target.token);
  if (target.kind === 'index') {
    const whole = replaced(
      evaluator,
      evaluator.value(target.base, 'integer'),
      target,
      value,
      token,
    );
    return write(evaluator, target.base, whole, target.token);
  }
  machine.flow.memory.write(found.slot as Slot, castLike(machine, value, found.slot.value, token));
}

export function assign(evaluator: Evaluator, { token, target, value: source }: Assignment): void {
  const { machine, scope } = evaluator;
  const found = scope.find(target.token.text);
  const purpose = purposeOf(found && 'slot' in found ? found.slot.value : undefined);
  const value = evaluator.whole(source, purpose);
  if (!value || !machine.flow.isReachable) return;
  machine.flow.byCases(() => {
    if (token.text === '=') return write(evaluator, target, value, source.token);
    const operator = { ...token, text: token.text.slice(0, -1) };
    const [old, change] = [evaluator.single(target, purpose), single(machine, value, source.token)];
    write(evaluator, target, binary(machine, operator, old, change, purpose), token);
  });
}
