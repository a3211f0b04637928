import { InputError } from '@qnscd/simulator';

const REAL = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;

/** `1.5`, `2j` or `1.5-2j`, with the spaces that NumPy pads them with. */
const BARE = String.raw`([+-]?${REAL})(?:(j)| *([+-]) *(${REAL})j)?`;

const NUMBERS = [String.raw`(?:np\.\w+)?\( *${BARE} *\)`, BARE].map(
  (source) => new RegExp(source, 'y'),
);

/** Reads a text from left to right, past any white space, and knows its line for a complaint. */
export class Scanner {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.take(/\s*/y);
  }

  get done(): boolean {
    return this.#at === this.#text.length;
  }

  /** Whether a line has ended since the last thing that was taken. */
  get onNewLine(): boolean {
    let at = this.#at;
    while (/[^\S\n]/.test(this.#text[at - 1] ?? '')) at--;
    return this.#text[at - 1] === '\n';
  }

  /** Takes what the sticky pattern matches here, if it does. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (!match) return null;
    this.#at = pattern.lastIndex;
    while (/\s/.test(this.#text[this.#at] ?? '')) this.#at++;
    return match;
  }

  /** Whether the sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text);
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(`expected ${what}`);
  }

  /** A number as Python or NumPy prints it, as `[re, im]`, if one stands here. */
  complex(): [number, number] | undefined {
    const match = this.take(NUMBERS[0]) ?? this.take(NUMBERS[1]);
    if (!match) return undefined;
    const [, first, isImaginary, sign = '', second = '0'] = match;
    return isImaginary ? [0, Number(first)] : [Number(first), Number(sign + second)];
  }

  /** Refuses the text, with the line and with what stands here. */
  fail(fault: string, remedy?: string): never {
    const line = this.#text.slice(0, this.#at).trimEnd().split('\n').length;
    const [rest] = this.#text.slice(this.#at, this.#at + 40).split('\n');
    const next = this.#text.slice(0, this.#at).split('\n').length;
    throw new InputError(
      (this.done
        ? `line ${line}: ${fault}, but the text ends`
        : `line ${next}: ${fault}, got ${JSON.stringify(rest)}`) + (remedy ? `; ${remedy}` : ''),
    );
  }
}

/** The number that is the whole of a text. */
export function numberIn(text: string): [number, number] | undefined {
  const scanner = new Scanner(text);
  const number = scanner.complex();
  return scanner.done ? number : undefined;
}
