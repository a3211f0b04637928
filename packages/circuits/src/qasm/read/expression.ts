import { FORMULA_OPERATORS, type Formula } from '../../formula';
import type { Formulas } from './formulas';
import { added, constant, input, isConstant, scaled, type Affine } from './affine';
import { quoted, type Token, type Tokens } from './tokens';

/** An expression, as a function of the angles given to the gate in whose definition it stands. */
export type Expression = (angles: readonly Affine[]) => Affine;

/** What the names in an expression stand for. */
export interface Scope {
  readonly tokens: Tokens;
  readonly formulas: Formulas;
  readonly version: 2 | 3;
  readonly parameterNames: readonly string[];
  /** A value, or the values of an array. */
  readonly variables: ReadonlyMap<string, Affine | readonly Affine[]>;
  /** Inside a definition: the position of each of the gate's angles. */
  readonly formals?: ReadonlyMap<string, number>;
}

const MAX_INPUTS_PER_ANGLE = 64;

/** Where a fixed number is wanted, a gate's own angles stand in as this input. */
const GATE_ANGLE = -1;
const NOT_FIXED = 'must be a fixed number, and may not follow a parameter';

const { PI, E } = Math;
const CONSTANTS: Readonly<Record<string, number>> = {
  pi: PI,
  π: PI,
  tau: 2 * PI,
  τ: 2 * PI,
  euler: E,
  ℇ: E,
};

// prettier-ignore
const FUNCTIONS: Readonly<Record<string, Formula['operator']>> = {
  sin: 'sin', cos: 'cos', tan: 'tan', asin: 'arcsin', acos: 'arccos', atan: 'arctan',
  arcsin: 'arcsin', arccos: 'arccos', arctan: 'arctan', exp: 'exp', ln: 'log', log: 'log',
  sqrt: 'sqrt', floor: 'floor', ceiling: 'ceiling', abs: 'abs',
};

export const isBuiltInValue = (name: string): boolean =>
  Object.hasOwn(CONSTANTS, name) || Object.hasOwn(FUNCTIONS, name);

function finite(scope: Scope, token: Token, value: Affine): Affine {
  if (value.scales.size > MAX_INPUTS_PER_ANGLE) {
    throw scope.tokens.error(`an angle may add at most ${MAX_INPUTS_PER_ANGLE} inputs`, token);
  }
  const hasFiniteScales = isConstant(value) || [...value.scales.values()].every(Number.isFinite);
  if (Number.isFinite(value.offset) && hasFiniteScales) return value;
  throw scope.tokens.error(`${quoted(token)} does not give a finite number here`, token);
}

function combine(scope: Scope, operator: Token, a: Affine, b: Affine): Affine {
  const { text } = operator;
  if (text === '+' || text === '-') return added(a, b, text === '+' ? 1 : -1);
  if (text === '*' && isConstant(a)) return scaled(b, (value) => a.offset * value);
  if (!isConstant(b)) return scope.formulas.apply(text === '*' || text === '/' ? text : '**', a, b);
  if (text === '*') return scaled(a, (value) => value * b.offset);
  if (text === '/') return scaled(a, (value) => value / b.offset);
  if (!isConstant(a)) return b.offset === 1 ? a : scope.formulas.apply('**', a, b);
  return constant(a.offset ** b.offset);
}

function named(scope: Scope, token: Token): Expression {
  const { tokens } = scope;
  const { text } = token;
  if (tokens.accept('(')) {
    if (!Object.hasOwn(FUNCTIONS, text)) {
      const known = Object.keys(FUNCTIONS).join(', ');
      throw tokens.error(
        `the function ${quoted(token)} is not supported; these are: ${known}`,
        token,
      );
    }
    const argument = readExpression(scope);
    tokens.expect(')');
    return (angles) => {
      const value = argument(angles);
      if (!isConstant(value)) return scope.formulas.apply(FUNCTIONS[text], value);
      return finite(scope, token, constant(FORMULA_OPERATORS[FUNCTIONS[text]](value.offset, 0)));
    };
  }
  const position = scope.formals?.get(text);
  if (position !== undefined) return (angles) => angles[position];
  const found = scope.variables.get(text);
  if (found && 'offset' in found) return () => found;
  if (found) {
    tokens.expect('[');
    const index = readInteger(
      scope,
      `an index of ${quoted(token)}`,
      -found.length,
      found.length - 1,
    );
    tokens.expect(']');
    return () => found[(index + found.length) % found.length];
  }
  if (Object.hasOwn(CONSTANTS, text)) return () => constant(CONSTANTS[text]);
  const remedy = scope.formals
    ? "add it to the gate's parameters"
    : `a parameter needs OpenQASM 3 and the line: input float ${text.slice(0, 60)};`;
  throw tokens.error(`${quoted(token)} is not a declared number; ${remedy}`, token);
}

function atom(scope: Scope): Expression {
  const { tokens } = scope;
  if (tokens.current.kind === 'name') return named(scope, tokens.next());
  if (tokens.current.kind === 'number') {
    const token = tokens.next();
    const value = finite(scope, token, constant(Number(token.text.replaceAll('_', ''))));
    return () => value;
  }
  if (!tokens.accept('(')) throw tokens.unexpected('a number');
  const inner = readExpression(scope);
  tokens.expect(')');
  return inner;
}

/** Operands between operators of one precedence. A loop evaluates them, however many they are. */
function chain(
  scope: Scope,
  first: Expression,
  operators: string[],
  operand: () => Expression,
): Expression {
  const rest: [Token, Expression][] = [];
  while (scope.tokens.is(...operators)) rest.push([scope.tokens.next(), operand()]);
  if (rest.length === 0) return first;
  return (angles) =>
    rest.reduce(
      (value, [operator, right]) =>
        finite(scope, operator, combine(scope, operator, value, right(angles))),
      first(angles),
    );
}

/** A power binds tighter than a sign on its left, and groups from the right. */
function signed(scope: Scope): Expression {
  const { tokens } = scope;
  return tokens.nested((): Expression => {
    if (tokens.accept('+')) return signed(scope);
    if (tokens.accept('-')) {
      const inner = signed(scope);
      return (angles) => scaled(inner(angles), (value) => -value);
    }
    const base = atom(scope);
    if (tokens.is('^') && scope.version === 3) {
      throw tokens.error('"^" is exclusive or in OpenQASM 3, and not supported; a power is "**"');
    }
    return chain(scope, base, ['^', '**'], () => signed(scope));
  });
}

export function readExpression(scope: Scope): Expression {
  const product = (): Expression => chain(scope, signed(scope), ['*', '/'], () => signed(scope));
  return chain(scope, product(), ['+', '-'], product);
}

/** A number that depends on no input, and on no angle of a gate. */
export function readNumber(scope: Scope, what: string): number {
  const start = scope.tokens.current;
  const expression = readExpression(scope);
  const value = expression(new Array<Affine>(scope.formals?.size ?? 0).fill(input(GATE_ANGLE)));
  if (isConstant(value)) return value.offset;
  throw scope.tokens.error(`${what} ${NOT_FIXED}`, start);
}

export function readInteger(scope: Scope, what: string, min: number, max: number): number {
  const start = scope.tokens.current;
  const value = readNumber(scope, what);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const range = `from ${Math.max(min, 0)} to ${max}`;
  throw scope.tokens.error(`${what} must be an integer ${range}, got ${value}`, start);
}
