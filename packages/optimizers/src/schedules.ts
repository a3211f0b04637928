import { unknownName } from '@qnscd/circuits/internal';
import { InputError } from '@qnscd/simulator';
import { power } from './parts/power';

/** The factor on the learning rate after some number of copies. */
export type Schedule = (copies: number) => number;

/** Each is a function of `x = copies / T`. */
const SHAPES: Readonly<Record<string, { formula: string; factor: (x: number) => number }>> = {
  constant: { formula: '1', factor: () => 1 },
  'inverse-time': { formula: '1 / (1 + copies/T)', factor: (x) => 1 / (1 + x) },
  'inverse-sqrt': { formula: '1 / √(1 + copies/T)', factor: (x) => 1 / Math.sqrt(1 + x) },
  exponential: { formula: 'halves every T copies, smoothly', factor: (x) => power(0.5, x) },
  step: { formula: 'halves every T copies, at once', factor: (x) => 2 ** -Math.floor(x) },
  cosine: {
    formula: 'half a cosine, down to 0 at T',
    factor: (x) => (1 + Math.cos(Math.PI * Math.min(x, 1))) / 2,
  },
};

/** The named schedules. All but `constant` take a number of copies, as in `inverse-time:6000`. */
export const SCHEDULES: readonly { name: string; description: string }[] =
  /* @__PURE__ */ Object.entries(SHAPES).map(([name, { formula }]) => ({
    name,
    description: formula,
  }));

export function parseSchedule(text: string): Schedule {
  const [name, ...rest] = text.split(':');
  if (!Object.hasOwn(SHAPES, name)) throw unknownName('schedule', name, Object.keys(SHAPES));
  const { factor } = SHAPES[name];
  if (text === 'constant') return factor;
  const period = Number(rest.join(':'));
  if (period > 0 && period < Infinity) return (copies) => factor(copies / period);
  throw new InputError(
    `the schedule ${name} needs a number of copies, as in ${name}:6000; got ${JSON.stringify(text)}`,
  );
}
