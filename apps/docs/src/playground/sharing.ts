/* The ways in which a run leaves the page: as a link, as a command and as a file. */
import type { TrainingResult } from '@qnscd/training';
import { faultOf, initialForm, keysInUse, type Form, type RunChoice } from './form';
import type { CurvePoint } from './session';

/** Defaults are written too, so that a link outlives a change of them. */
export function toQuery(form: Form): string {
  const entries = keysInUse(form).map((key) => [key, form[key].trim()]);
  return `?${new URLSearchParams(entries.filter(([, text]) => text))}`.replaceAll('%2C', ',');
}

/** The form that a link describes. A bad value is left at its default, and its fault returned. */
export function fromQuery(query: string): { form: Form; faults: string[] } {
  const given = new URLSearchParams(query);
  const form = initialForm();
  const faults: string[] = [];
  for (const key of Object.keys(form)) {
    const text = given.get(key);
    if (text === null) continue;
    const fault = faultOf(key, text);
    if (fault) faults.push(fault);
    else form[key] = text;
  }
  return { form, faults };
}

/** Settings hold only numbers and built-in names, so no word needs quoting. */
export function commandOf(run: RunChoice): string {
  const { circuit, data, hamiltonian, noise, optimizer, learningRate, beta, seed, copies, rounds } =
    run;
  const flags = {
    circuit,
    data,
    hamiltonian,
    noise,
    optimizer,
    'learning-rate': learningRate,
    beta,
    seed,
    copies,
    rounds,
  };
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return ['qnscd train', ...given.map(([flag, value]) => `--${flag} ${value}`)].join(' ');
}

/** What `qnscd train --json` prints, with the curve for a history. `--init` reads such a file. */
export function runFile(
  settings: RunChoice,
  result: TrainingResult,
  curve: readonly CurvePoint[],
): { name: string; text: string } {
  const { circuit, data, hamiltonian, noise, optimizer, seed } = settings;
  const command = commandOf(settings);
  const run = {
    formatVersion: 1,
    command,
    circuit,
    data,
    hamiltonian,
    noise,
    ...result,
    history: undefined,
    curve,
  };
  return {
    name: `${optimizer}-${circuit}-${data ?? hamiltonian}-seed-${seed}.json`.replace(/[:=]/g, '-'),
    text: `${JSON.stringify(run, null, 2)}\n`,
  };
}
