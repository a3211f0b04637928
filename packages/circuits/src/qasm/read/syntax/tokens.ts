import { InputError } from '@qnscd/simulator';

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'physical' | 'symbol' | 'end';
  readonly text: string;
  /** Its offset in the source. */
  readonly at: number;
}

type Place = Pick<Token, 'at'>;

/** How deep parentheses, blocks and definitions may nest. It keeps the stack far from its end. */
export const MAX_NESTING = 100;

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const LINE_END = /\r\n?|\n/;
const REST_OF_LINE = /[^\r\n]*/y;
const PATTERNS: readonly [Token['kind'], RegExp][] = [
  ['name', /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Mn}\d_]*/uy],
  [
    'number',
    /0[xX][\da-fA-F_]+|0[bB][01_]+|0o[0-7_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?/y,
  ],
  ['symbol', /->|\+\+|&&|\|\||\/\*|(?:\*\*|<<|>>|[-+*/^%=!<>&|])=?|[()[\]{},;:@~#]/y],
  ['physical', /\$\d+/y],
  ['string', /"[^"\r\n]*"|'[^'\r\n]*'/y],
];

/** A token as a message shows it. */
export function quoted({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the file';
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return kind === 'string' ? short : `"${short}"`;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The tokens of a source, cut one at a time, so that a fault stops the reading at once. */
export class Tokens {
  /** The token that `next` will return. */
  current: Token;
  /** How many have been taken. */
  count = 0;
  readonly #source: string;
  #previousEnd = 0;
  #depth = 0;
  #lineStarts?: number[];

  constructor(source: string) {
    this.#source = source.replace(/^\uFEFF/, '');
    this.current = this.#scan(0);
  }

  #scan(at: number): Token {
    const source = this.#source;
    for (BLANK.lastIndex = at; BLANK.test(source);) at = BLANK.lastIndex;
    if (at >= source.length) return { kind: 'end', text: '', at };
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = at;
      if (!pattern.test(source)) continue;
      const text = source.slice(at, pattern.lastIndex);
      if (text === '/*') throw this.error('this comment never ends; close it with */', { at });
      return { kind, text, at };
    }
    const [character] = source.slice(at, at + 2);
    if (`"'`.includes(character)) throw this.error('this string has no closing quote', { at });
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    const shown = /\p{C}/u.test(character) ? '' : `"${character}" `;
    throw this.error(`unexpected character ${shown}(U+${code}); remove or retype it`, { at });
  }

  /** The message, after the line and the column of its place. */
  placed(message: string, { at }: Place): string {
    this.#lineStarts ??= [
      0,
      ...Array.from(this.#source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
    const line = this.#lineStarts.findLastIndex((start) => start <= at);
    const column = [...this.#source.slice(this.#lineStarts[line], at)].length + 1;
    return `line ${line + 1}, column ${column}: ${message}`;
  }

  error(message: string, place: Place = this.current): InputError {
    return new InputError(this.placed(message, place));
  }

  /** The text from the current token to the end of its line. */
  restOfLine(): string {
    REST_OF_LINE.lastIndex = this.current.at;
    return REST_OF_LINE.exec(this.#source)?.[0] ?? '';
  }

  skipLine(): void {
    this.#previousEnd = this.current.at + this.restOfLine().length;
    this.current = this.#scan(this.#previousEnd);
  }

  unexpected(wanted: string): InputError {
    return this.error(`expected ${wanted}, got ${quoted(this.current)}`);
  }

  next(): Token {
    const token = this.current;
    this.#previousEnd = token.at + token.text.length;
    this.current = this.#scan(this.#previousEnd);
    this.count++;
    return token;
  }

  is(...texts: string[]): boolean {
    return texts.includes(this.current.text);
  }

  /** Takes the next token if it is `text`. */
  accept(text: string): boolean {
    if (this.current.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (this.accept(text)) return;
    // What is missing at the end of a line belongs to that line, and not to the next.
    const isLater = LINE_END.test(this.#source.slice(this.#previousEnd, this.current.at));
    const place = isLater ? { at: this.#previousEnd } : this.current;
    throw this.error(`expected "${text}" before ${quoted(this.current)}`, place);
  }

  name(wanted: string): Token {
    if (this.current.kind !== 'name') throw this.unexpected(wanted);
    return this.next();
  }

  /** Items between commas, up to the token `end`, which is left. There may be none. */
  list<Item>(end: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.is(end)) {
      items.push(item());
      if (!this.accept(',')) break;
    }
    return items;
  }

  /** Reads something that may hold more of its kind. */
  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_NESTING) {
      throw this.error(`this nests deeper than the limit of ${MAX_NESTING} levels`);
    }
    const result = read();
    this.#depth--;
    return result;
  }
}
