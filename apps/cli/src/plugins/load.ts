import { validateOptimizer, type AnyOptimizer } from '@qnscd/optimizers';
import { BUILT_IN } from '@qnscd/optimizers/internal';
import { InputError } from '@qnscd/simulator';
import { RESERVED_OPTIMIZERS } from '../config/reserved';
import { inFile } from '../disk/files';
import { note } from '../terminal/notes';
import { registerCode } from './code';

/** The default export, which is an optimizer or a list of them; or else the named exports that are. */
function optimizersOf(module: unknown): AnyOptimizer[] {
  const isOptimizer = (value: unknown): boolean => 'step' in Object(value);
  // CommonJS gives the value itself, or, if it was compiled from an ES module, has it one level down.
  const isBare = Array.isArray(module) || isOptimizer(module);
  const exports: Record<string, unknown> = isBare ? { default: module } : { ...Object(module) };
  const main: unknown = Object(exports.default).default ?? exports.default;
  const named = [...Object.values(exports), ...Object.values(Object(main))].filter(isOptimizer);
  const isMain = Array.isArray(main) || isOptimizer(main) || (main && named.length === 0);
  const found = new Set(isMain ? [main].flat() : named);
  if (found.size === 0)
    throw new InputError('it exports no optimizer; make one its default export');
  return [...found].map((value) => (validateOptimizer(value), value as AnyOptimizer));
}

/** An optimizer's own functions and defaults, which may come from where no import shows. */
function textOf({ name, learningRate, schedule, init, step, options = {} }: AnyOptimizer): string {
  const defaults = Object.entries(options).flatMap(([key, spec]) => [key, spec.default]);
  return [name, learningRate, schedule, init, step, ...defaults].join('\n');
}

/** The built-in optimizers, and after them those of each plugin that `--plugin` names. */
export async function loadOptimizers(flags: {
  readonly plugin?: unknown;
}): Promise<AnyOptimizer[]> {
  const owners = new Map<string, string>(
    RESERVED_OPTIMIZERS.map((name) => [name, 'a built-in optimizer']),
  );
  let all = [...BUILT_IN];
  for (const plugin of new Set([flags.plugin ?? []].flat().map(String))) {
    const { hashOfPlugin, importPlugin } = await import('./import');
    const module = await importPlugin(plugin);
    for (const optimizer of inFile(`plugin ${plugin}`, () => optimizersOf(module))) {
      if (all.includes(optimizer)) continue;
      const { name } = optimizer;
      if (owners.has(name))
        throw new InputError(
          `plugin ${plugin}: the name "${name}" is taken by ${owners.get(name)}; rename it`,
        );
      owners.set(name, `plugin ${plugin}`);
      registerCode(name, plugin, () => hashOfPlugin(plugin, textOf(optimizer)));
      if (all.some((other) => other.name === name))
        note(`plugin ${plugin}: its "${name}" is used instead of the built-in one`);
      all = [...all.filter((other) => other.name !== name), optimizer];
    }
  }
  return all;
}

/** The names of those that came from plugins. */
export const pluginNames = (optimizers: readonly AnyOptimizer[]): string[] =>
  optimizers.filter((optimizer) => !BUILT_IN.includes(optimizer)).map(({ name }) => name);
