/* Statements that act on qubits. They are counted here, and expanded once the whole file fits. */
import { gates, type Operation } from '@qnscd/simulator';
import type { Cost } from '../budget';
import { realOf, single, toAffine } from '../classical/convert';
import { checkOperands, prepareCall } from '../gates/call';
import { quoted, type Token } from '../syntax/tokens';
import type { Expression, GateUse, Instruction } from '../syntax/tree';
import type { Evaluator } from './evaluate';
import type { Machine } from './machine';
import type { Qubits } from './scope';

export function addGates(
  machine: Machine,
  token: Token,
  cost: Cost,
  expand: () => Operation[],
): void {
  if (!machine.flow.isReachable) return;
  machine.budget.check(cost, token);
  machine.budget.spend(cost.work);
  machine.flow.timeline.add({ kind: 'gates', token, expand }, cost.size);
}

/** The qubits of each round: registers go member by member, and a single qubit is in every round. */
function broadcast({ tokens }: Machine, name: Token, operands: readonly Qubits[]): number[][] {
  const sizes = operands.filter(({ isSingle }) => !isSingle).map(({ members }) => members.length);
  const other = sizes.find((size) => size !== sizes[0]);
  if (other !== undefined) {
    throw tokens.error(
      `${quoted(name)} needs registers of one size, got ${sizes[0]} and ${other} qubits`,
      name,
    );
  }
  return Array.from({ length: sizes[0] ?? 1 }, (_, round) =>
    operands.map(({ members, isSingle }) => members[isSingle ? 0 : round]),
  );
}

/** Qiskit can pass a gate its own parameters in another order than its definition lists them. */
function noteReordering(
  { notes }: Machine,
  { token, angles }: GateUse,
  formals: readonly string[] = [],
): void {
  if (formals.length < 2 || angles.some(({ kind }) => kind !== 'name')) return;
  const given = angles.map((angle) => angle.token.text);
  const at = given.findIndex((name, k) => name !== formals[k]);
  const isQiskits = formals.every((name) => /_\d+_$/.test(name));
  if (at < 0 || !isQiskits || String(given.toSorted()) !== String(formals.toSorted())) return;
  notes.add(
    'reordered',
    token,
    `${quoted(token)} takes ${given[at]} in the place of its ${formals[at]}, so the file's inputs do not mean what they did in Qiskit; export circuit.decompose() to keep them`,
  );
}

export function useGate(evaluator: Evaluator, use: GateUse): void {
  const { machine } = evaluator;
  const { flow } = machine;
  const reals = use.angles.map((node) => {
    const value = evaluator.whole(node, 'real');
    return value ? realOf(machine, single(machine, value, node.token), node.token) : 0;
  });
  flow.byCases(() => {
    const call = prepareCall(evaluator, use);
    const operands = use.operands.map((node) => evaluator.qubits(node));
    checkOperands(machine, call, [...operands.keys()]);
    const rounds = broadcast(machine, use.token, operands.slice(0, call.qubits));
    for (const qubits of rounds) checkOperands(machine, call, qubits);
    noteReordering(machine, use, call.formals);
    const angles = reals.map((real) => toAffine(flow.known(real)));
    const { length } = rounds;
    const cost = { size: length && length * call.size, work: length && length * call.work };
    addGates(machine, use.token, cost, () =>
      rounds.flatMap((qubits) => call.expand(angles, qubits)),
    );
  });
}

export const qubitsIn = (evaluator: Evaluator, operands: readonly Expression[]): number[] =>
  operands.flatMap((node) => evaluator.qubits(node).members);

/** `reset`, `barrier` and `delay`, whose qubits are checked although it does nothing. */
export function instruct(evaluator: Evaluator, { kind, token, operands }: Instruction): void {
  const { machine } = evaluator;
  machine.flow.byCases(() => {
    const qubits = qubitsIn(evaluator, operands);
    if (kind === 'reset') {
      const cost = { size: qubits.length, work: 0 };
      addGates(machine, token, cost, () => qubits.map((qubit) => gates.reset(qubit)));
    } else if (kind === 'barrier') {
      const listed = new Set(qubits);
      addGates(machine, token, { size: 1, work: listed.size || machine.qubits }, () => {
        machine.budget.spend(listed.size || machine.qubits);
        return [gates.barrier(...(listed.size > 0 ? listed : Array(machine.qubits).keys()))];
      });
    }
  });
}
