/* The constants and functions that every file knows. */
import { FORMULA_OPERATORS, type Formula } from '../../../formula';
import { counted, quoted, type Token } from '../syntax/tokens';
import { shift, wordOf } from './bitwise';
import { COMPLEX_OPERATORS, exponential } from './complex';
import { complexOf, finite, pointwise, realOf, single } from './convert';
import type { ComplexNumber, Diagram, Leaf } from './diagram';
import { binary } from './operators';
import { BOOL, dataOf, FLOAT, isAffine, type Arithmetic, type Single, type Value } from './value';

const real = (data: number): Single => ({ type: FLOAT, data });

// prettier-ignore
export const CONSTANTS: ReadonlyMap<string, Single> = /* @__PURE__ */ new Map([
  ['pi', real(Math.PI)], ['π', real(Math.PI)], ['tau', real(2 * Math.PI)], ['τ', real(2 * Math.PI)],
  ['euler', real(Math.E)], ['ℇ', real(Math.E)],
  ['true', { type: BOOL, data: 1n }], ['false', { type: BOOL, data: 0n }],
]);

// prettier-ignore
const ON_REALS: Readonly<Record<string, Formula['operator']>> = {
  sin: 'sin', cos: 'cos', tan: 'tan', asin: 'arcsin', acos: 'arccos', atan: 'arctan',
  arcsin: 'arcsin', arccos: 'arccos', arctan: 'arctan', exp: 'exp', ln: 'log', log: 'log',
  sqrt: 'sqrt', floor: 'floor', ceiling: 'ceiling', abs: 'abs', sign: 'sign',
};

const ON_COMPLEX: Readonly<Record<string, (value: ComplexNumber) => number | ComplexNumber>> = {
  real: ({ re }) => re,
  imag: ({ im }) => im,
  abs: ({ re, im }) => Math.hypot(re, im),
  conj: ({ re, im }) => ({ re, im: -im }),
  exp: exponential,
  sqrt: (value) => COMPLEX_OPERATORS['**'](value, { re: 0.5, im: 0 }),
};

const OF_TWO = ['mod', 'pow', 'rotl', 'rotr'];
const NAMES = [...Object.keys(ON_REALS), ...OF_TWO, 'real', 'imag', 'conj', 'popcount', 'sizeof'];

export const isFunction = (name: string): boolean => NAMES.includes(name);

function sizeOf(context: Arithmetic, token: Token, [array, axis]: readonly Value[]): Single {
  const depth = axis ? dataOf(context, single(context, axis, token)) : 0n;
  let part: Value | undefined = typeof depth === 'bigint' && depth >= 0n ? array : undefined;
  for (let k = 0; part && k < Number(depth); k++)
    part = 'items' in part ? part.items[0] : undefined;
  if (part && 'items' in part) return { type: { kind: 'uint' }, data: BigInt(part.items.length) };
  throw context.tokens.error('"sizeof" needs an array, and one of its dimensions', token);
}

function ofOne(context: Arithmetic, token: Token, value: Single): Single {
  const { text } = token;
  if (text === 'popcount') {
    const add = (a: Leaf, b: Leaf): Leaf => (a as bigint) + (b as bigint);
    const data = wordOf(context, value, token).reduceRight(
      (sum: Diagram, bit) => context.diagrams.map([bit, sum], add),
      0n,
    );
    return { type: { kind: 'uint' }, data };
  }
  if (value.type.kind === 'complex' && Object.hasOwn(ON_COMPLEX, text)) {
    const data = pointwise(context, [complexOf(context, value, token)], (leaf) => {
      const result = ON_COMPLEX[text](leaf as ComplexNumber);
      finite(context, token, typeof result === 'number' ? result : result.re + result.im);
      return result;
    });
    return { type: ['real', 'imag', 'abs'].includes(text) ? FLOAT : value.type, data };
  }
  const reals = realOf(context, value, token);
  if (!Object.hasOwn(ON_REALS, text)) return { type: FLOAT, data: text === 'imag' ? 0 : reals };
  const data = pointwise(context, [reals], (leaf) =>
    isAffine(leaf)
      ? context.formulas.apply(ON_REALS[text], leaf)
      : finite(context, token, FORMULA_OPERATORS[ON_REALS[text]](leaf as number, 0)),
  );
  return { type: FLOAT, data };
}

export function checkFunction({ tokens }: Arithmetic, token: Token): void {
  if (isFunction(token.text)) return;
  throw tokens.error(
    `the function ${quoted(token)} is not supported; define it with "def", or use one of: ${NAMES.join(', ')}`,
    token,
  );
}

export function applyFunction(context: Arithmetic, token: Token, values: readonly Value[]): Single {
  const { text } = token;
  const count = OF_TWO.includes(text) || (text === 'sizeof' && values.length > 1) ? 2 : 1;
  if (values.length !== count) {
    throw context.tokens.error(
      `${quoted(token)} takes ${counted(count, 'argument')}, got ${values.length}`,
      token,
    );
  }
  if (text === 'sizeof') return sizeOf(context, token, values);
  const [a, b] = values.map((value) => single(context, value, token));
  if (count === 1) return ofOne(context, token, a);
  if (text.startsWith('rot')) return shift(context, token, a, b);
  return binary(context, { ...token, text: text === 'mod' ? '%' : '**' }, a, b, 'real');
}
