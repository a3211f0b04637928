/* A list of numbers in one cell, as pandas writes a column of lists, tuples or arrays. */
import { InputError } from '@qnscd/simulator';
import { quoted } from '../../text/quote';
import { parseNumber } from './numbers';

const REAL = String.raw`(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|nan|inf)`;
const NUMBER = String.raw`[+-]?${REAL}(?:\s*[+-]\s*${REAL}(?:im|[ij])|im|[ij])?`;

/** A bracket, a number such as `np.float64(0.5)` or `(1+0j)`, or what parts two numbers. */
const TOKEN = new RegExp(
  String.raw`(?:(?:np\.\w+)?\((${NUMBER})\)|(${NUMBER}))(?=[\s,;\])}])|([[({])|([\])}])|[\s,;]+`,
  'iy',
);

export const isCellList = (cell: string): boolean =>
  /^(\w+\()?[[{][\s[({]*([-+.\d]|np\.)|^\([-+.\d(n][^]*,\s/.test(cell) && /[\])}]$/.test(cell);

/** The nested lists of numbers in a cell. */
export function parseCellList(cell: string): unknown {
  const fail = (cause: string): never => {
    throw new InputError(`${cause}, got ${quoted(cell)}`);
  };
  if (cell.includes('...'))
    fail('NumPy has shortened this list, so save the states with numpy.save; expected all numbers');
  const text = cell.replace(/^\w+\((\[[^]*\])[^\]]*\)$/, '$1');
  if (/\d,\d/.test(text) && /;|\d\s+-?\d/.test(text))
    fail('expected decimal points in a list, and one kind of mark between its numbers');
  const open: unknown[][] = [[]];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const [, wrapped, number = wrapped, opens, closes] = TOKEN.exec(text) ?? [0, '', '', '', ']'];
    const inner = open[open.length - 1];
    if (TOKEN.lastIndex === 0 || (closes && open.length === 1) || open.length > 5) open.length = 0;
    if (open.length === 0) break;
    if (number) inner.push(parseNumber(number));
    else if (opens) inner.push((open[open.length] = []));
    else if (closes) open.pop();
  }
  const isWhole = open.length === 1 && open[0].length === 1;
  return isWhole ? open[0][0] : fail('expected a list of numbers such as [0.6, 0.8j]');
}
