import { MAX_NESTING, quoted, type Token, type Tokens } from './tokens';
import type { Expression, Selector, TypeName } from './tree';
import { TYPES } from './words';

/** The binary operators, from those that bind least. Powers are read with the signs. */
const LEVELS = ['++', '||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE: ReadonlyMap<string, number> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ LEVELS.flatMap((level, k) => level.split(' ').map((text) => [text, k] as const)),
);

const UNITS = ['im', 'dt', 'ns', 'us', 'µs', 'μs', 'ms', 's'];
const INTEGER = /^(\d{1,20000}|0x[\da-f]{1,20000}|0[bo]\d{1,70000})$/i;

/** Reads expressions, operands and types. */
export class ExpressionReader {
  readonly #tokens: Tokens;
  #caretIsPower: boolean;

  constructor(tokens: Tokens, version: 2 | 3) {
    this.#tokens = tokens;
    this.#caretIsPower = version === 2;
  }

  expression(lowest = 0): Expression {
    const tokens = this.#tokens;
    const { current: token } = tokens;
    const levelAhead = (): number => PRECEDENCE.get(tokens.current.text) ?? -1;
    let first = this.#signed();
    for (let level = levelAhead(); level >= lowest; level = levelAhead()) {
      const rest: [Token, Expression][] = [];
      while (levelAhead() === level) rest.push([tokens.next(), this.expression(level + 1)]);
      first = { kind: 'chain', token, first, rest };
    }
    return first;
  }

  /** What is assigned. Here `^` is the exclusive or in version 2 as well, as pytket writes it. */
  assigned(): Expression {
    const before = this.#caretIsPower;
    this.#caretIsPower = false;
    const value = this.expression();
    this.#caretIsPower = before;
    return value;
  }

  enclosed(opening = '(', closing = ')'): Expression {
    this.#tokens.expect(opening);
    const inner = this.expression();
    this.#tokens.expect(closing);
    return inner;
  }

  /** Expressions between commas. Their opening bracket is taken already. */
  items(closing: string): Expression[] {
    const items = this.#tokens.list(closing, () => this.expression());
    this.#tokens.expect(closing);
    return items;
  }

  /** A name or a physical qubit, with any indices. The name may have been taken already. */
  operand(wanted: string, taken?: Token): Expression {
    const tokens = this.#tokens;
    const isPhysical = tokens.current.kind === 'physical';
    const token = taken ?? (isPhysical ? tokens.next() : tokens.name(wanted));
    let base: Expression = { kind: 'name', token };
    for (let count = 0; tokens.accept('['); count++) {
      if (count === MAX_NESTING) throw tokens.error(`${quoted(token)} has too many indices`);
      if (tokens.is(']')) throw tokens.unexpected('an index');
      base = { kind: 'index', token, base, selectors: tokens.list(']', () => this.selector()) };
      tokens.expect(']');
    }
    return base;
  }

  /** One index, a set `{0, 2}`, or a range `first:last` or `first:step:last`. */
  selector(): Selector {
    const tokens = this.#tokens;
    const { current: token } = tokens;
    const part = (): Expression | undefined =>
      tokens.is(':', ']', ',') ? undefined : this.expression();
    const first = tokens.is(':') ? undefined : this.expression();
    if (!tokens.accept(':')) return first as Expression;
    const second = part();
    if (!tokens.accept(':')) return { kind: 'range', token, first, last: second };
    return { kind: 'range', token, first, step: second, last: part() };
  }

  /** A type such as `uint[8]` or `array[float, 2, 3]`. Its first word may have been taken already. */
  type(token = this.#tokens.name('a type')): TypeName {
    const tokens = this.#tokens;
    if (!TYPES.has(token.text)) throw tokens.error(`expected a type, got ${quoted(token)}`, token);
    if (token.text !== 'array' && !tokens.is('[')) return { token };
    tokens.expect('[');
    if (token.text !== 'array' && token.text !== 'complex') {
      const width = this.expression();
      tokens.expect(']');
      return { token, width };
    }
    if (tokens.is('array', 'qubit')) throw tokens.unexpected('the type of a number');
    const element = tokens.nested(() => this.type());
    if (token.text === 'complex') {
      tokens.expect(']');
      return { token };
    }
    tokens.expect(',');
    if (tokens.accept('#')) {
      tokens.expect('dim');
      this.enclosed('=', ']');
      return { ...element, dimensions: [] };
    }
    if (tokens.is(']')) throw tokens.unexpected('the length of the array');
    return { ...element, dimensions: this.items(']') };
  }

  /** A power binds tighter than a sign on its left, and groups from the right. */
  #signed(): Expression {
    const tokens = this.#tokens;
    const { current: token } = tokens;
    return tokens.nested((): Expression => {
      if (tokens.accept('+')) return this.#signed();
      if (tokens.is('-', '!', '~'))
        return { kind: 'unary', token: tokens.next(), operand: this.#signed() };
      const first = this.#atom();
      if (!tokens.is('**') && !(this.#caretIsPower && tokens.is('^'))) return first;
      const operator = { ...tokens.next(), text: '**' };
      return { kind: 'chain', token, first, rest: [[operator, this.#signed()]] };
    });
  }

  #atom(): Expression {
    const tokens = this.#tokens;
    const { current: token } = tokens;
    if (token.kind === 'number') return this.#number(tokens.next());
    if (token.kind === 'string') return { kind: 'string', token: tokens.next() };
    if (token.kind === 'physical') return this.operand('a qubit');
    if (token.kind === 'name') return this.#named(tokens.next());
    if (tokens.accept('{')) return { kind: 'list', token, items: this.items('}') };
    if (tokens.accept('[')) return { kind: 'list', token, items: this.items(']') };
    if (!tokens.is('(')) throw tokens.unexpected('a number');
    return this.enclosed();
  }

  #number(token: Token): Expression {
    const tokens = this.#tokens;
    const digits = token.text.replaceAll('_', '');
    const value = INTEGER.test(digits) ? BigInt(digits) : Number(digits);
    if (typeof value === 'number' && !Number.isFinite(value))
      throw tokens.error(`${quoted(token)} does not give a finite number here`, token);
    const hasUnit = tokens.current.kind === 'name' && UNITS.includes(tokens.current.text);
    return { kind: 'number', token, value, unit: hasUnit ? tokens.next().text : undefined };
  }

  /** A register may have the name of a type, so only the parenthesis tells a cast. */
  #named(token: Token): Expression {
    const tokens = this.#tokens;
    if (token.text === 'measure')
      return { kind: 'measure', token, operand: this.operand('a qubit') };
    if (token.text === 'durationof' && tokens.is('(')) return this.#durationOf(token);
    if (!TYPES.has(token.text) && tokens.accept('('))
      return { kind: 'call', token, items: this.items(')') };
    const named = this.operand('a name', token);
    if (!TYPES.has(token.text) || !tokens.is('(')) return named;
    const width = named.kind === 'index' ? named.selectors[0] : undefined;
    if (width?.kind === 'range') throw tokens.error('expected the width of a type', width.token);
    const type = token.text === 'complex' ? { token } : { token, width };
    return { kind: 'cast', token, type, operand: this.enclosed() };
  }

  /** Its statements are timed and never run, so they are passed over. */
  #durationOf(token: Token): Expression {
    const tokens = this.#tokens;
    let open = 0;
    do {
      if (tokens.current.kind === 'end') throw tokens.unexpected('")"');
      const { text } = tokens.next();
      open += Number(text === '(') - Number(text === ')');
    } while (open > 0);
    return { kind: 'number', token, value: NaN, unit: 's' };
  }
}
