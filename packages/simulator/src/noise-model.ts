import { checkChannel } from './channels';
import { checkInteger, checkList, checkProbability, InputError, shown } from './errors';
import { gates } from './gates';
import { dimensionOf } from './matrix';
import { flatten, isGate, type Channel, type Nested, type Operation } from './operation';

/** The noise of a whole device, as plain data. */
export interface NoiseModel {
  /** One-qubit channels that act, in order, on each qubit of every gate, after the gate. */
  readonly afterGates?: readonly Channel[];
  /** The probability that a measured bit is misread; or that of 0 → 1 and that of 1 → 0. */
  readonly readoutError?: number | readonly [number, number];
  /**
   * The noise of some gates or qubits only. Each entry's channels act after those before it, and
   * its readout error takes the place of theirs.
   */
  readonly local?: readonly {
    /** Only these qubits. By default, all. */
    readonly qubits?: readonly number[];
    /** Only gates on one qubit, or only those on two or more, controls included. By default, all. */
    readonly gateSize?: 1 | 2;
    /** With `gateSize: 2`, a two-qubit channel may act on each pair of successive qubits of a gate. */
    readonly afterGates?: readonly Channel[];
    readonly readoutError?: number | readonly [number, number];
  }[];
}

type Rule = NonNullable<NoiseModel['local']>[number];

const isPairwise = (channel: Channel): boolean => dimensionOf(channel.kraus[0]) === 4;

const bothWays = (error: Rule['readoutError']): readonly [number, number] | undefined =>
  typeof error === 'number' ? [error, error] : error;

function checkKeys(what: string, value: object, keys: readonly string[]): void {
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  const list = `${keys.slice(0, -1).join(', ')} and ${keys.at(-1)}`;
  throw new InputError(`${what} takes ${list}, got ${shown(unknown)}`);
}

function checkRule(rule: Rule): void {
  checkKeys('local noise', Object(rule), ['qubits', 'gateSize', 'afterGates', 'readoutError']);
  const { qubits = [], gateSize, afterGates = [], readoutError } = Object(rule) as Rule;
  checkList('local noise', 'qubits', qubits);
  for (const qubit of qubits) checkInteger('local noise, qubit', qubit, 0, 2 ** 31 - 1);
  if (gateSize !== undefined) checkInteger('local noise, gateSize', gateSize, 1, 2);
  if (gateSize && readoutError !== undefined) {
    throw new InputError('readout error belongs to qubits, and not to a size of gate');
  }
  checkList('afterGates', 'channels', afterGates);
  for (const channel of afterGates) {
    checkChannel('afterGates', channel);
    if (dimensionOf(channel.kraus[0]) === 2) continue;
    if (gateSize !== 2 || !isPairwise(channel)) {
      throw new InputError(
        `afterGates takes one-qubit channels; place "${channel.name}" with gates.noise instead, ` +
          'or, if it is for two qubits, in local noise with gateSize 2',
      );
    }
    if (rule.qubits && rule.qubits.length < 2) {
      throw new InputError(`"${channel.name}" acts on two qubits; name at least two for it`);
    }
  }
  bothWays(readoutError)?.forEach((chance) => checkProbability('readout error', chance));
}

const covers = (rule: Rule, qubit: number): boolean => rule.qubits?.includes(qubit) ?? true;

/** What one rule adds after a gate on these qubits. */
function noiseAfter(qubits: readonly number[], rule: Rule): Operation[] {
  if (rule.gateSize && rule.gateSize !== Math.min(qubits.length, 2)) return [];
  const { afterGates = [] } = rule;
  const place = (targets: number[], channel: Channel): Operation[] =>
    targets.every((qubit) => covers(rule, qubit)) ? [gates.noise(targets, channel)] : [];
  // Seeded trajectories depend on the order of the channels, even where they commute.
  if (!afterGates.some(isPairwise)) {
    return qubits.flatMap((qubit) => afterGates.flatMap((channel) => place([qubit], channel)));
  }
  return afterGates.flatMap((channel) =>
    isPairwise(channel)
      ? qubits.slice(1).flatMap((qubit, k) => place([qubits[k], qubit], channel))
      : qubits.flatMap((qubit) => place([qubit], channel)),
  );
}

/**
 * The operations with the model's channels after every gate, and its error on every readout. A
 * Pauli string that is measured as a whole has the readout error of its last qubit.
 */
export function withNoise(operations: Nested<Operation>, model: NoiseModel): Operation[] {
  checkKeys('a noise model', model, ['afterGates', 'readoutError', 'local']);
  const { local = [], ...everywhere } = model;
  checkList('withNoise', 'operations', operations);
  checkList('local', 'entries', local);
  const rules: Rule[] = [everywhere, ...local];
  rules.forEach(checkRule);

  const addNoise = (operation: Operation): Operation[] => {
    // A measurement of no qubit only sets a classical bit.
    if (operation.kind === 'measure' && operation.qubits.length > 0) {
      const qubit = operation.qubits[operation.qubits.length - 1];
      const own = rules.findLast((rule) => rule.readoutError !== undefined && covers(rule, qubit));
      return [own ? { ...operation, readoutError: bothWays(own.readoutError) } : operation];
    }
    if (operation.kind === 'if') {
      const otherwise = operation.otherwise.flatMap(addNoise);
      return [{ ...operation, operations: operation.operations.flatMap(addNoise), otherwise }];
    }
    if (!isGate(operation)) return [operation];
    const qubits = [...operation.controls, ...operation.qubits];
    return [operation, ...rules.flatMap((rule) => noiseAfter(qubits, rule))];
  };
  return flatten(operations).flatMap(addNoise);
}
