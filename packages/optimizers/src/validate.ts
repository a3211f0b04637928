import { isClassifier, type Model } from '@qnscd/circuits';
import { InputError } from '@qnscd/simulator';
import { CONTRACT_VERSION, type AnyOptimizer, type OptionSpec } from './contract';
import { OptimizerError } from './errors';

function isSpec(spec: Partial<OptionSpec> | undefined): boolean {
  const hasType = ['number', 'integer', 'boolean', 'string'].includes(String(spec?.type));
  return hasType && typeof spec?.description === 'string' && spec.default !== undefined;
}

/** Refuses a value that does not have the shape of an optimizer, and names all that is wrong with it. */
export function validateOptimizer(value: unknown): asserts value is AnyOptimizer {
  const given = Object(value) as Partial<AnyOptimizer>;
  const { name, contract } = given;
  if (typeof name !== 'string' || !/^[a-z0-9][a-z0-9-]{0,63}$/.test(name)) {
    const got = typeof name === 'string' ? JSON.stringify(name) : 'none';
    throw new InputError(
      `an optimizer needs a name of lower-case letters, digits and hyphens, but has ${got}`,
    );
  }
  if (contract !== CONTRACT_VERSION) {
    const stated =
      contract === undefined
        ? 'states no contract version'
        : `targets contract ${JSON.stringify(contract)}`;
    throw new OptimizerError(
      name,
      `${stated}, but this release runs \`contract: ${CONTRACT_VERSION}\``,
    );
  }
  const isOneOf = (field: unknown, ...types: string[]): boolean => types.includes(typeof field);
  const faults = [
    !isOneOf(given.description, 'string') && 'description must be text',
    !['single-copy', 'identical-copies', 'exact'].includes(String(given.access)) &&
      'access must be single-copy, identical-copies or exact',
    ![undefined, 'energies', 'classifiers'].includes(given.only) &&
      'only must be energies or classifiers',
    !isOneOf(given.learningRate, 'undefined', 'number', 'function') &&
      'learningRate must be a number or a function of the model',
    !isOneOf(given.schedule, 'undefined', 'string', 'function') &&
      'schedule must be text or a function of the model',
    !isOneOf(given.copiesPerStep, 'function') && 'copiesPerStep must be a function',
    !isOneOf(given.initialParameters, 'undefined', 'function') &&
      'initialParameters must be a function of the model',
    !isOneOf(given.init, 'undefined', 'function') && 'init must be a function',
    !isOneOf(given.step, 'function') && 'step must be a function',
    ...Object.entries(given.options ?? {}).map(([option, spec]) => {
      if (!/^[a-z][a-zA-Z0-9]*$/.test(option))
        return `the option name ${JSON.stringify(option)} must be in camelCase`;
      return (
        !isSpec(spec) &&
        `options.${option} needs a type (number, integer, boolean or string), a description and a default`
      );
    }),
  ].filter(Boolean);
  if (faults.length > 0)
    throw new OptimizerError(name, `does not follow the contract: ${faults.join('; ')}`);
}

/** Refuses a model of the kind that the optimizer is not for. */
export function checkKind({ name, only }: AnyOptimizer, model: Model): void {
  if (only !== (isClassifier(model) ? 'energies' : 'classifiers')) return;
  const remedy = only === 'energies' ? 'set' : 'leave out';
  throw new OptimizerError(
    name,
    `is only for ${only}; ${remedy} option \`hamiltonian\`, or choose another optimizer`,
  );
}
