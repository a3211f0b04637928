import type { Access, Context } from '../contract';
import { Stepper } from '../stepper';
import { runStretch, type Trial } from './trial';

/** Each access includes those before it. */
const ACCESSES: readonly Access[] = ['single-copy', 'identical-copies', 'exact'];

/** No step takes more copies than it declares, and a run stops within its budget. */
export function checkBudget(trial: Trial): string {
  // With every access granted, a fault of access does not show as one of budget.
  const stepper = new Stepper({ ...trial, optimizer: changed(trial, { access: 'exact' }) });
  const { copies } = runStretch(stepper);
  return `each step took from 1 to its declared number of copies, ${copies} in all`;
}

/** It asks for nothing beyond its declared access, even where it hides the refusal. */
export function checkAccess(trial: Trial): string {
  const { optimizer } = trial;
  let used = 0;
  const watch = (context: Context<unknown>): void => {
    const { device, exact } = context;
    const takeIdentical = device.takeIdentical.bind(device);
    device.takeIdentical = (copy) => ((used = Math.max(used, 1)), takeIdentical(copy));
    context.exact = (batch) => ((used = 2), exact(batch));
  };
  const watched = changed(trial, {
    access: 'exact',
    init: (context) => (watch(context), optimizer.init?.(context)),
    // With room to spare, a fault of budget does not show as one of access.
    copiesPerStep: (state, context) => optimizer.copiesPerStep(state, context) + 10_000,
  });
  runStretch(new Stepper({ ...trial, optimizer: watched }));
  if (used <= ACCESSES.indexOf(optimizer.access))
    return `it used nothing beyond the access "${optimizer.access}"`;
  throw new Error(`it declares the access "${optimizer.access}", but needs "${ACCESSES[used]}"`);
}

function changed({ optimizer }: Trial, changes: Partial<Trial['optimizer']>): Trial['optimizer'] {
  return {
    contract: optimizer.contract,
    name: optimizer.name,
    description: optimizer.description,
    access: optimizer.access,
    learningRate: optimizer.learningRate,
    ignoresRate: optimizer.ignoresRate,
    schedule: optimizer.schedule,
    options: optimizer.options,
    // An optimizer may be an instance of a class, whose methods need their own `this`.
    copiesPerStep: optimizer.copiesPerStep.bind(optimizer),
    initialParameters: optimizer.initialParameters?.bind(optimizer),
    init: optimizer.init?.bind(optimizer),
    step: optimizer.step.bind(optimizer),
    ...changes,
  };
}
