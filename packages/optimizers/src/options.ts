import type { Model } from '@qnscd/circuits';
import { unknownName } from '@qnscd/circuits/internal';
import { InputError } from '@qnscd/simulator';
import type { AnyOptimizer, Default, OptionSpec, OptionValue, OptionValues } from './contract';

export function resolveDefault<Value extends OptionValue>(
  value: Default<Value>,
  model: () => Model,
): Value {
  return typeof value === 'function' ? value(model()) : value;
}

/**
 * What the option takes, in words.
 * @deprecated Only qnscd itself needs this. `qnscd list optimizers` describes every option.
 */
export function describeOption({ type, min, max, choices }: OptionSpec): string {
  if (choices) return `one of ${choices.join(', ')}`;
  if (type === 'boolean') return 'true or false';
  if (type === 'string') return 'text';
  const noun = type === 'integer' ? 'an integer' : 'a number';
  if (min !== undefined)
    return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
  return max === undefined ? noun : `${noun} of at most ${max}`;
}

function fits(value: unknown, spec: OptionSpec): boolean {
  const { type, min = -Infinity, max = Infinity, choices } = spec;
  if (type === 'boolean') return typeof value === 'boolean';
  if (type === 'string') return typeof value === 'string' && (choices?.includes(value) ?? true);
  const isNumber = type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isNumber && Number(value) >= min && Number(value) <= max;
}

/** Checks the given options, and fills in the defaults of the others. */
export function resolveOptions(
  optimizer: AnyOptimizer,
  given: OptionValues,
  model: () => Model,
): OptionValues {
  const specs = optimizer.options ?? {};
  const names = Object.keys(specs);
  const stray = Object.keys(given).find(
    (name) => !names.includes(name) && given[name] !== undefined,
  );
  if (stray !== undefined) {
    if (names.length > 0) throw unknownName(`option of ${optimizer.name}`, stray, names);
    throw new InputError(`${optimizer.name} takes no options, but got ${JSON.stringify(stray)}`);
  }
  const entries = names.map((name) => {
    const value = Object.hasOwn(given, name) ? given[name] : undefined;
    const chosen = value ?? resolveDefault(specs[name].default, model);
    if (fits(chosen, specs[name])) return [name, chosen] as const;
    const got = typeof chosen === 'number' ? chosen : JSON.stringify(chosen);
    throw new InputError(
      `option \`${name}\` of ${optimizer.name}: expected ${describeOption(specs[name])}, got ${got}`,
    );
  });
  return Object.freeze(Object.fromEntries(entries));
}
