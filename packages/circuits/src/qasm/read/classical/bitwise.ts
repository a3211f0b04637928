/* Operators that work bit by bit, and so never list the values of a wide register. */
import { quoted, type Token } from '../syntax/tokens';
import { cast, fixed, pointwise } from './convert';
import { isFork, type Diagram } from './diagram';
import {
  bitsOf,
  dataOf,
  isInteger,
  typeText,
  widthOf,
  wrapped,
  type Arithmetic,
  type Single,
  type Type,
} from './value';

/** The value bit by bit. Only integers and angles have bits. */
export function wordOf(
  context: Arithmetic,
  value: Single,
  token: Token,
  width?: number,
): Diagram[] {
  checkHasBits(context, value, token);
  if ('data' in value) pointwise(context, [value.data], (leaf) => fixed(context, leaf, token));
  return bitsOf(context, value, width ?? widthOf(value.type));
}

function checkHasBits({ tokens }: Arithmetic, { type }: Single, token: Token): void {
  if (isInteger(type) || type.kind === 'angle') return;
  const hint = token.text === '^' ? '; a power is "**"' : '';
  throw tokens.error(
    `${quoted(token)} needs bits or integers, got ${typeText(type)}${hint}`,
    token,
  );
}

/** How many bits the value needs, beside a sign. A literal has as many as its digits take. */
function lengthOf(value: Single): number {
  const isKnown = 'data' in value && typeof value.data === 'bigint';
  const isUnsized = value.type.kind === 'int' && !value.type.width;
  return isKnown && isUnsized ? value.data.toString(2).length : widthOf(value.type);
}

/** Whether comparing the two integers bit by bit is the cheaper way. */
export const areWords = (a: Single, b: Single): boolean =>
  ('bits' in a || 'bits' in b) && [a, b].every((v) => 'bits' in v || typeof v.data === 'bigint');

/** Whether `a == b`, or else whether `a < b`, for integers that are words. */
export function compareWords(context: Arithmetic, a: Single, b: Single, test: '==' | '<'): Diagram {
  const { diagrams } = context;
  const width = 1 + Math.max(lengthOf(a), lengthOf(b));
  const [left, right] = [a, b].map((value) => bitsOf(context, value, width));
  const same = left.map((bit, k) => diagrams.when(right[k], bit, diagrams.not(bit)));
  if (test === '==') return diagrams.all(same);
  // The highest bit that differs decides, and the sign bit does so the other way round.
  return same.reduce(
    (lower: Diagram, isSame, k) => diagrams.when(isSame, lower, (k < width - 1 ? right : left)[k]),
    0n,
  );
}

export function invert(context: Arithmetic, value: Single, token: Token): Single {
  const bits = wordOf(context, value, token).map((bit) => context.diagrams.not(bit));
  return { type: value.type, bits };
}

/** `&`, `|` and `^`. The result has the wider type, and a literal takes the type of the other. */
export function logical(context: Arithmetic, token: Token, a: Single, b: Single): Single {
  const { diagrams } = context;
  const isLiteral = ({ type }: Single): boolean => type.origin === 'literal';
  const takesB = isLiteral(a) || (!isLiteral(b) && widthOf(b.type) > widthOf(a.type));
  const [wider, other] = takesB ? [b, a] : [a, b];
  const width = Math.max(widthOf(wider.type), lengthOf(other));
  const kind = wider.type.kind === 'bool' ? 'uint' : wider.type.kind;
  const type: Type = width > widthOf(wider.type) ? { kind, width } : wider.type;
  const [left, right] = [a, b].map((value) => wordOf(context, value, token, width));
  const bits = left.map((bit, k) => {
    if (token.text === '&') return diagrams.when(bit, right[k], 0n);
    return diagrams.when(bit, token.text === '|' ? 1n : diagrams.not(right[k]), right[k]);
  });
  return { type, bits };
}

/** `<<`, `>>`, `rotl` and `rotr`, which keep the width. pytket's registers shift as 64 bits. */
export function shift(context: Arithmetic, token: Token, given: Single, by: Single): Single {
  const isRotation = token.kind === 'name';
  const isWidened = context.version === 2 && widthOf(given.type) < 64;
  const value = isWidened ? cast(context, given, { kind: 'uint' }, token) : given;
  const { type } = value;
  const width = widthOf(type);
  const goesUp = token.text === '<<' || token.text === 'rotl';
  checkHasBits(context, by, token);
  const distances = pointwise(context, [dataOf(context, by)], (leaf) => {
    const distance = fixed(context, leaf, token);
    if (isRotation) return Number(distance % BigInt(width || 1));
    if (distance >= 0n) return Math.min(Number(distance), width);
    throw context.tokens.error(`${quoted(token)} cannot shift by ${distance}`, token);
  });
  if (!isRotation && 'data' in value && typeof value.data === 'bigint' && !isFork(distances)) {
    const distance = BigInt(distances as number);
    return { type, data: wrapped(value.data << (goesUp ? distance : -distance), type) };
  }
  const bits = wordOf(context, value, token);
  const sign = type.kind === 'int' ? bits[width - 1] : 0n;
  const source = (k: number): Diagram =>
    isRotation ? bits[(k + width) % width] : k < 0 ? 0n : (bits[k] ?? sign);
  const moved = bits.map((_, k) =>
    context.diagrams.substitute(distances, (d) => source(k + (goesUp ? -1 : 1) * (d as number))),
  );
  return { type, bits: moved };
}
