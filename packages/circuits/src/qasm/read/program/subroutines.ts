import { castLike } from '../classical/convert';
import type { Value } from '../classical/value';
import { counted, quoted } from '../syntax/tokens';
import type { Expression, Formal, Invocation, Subroutine } from '../syntax/tree';
import { purposeOf, write, writeBits } from './assignment';
import { valueOfType } from './declarations';
import { Evaluator } from './evaluate';
import type { Execute } from './loops';
import { newBits } from './registers';
import { Scope, type Meaning } from './scope';

/** What a subroutine's argument means within it. Qubits are shared, and values are copied. */
function bind(caller: Evaluator, types: Evaluator, formal: Formal, node: Expression): Meaning {
  const { machine } = caller;
  const { type, token, isMutable } = formal;
  if (type.token.text === 'qubit') {
    const { members } = caller.qubits(node);
    const size = type.width ? types.integer(type.width, 'the number of qubits', 0, Infinity) : 1;
    if (members.length === size) return { kind: 'qubit', members, isSingle: !type.width };
    const got = `${counted(size, 'qubit')}, got ${members.length}`;
    throw machine.tokens.error(`${quoted(token)} takes ${got}`, node.token);
  }
  const like = valueOfType(types, type);
  const given = caller.value(node, purposeOf(like));
  if ('type' in like && like.type.kind === 'bit' && !type.dimensions) {
    const bits = newBits(machine, token, like.type.width, false);
    writeBits(machine, bits, given, node.token);
    return bits;
  }
  const value = type.dimensions?.length === 0 ? given : castLike(machine, given, like, node.token);
  const kind = type.dimensions && !isMutable ? 'readonly' : 'variable';
  return { kind, slot: machine.flow.memory.create(value) };
}

/** Runs a subroutine in the place of its call. */
export function invoke(
  caller: Evaluator,
  { token, items }: Invocation,
  execute: Execute,
): Value | undefined {
  const { machine } = caller;
  const { tokens, flow, globals } = machine;
  const { formals, returns, body } = machine.subroutines.get(token.text) as Subroutine;
  if (!body) {
    throw tokens.error(
      `the "extern" function ${quoted(token)} is not supported; define it with "def"`,
      token,
    );
  }
  if (items.length !== formals.length) {
    const got = `${counted(formals.length, 'argument')}, got ${items.length}`;
    throw tokens.error(`${quoted(token)} takes ${got}`, token);
  }
  const types = new Evaluator(machine, globals);
  const own = new Scope(globals);
  formals.forEach((formal, k) =>
    own.declare(tokens, formal.token, bind(caller, types, formal, items[k])),
  );
  const returned = returns && valueOfType(types, returns);
  const { place } = machine.budget;
  flow.noteCall();
  const result = flow.labelled((label) => {
    const targets = { return: label, returned, end: globals.targets.end };
    execute(new Evaluator(machine, new Scope(own, targets)), body);
  });
  machine.budget.place = place;
  formals.forEach(({ token: name, isMutable }, k) => {
    const meaning = own.find(name.text);
    if (!isMutable || !meaning || !('slot' in meaning)) return;
    flow.byCases(() => write(caller, items[k], meaning.slot.value, items[k].token));
  });
  return result;
}
