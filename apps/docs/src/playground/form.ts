/* The form holds text, as typed or as a link gave it. Only checked values become settings. */
import { namedModel } from '@qnscd/circuits';
import {
  circuitChoices,
  DATA_CHOICES,
  HAMILTONIAN_CHOICES,
  isTemplate,
  NOISE_CHOICES,
  OPTIMIZER_NAMES,
  QUBIT_CHOICES,
  takesBeta,
  TASK_CHOICES,
  type Choice,
} from './choices';

/** One `qnscd train`. What is left out is the optimizer's own default. */
export interface RunChoice {
  readonly circuit: string;
  /** A run has either data or a Hamiltonian. */
  readonly data?: string;
  readonly hamiltonian?: string;
  readonly noise?: string;
  readonly rounds?: number;
  readonly optimizer: string;
  readonly learningRate?: number;
  readonly beta?: number;
  readonly seed: number;
  readonly copies: number;
}

export type Form = Record<string, string>;

interface Field {
  readonly label: string;
  readonly initial: string;
  readonly expected: string;
  readonly accepts: (text: string) => boolean;
}

const MAX_COPIES = 2_100_000;
const MAX_ROUNDS = 1000;

const toNumber = (text: string): number =>
  /^\s*(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) && text.length < 40 ? Number(text) : NaN;

const optional = (text: string): number | undefined => (text.trim() ? toNumber(text) : undefined);

const namesOf = (choices: readonly Choice[]): string[] => choices.map(({ name }) => name);

const oneOf = (label: string, initial: string, names: readonly string[]): Field => ({
  label,
  initial,
  expected: `one of ${names.join(', ')}`,
  accepts: (text) => names.includes(text),
});

const integer = (label: string, initial: string, min: number, max: number): Field => ({
  label,
  initial,
  expected: `an integer from ${min} to ${max}`,
  accepts(text) {
    const value = toNumber(text);
    return Number.isInteger(value) && value >= min && value <= max;
  },
});

const positive = (label: string): Field => ({
  label,
  initial: '',
  expected: 'a positive number such as 0.7, or nothing for the default',
  accepts(text) {
    const value = optional(text) ?? 1;
    return value > 0 && value < Infinity;
  },
});

export const rateKey = (optimizer: string): string => `rate.${optimizer}`;

const listed = (text: string): string[] => [...new Set(text.split(','))];

const FIELDS: Readonly<Record<string, Field>> = {
  task: oneOf('Task', 'classify', namesOf(TASK_CHOICES)),
  circuit: oneOf('Circuit', '3q', namesOf(circuitChoices('energy'))),
  qubits: oneOf('Qubits', '4', QUBIT_CHOICES),
  data: oneOf('Data', 'paper', namesOf(DATA_CHOICES)),
  hamiltonian: oneOf('Hamiltonian', 'h2', namesOf(HAMILTONIAN_CHOICES)),
  noise: oneOf('Noise', 'none', namesOf(NOISE_CHOICES)),
  strength: {
    label: 'Strength',
    initial: '0.01',
    expected: 'a probability from 0 to 1',
    accepts: (text) => toNumber(text) <= 1,
  },
  rounds: {
    label: 'Rounds',
    initial: '',
    expected: `an integer from 1 to ${MAX_ROUNDS}, or nothing to go step by step`,
    accepts: (text) => !text.trim() || integer('', '', 1, MAX_ROUNDS).accepts(text),
  },
  optimizers: {
    label: 'Optimizers',
    initial: 'auto,2-qnscd',
    expected: `one or more of ${OPTIMIZER_NAMES.join(', ')}`,
    accepts: (text) => listed(text).every((name) => OPTIMIZER_NAMES.includes(name)),
  },
  ...Object.fromEntries(
    OPTIMIZER_NAMES.map((name) => [rateKey(name), positive(`Rate of ${name}`)]),
  ),
  beta: positive('β'),
  seed: integer('Seed', '0', 0, Number.MAX_SAFE_INTEGER),
  copies: integer('Copies', '210000', 100, MAX_COPIES),
};

export const initialForm = (): Form =>
  Object.fromEntries(Object.entries(FIELDS).map(([key, { initial }]) => [key, initial]));

/** What is wrong with a field's text, if anything. */
export function faultOf(key: string, text: string): string | undefined {
  const { label, expected, accepts } = FIELDS[key];
  if (accepts(text)) return undefined;
  const got = text ? `“${text.slice(0, 40)}${text.length > 40 ? '…' : ''}”` : 'nothing';
  return `${label}: expected ${expected}; got ${got}.`;
}

export const chosenOptimizers = (form: Form): string[] => listed(form.optimizers).filter(Boolean);

const isMolecule = ({ task, hamiltonian }: Form): boolean =>
  task === 'energy' && hamiltonian === 'h2';

/** The circuit to start from, when the task or the Hamiltonian has changed. */
export const suitedCircuit = ({ task, hamiltonian }: Form): string =>
  HAMILTONIAN_CHOICES.find(({ name }) => task === 'energy' && name === hamiltonian)?.circuit ??
  FIELDS.circuit.initial;

/** The circuit and its data or Hamiltonian, by the names that the command line takes. */
function problemOf(form: Form): Pick<RunChoice, 'circuit' | 'data' | 'hamiltonian'> {
  const size = isMolecule(form) ? 4 : form.qubits;
  const circuit = isTemplate(form.circuit) ? `${form.circuit}:${size}` : form.circuit;
  if (form.task !== 'energy') return { circuit, data: form.data };
  const qubits = isTemplate(form.circuit) ? size : namedModel(circuit).circuit.qubits;
  const setting = isMolecule(form)
    ? ''
    : `:${form.hamiltonian === 'maxcut' ? 'ring=' : ''}${qubits}`;
  return { circuit, hamiltonian: form.hamiltonian + setting };
}

/** The fields that bear on the runs: a template's qubits, and the options of chosen optimizers. */
export function keysInUse(form: Form): string[] {
  const optimizers = chosenOptimizers(form).filter((name) => OPTIMIZER_NAMES.includes(name));
  return [
    ...['task', form.task === 'energy' ? 'hamiltonian' : 'data'],
    ...['circuit', ...(isTemplate(form.circuit) && !isMolecule(form) ? ['qubits'] : [])],
    ...['noise', ...(form.noise === 'none' ? [] : ['strength']), 'rounds'],
    ...['optimizers', ...optimizers.map(rateKey), ...(optimizers.some(takesBeta) ? ['beta'] : [])],
    ...['seed', 'copies'],
  ];
}

/** One run for each chosen optimizer; or no run, and the fault of each field that has one. */
export function readForm(form: Form): { runs: RunChoice[]; faults: Record<string, string> } {
  const faults = keysInUse(form).flatMap((key) => {
    const fault = faultOf(key, form[key]);
    return fault ? [[key, fault]] : [];
  });
  if (faults.length > 0) return { runs: [], faults: Object.fromEntries(faults) };
  const runs = chosenOptimizers(form).map((optimizer) => ({
    ...problemOf(form),
    noise: form.noise === 'none' ? undefined : `${form.noise}:${toNumber(form.strength)}`,
    rounds: optional(form.rounds),
    optimizer,
    learningRate: optional(form[rateKey(optimizer)]),
    beta: takesBeta(optimizer) ? optional(form.beta) : undefined,
    seed: toNumber(form.seed),
    copies: toNumber(form.copies),
  }));
  return { runs, faults: {} };
}
