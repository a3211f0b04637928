/* Numbering qubits and classical bits, within their limits. */
import { MAX_QUBITS } from '@qnscd/simulator';
import { MAX_CIRCUIT_QUBITS } from '../../../circuit';
import { BIT } from '../classical/value';
import { quoted, type Token } from '../syntax/tokens';
import type { Machine } from './machine';
import type { Bits, Qubits, Register } from './scope';

export const MAX_BITS = 65_536;

export function checkCount(
  { tokens }: Machine,
  kind: Register['kind'],
  count: number,
  token: Token,
): void {
  const limit = kind === 'qubit' ? MAX_CIRCUIT_QUBITS : MAX_BITS;
  if (count <= limit) return;
  const simulated = kind === 'qubit' ? `, and ${MAX_QUBITS} in use to simulate it` : '';
  throw tokens.error(
    `with ${quoted(token)} the circuit has ${count} ${kind}s; the limit is ${limit} to read a file${simulated}`,
    token,
  );
}

function growQubits(machine: Machine, token: Token, count: number): void {
  const isPhysical = token.kind === 'physical';
  if (machine.qubits > 0 && machine.hasPhysicalQubits !== isPhysical) {
    throw machine.tokens.error(
      'physical qubits such as $0 cannot be mixed with declared qubits; use one kind',
      token,
    );
  }
  checkCount(machine, 'qubit', count, token);
  machine.hasPhysicalQubits = isPhysical;
  machine.qubits = Math.max(machine.qubits, count);
}

export function physicalQubit(machine: Machine, token: Token): Qubits {
  const qubit = Number(token.text.slice(1));
  growQubits(machine, token, qubit + 1);
  return { kind: 'qubit', members: [qubit], isSingle: true };
}

export function newQubits(machine: Machine, token: Token, size: number | undefined): Qubits {
  const [first, length] = [machine.qubits, size ?? 1];
  growQubits(machine, token, first + length);
  const members = Array.from({ length }, (_, k) => first + k);
  return { kind: 'qubit', members, isSingle: size === undefined };
}

/** Bits outside all blocks are the circuit's classical bits. Others are variables like any other. */
export function newBits(
  machine: Machine,
  token: Token,
  size: number | undefined,
  isGlobal: boolean,
): Bits {
  const { flow, budget } = machine;
  const length = size ?? 1;
  checkCount(machine, 'bit', (isGlobal ? flow.bits.length : 0) + length, token);
  budget.spend(5 * length);
  const members = Array.from({ length }, () =>
    isGlobal ? flow.declareBit() : flow.memory.create({ type: BIT, data: 0n }),
  );
  return { kind: 'bit', members, isSingle: size === undefined };
}
