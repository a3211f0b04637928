import type { Angle } from '@qnscd/simulator';
import type { Circuit } from '../circuit';
import type { Formula } from '../formula';

/** How angles are spelled: for the eye in a drawing, and exactly in a file. */
export interface Notation {
  readonly pi: string;
  readonly times: string;
  /** What stands on each side of a binary `+` or `-`. */
  readonly space: string;
  /** How far a number may be from the fraction of π that is written for it. */
  readonly tolerance: number;
  decimal(value: number): string;
  name(parameter: number): string;
  /** How tightly that name holds together, if it is a formula. */
  binding?(parameter: number): number;
}

/** How tightly a text holds together, from the loosest up. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

const MAX_NAME_LENGTH = 32;
const MAX_SHOWN_FORMULA = 80;

const DENOMINATORS = [1, 2, 3, 4, 6, 8, 12, 16, 32, 64, 128, 256, 512, 1024];

function numberText(value: number, notation: Notation): string {
  if (value < 0) return `-${numberText(-value, notation)}`;
  for (const denominator of DENOMINATORS) {
    const count = Math.round((value * denominator) / Math.PI);
    if (count === 0 || count > 32) continue;
    if (Math.abs((count * Math.PI) / denominator - value) > notation.tolerance) continue;
    const numerator = count === 1 ? notation.pi : count + notation.times + notation.pi;
    return denominator === 1 ? numerator : `${numerator}/${denominator}`;
  }
  return notation.decimal(value);
}

/** An angle such as `3·π/4` or `2·θ0-0.5`, in parentheses if it holds together less than `needed`. */
export function angleText(angle: Angle, notation: Notation, needed = SUM): string {
  const enclosed = (text: string, binding: number): string =>
    binding < needed ? `(${text})` : text;
  if (typeof angle === 'number') {
    const text = numberText(angle, notation);
    const isCompound = text.includes('/') || text.includes(notation.times);
    return enclosed(text, angle < 0 ? SUM : isCompound ? PRODUCT : ATOM);
  }
  const { parameter, scale, offset } = angle;
  const { times, space } = notation;
  const own = notation.binding?.(parameter) ?? ATOM;
  const name = notation.name(parameter);
  const factor = scale === 1 ? '' : scale === -1 ? '-' : numberText(scale, notation) + times;
  const term = factor + (factor && own < POWER ? `(${name})` : name);
  if (offset === 0) return enclosed(term, scale === 1 ? own : scale < 0 ? SUM : PRODUCT);
  const parts = [term, offset < 0 ? '-' : '+', numberText(Math.abs(offset), notation)];
  return enclosed(parts.join(space), SUM);
}

function formulaText(
  { operator, operands: [a, b] }: Formula,
  notation: Notation,
): [string, number] {
  const text = (angle: Angle, needed: number): string => angleText(angle, notation, needed);
  if (b === undefined) return [`${operator}(${text(a, SUM)})`, ATOM];
  if (operator === '**') return [`${text(a, ATOM)}**${text(b, ATOM)}`, POWER];
  if (operator !== '+') {
    const symbol = operator === '*' ? notation.times : operator;
    return [text(a, PRODUCT) + symbol + text(b, POWER), PRODUCT];
  }
  const second = text(b, SUM);
  const tail = second.startsWith('-') ? ['-', second.slice(1)] : ['+', second];
  return [[text(a, SUM), ...tail].join(notation.space), SUM];
}

/**
 * The notation, which now also spells the circuit's formulas. A formula may use another many times,
 * so `bounded` must cut or refuse a text that has grown too long.
 */
export function withFormulas(
  notation: Notation,
  { formulas = [], parameters }: Circuit,
  bounded: (text: string) => string,
): Notation {
  const texts: [string, number][] = [];
  const extended: Notation = {
    ...notation,
    name: (k) => (k < parameters ? notation.name(k) : texts[k - parameters][0]),
    binding: (k) => (k < parameters ? ATOM : texts[k - parameters][1]),
  };
  for (const formula of formulas) {
    const [text, binding] = formulaText(formula, extended);
    texts.push([bounded(text), binding]);
  }
  return extended;
}

/** A user's text without what would drive a terminal, reorder a line or break XML. */
export function plain(text: string, longest = MAX_NAME_LENGTH): string {
  const characters = [...text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?')];
  if (characters.length > longest) characters.splice(longest - 1, Infinity, '…');
  return characters.join('');
}

/** The circuit's angles for the eye, in drawings and messages. */
export function readableNotation(circuit: Circuit): Notation {
  const notation: Notation = {
    pi: 'π',
    times: '·',
    space: '',
    tolerance: 1e-9,
    decimal: (value) => String(Number(value.toPrecision(4))),
    name: (parameter) => plain(circuit.parameterNames?.[parameter] ?? `θ${parameter}`),
  };
  return withFormulas(notation, circuit, (text) => plain(text, MAX_SHOWN_FORMULA));
}
