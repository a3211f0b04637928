import { LimitError, type Cost } from '../budget';
import { cast, single } from '../classical/convert';
import { wordOf } from '../classical/bitwise';
import { BIT, INT, isInteger, type Type, type Value } from '../classical/value';
import type { Label } from '../flow/flow';
import { findGate } from '../gates/call';
import { quoted, type Token } from '../syntax/tokens';
import { nodesOf, type Expression, type For, type Statement, type While } from '../syntax/tree';
import { Evaluator } from './evaluate';
import { Scope } from './scope';

export type Execute = (evaluator: Evaluator, statements: readonly Statement[]) => void;

/** Loops that measurements end have outgrown their room, so the file is read again with fewer rounds. */
export class TooManyRounds extends LimitError {}

/** What one round costs at least, in tokens. */
const ROUND_WORK = 25;

/** A `while` loop that no measurement ends is taken to be endless after so many rounds. */
const MAX_CERTAIN_ROUNDS = 10_000;

/** The values of the variable of a `for` loop. None is made before it is needed. */
export function valuesOf(evaluator: Evaluator, loop: For): { count: number; at(k: number): Value } {
  const { machine } = evaluator;
  const { over, name } = loop;
  const declared = loop.type ? evaluator.type(loop.type) : INT;
  // Qiskit's exporter gives these names, and means a real number by a quotient of one.
  const origin = /^_loop_i_\d+$/.test(name.text) ? 'qiskit loop' : 'loop';
  const type: Type = isInteger(declared) ? { ...declared, origin } : declared;
  const typed = (value: Value): Value => cast(machine, single(machine, value, name), type, name);
  if (over.kind !== 'range') {
    const value = evaluator.value(over, isInteger(type) ? 'integer' : 'real');
    if ('type' in value && value.type.kind !== 'bit')
      throw machine.tokens.error('a "for" loop needs a range, a set, an array or bits', over.token);
    const items =
      'items' in value
        ? value.items
        : wordOf(machine, value, name).map((data) => ({ type: BIT, data }));
    return { count: items.length, at: (k) => typed(items[k]) };
  }
  if (!over.first || !over.last)
    throw machine.tokens.error('the range of a loop needs both its ends', over.token);
  const end = (node: Expression): number =>
    evaluator.integer(node, 'each part of a range', -Infinity, Infinity, true);
  const [first, step, last] = [end(over.first), over.step ? end(over.step) : 1, end(over.last)];
  if (step === 0) throw machine.tokens.error('the step of a range may not be 0', over.token);
  return {
    count: Math.max(0, Math.floor((last - first) / step) + 1),
    at: (k) => typed({ type: INT, data: BigInt(first) + BigInt(k) * BigInt(step) }),
  };
}

/** The rounds of an inner loop, if its range follows only constants; and otherwise 0. */
function fixedCount(evaluator: Evaluator, loop: For, hidden: ReadonlySet<string>): number {
  if (loop.over.kind !== 'range') return loop.over.kind === 'list' ? loop.over.items.length : 0;
  const isFixed = [...nodesOf(loop.over)].every(({ kind, token }) =>
    kind === 'name'
      ? !hidden.has(token.text) && evaluator.scope.find(token.text)?.kind === 'constant'
      : ['range', 'number', 'chain', 'unary'].includes(kind),
  );
  return isFixed ? valuesOf(evaluator, { ...loop, type: undefined }).count : 0;
}

/** What the rounds cost at least, from the text alone. `hidden` collects the names declared in them. */
function leastCost(evaluator: Evaluator, loop: For, count: number, hidden: Set<string>): Cost {
  if (count === 0 || loop.body.jumps.size > 0) return { size: 0, work: 0 };
  hidden.add(loop.name.text);
  let [size, work] = [0, ROUND_WORK];
  const todo = loop.body.statements.toReversed();
  for (let statement = todo.pop(); statement; statement = todo.pop()) {
    const { kind, token } = statement;
    evaluator.machine.budget.spend(1);
    work++;
    if (kind === 'declaration' || kind === 'let') hidden.add(token.text);
    if (kind === 'reset' || kind === 'barrier') size++;
    if (statement.kind === 'assignment' && statement.value.kind === 'measure') size++;
    if (kind === 'use') size += findGate(evaluator.machine, token.text)?.size ?? 0;
    if (statement.kind === 'block')
      for (const inner of statement.statements.toReversed()) todo.push(inner);
    if (statement.kind !== 'for') continue;
    const inner = leastCost(evaluator, statement, fixedCount(evaluator, statement, hidden), hidden);
    size += inner.size;
    work += inner.work;
  }
  return { size: size && count * size, work: count * work };
}

/**
 * Unrolls a loop of at most `count` rounds. `enter` prepares the scope of a round, or says that there is none. Once
 * measurements may have ended the loop, it gets only so many more rounds, and a run that needs
 * still more fails.
 */
function unroll(
  { machine, scope }: Evaluator,
  { token, body }: For | While,
  count: number,
  execute: Execute,
  enter: (round: number, inner: Scope, exit: Label) => boolean,
): void {
  const { flow, budget, settings } = machine;
  const [sizeBefore, loopedBefore] = [budget.size, machine.looped];
  flow.labelled((exit) => {
    const outer = [scope.targets.return, scope.targets.end];
    const jumps = (): number => outer.reduce((sum, label) => sum + (label?.jumps ?? 0), exit.jumps);
    const before = jumps();
    let uncertain = 0;
    for (let round = 0; flow.isReachable; round++) {
      budget.place = token;
      budget.spend(ROUND_WORK);
      const inner = new Scope(scope, { ...scope.targets, break: exit });
      if (!enter(round, inner, exit) || !flow.isReachable) break;
      if (count > settings.wholeRounds && jumps() > before) {
        machine.looped = loopedBefore + budget.size - sizeBefore;
        if (machine.looped > settings.loopRoom) throw new TooManyRounds();
        if (++uncertain > settings.maxIterations) return cutShort(machine, token, exit);
      }
      const run = (next?: Label): void =>
        execute(
          new Evaluator(machine, new Scope(inner, { ...inner.targets, continue: next })),
          body.statements,
        );
      if (body.jumps.has('continue')) flow.labelled(run);
      else run();
    }
  });
}

function cutShort(machine: Evaluator['machine'], token: Token, exit: Label): void {
  const { tokens, notes, flow, settings } = machine;
  const rounds = `${settings.maxIterations.toLocaleString('en-US')} rounds`;
  notes.add(
    'rounds',
    token,
    `measurements end this ${quoted(token)} loop, so it is unrolled to ${rounds}`,
  );
  flow.timeline.fail(
    tokens.placed(
      `this loop has not ended after ${rounds}; if it ever does, raise option \`maxIterations\``,
      token,
    ),
  );
  exit.jump();
}

export function runFor(evaluator: Evaluator, loop: For, execute: Execute): void {
  const { machine } = evaluator;
  machine.flow.byCases(() => {
    const { count, at } = valuesOf(evaluator, loop);
    machine.budget.check(leastCost(evaluator, loop, count, new Set()), loop.token);
    unroll(evaluator, loop, count, execute, (round, inner) => {
      if (round >= count) return false;
      inner.names.set(loop.name.text, {
        kind: 'variable',
        slot: machine.flow.memory.create(at(round)),
      });
      return true;
    });
  });
}

export function runWhile(evaluator: Evaluator, loop: While, execute: Execute): void {
  const { flow, budget, settings } = evaluator.machine;
  const limit = MAX_CERTAIN_ROUNDS + settings.maxIterations;
  unroll(evaluator, loop, Infinity, execute, (round, _, exit) => {
    const condition = evaluator.condition(loop.condition);
    if (condition === 0n) return false;
    if (round > limit) throw budget.past(MAX_CERTAIN_ROUNDS, 'rounds of one loop', loop.token);
    flow.branch(condition, (holds) => (holds ? undefined : exit.jump()));
    return true;
  });
}
