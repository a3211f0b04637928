/* Statements that name something. */
import { LimitError } from '../budget';
import { castLike } from '../classical/convert';
import { isFork } from '../classical/diagram';
import { isInteger, type Single, type Type, type Value } from '../classical/value';
import { quoted, type Token } from '../syntax/tokens';
import type { Declaration, Expression, TypeName } from '../syntax/tree';
import { purposeOf, writeBits } from './assignment';
import type { Evaluator } from './evaluate';
import { newBits, newQubits } from './registers';
import { constantOf, type Register } from './scope';

const MAX_ELEMENTS = 2 ** 20;
const MAX_DIMENSIONS = 7;

function zero(type: Type): Single {
  if (type.kind === 'complex') return { type, data: { re: 0, im: 0 } };
  return { type, data: type.kind === 'float' ? 0 : type.kind === 'duration' ? NaN : 0n };
}

/** A value of the type. `make` gives each element, which it knows by its indices as text. */
export function valueOfType(
  evaluator: Evaluator,
  name: TypeName,
  make: (type: Type, indices: string) => Single = zero,
): Value {
  const { budget } = evaluator.machine;
  const type = evaluator.type(name);
  const lengths = (name.dimensions ?? []).map((node) =>
    evaluator.integer(node, 'the length of an array', 1, MAX_ELEMENTS),
  );
  const count = lengths.reduce((a, b) => a * b, 1);
  if (count > MAX_ELEMENTS) throw budget.past(MAX_ELEMENTS, 'elements of an array');
  if (lengths.length > MAX_DIMENSIONS) throw budget.past(MAX_DIMENSIONS, 'dimensions of an array');
  budget.spend(5 * count);
  const build = (depth: number, indices: string): Value =>
    depth === lengths.length
      ? make(type, indices)
      : {
          items: Array.from({ length: lengths[depth] }, (_, k) =>
            build(depth + 1, `${indices}[${k}]`),
          ),
        };
  return build(0, '');
}

const isMeasured = (value: Value): boolean =>
  'items' in value
    ? value.items.some(isMeasured)
    : ('bits' in value ? value.bits : [value.data]).some(isFork);

function checkConstant({ machine }: Evaluator, name: Token, value: Value, like: Value): void {
  if (isMeasured(value))
    throw machine.tokens.error(
      `the constant ${quoted(name)} may not depend on a measurement`,
      name,
    );
  const real = 'data' in value && typeof value.data === 'number' ? value.data : 0;
  if ('type' in like && isInteger(like.type) && !Number.isInteger(real))
    throw machine.tokens.error(
      `${quoted(name)} must be an integer, got ${real}; use floor( )`,
      name,
    );
}

export function declare(
  evaluator: Evaluator,
  { token, role, type, value: source }: Declaration,
): void {
  const { machine, scope } = evaluator;
  const { tokens, flow, notes } = machine;
  const kind = type.token.text;
  if (role === 'input') {
    const value = valueOfType(evaluator, type, (element, indices) =>
      machine.inputs.declare(token, token.text + indices, element),
    );
    return scope.declare(tokens, token, constantOf(value));
  }
  if (kind === 'qubit' || (kind === 'bit' && role !== 'const' && !type.dimensions)) {
    const what = `the number of ${kind}s`;
    const size = type.width && evaluator.integer(type.width, what, 0, Number.MAX_SAFE_INTEGER);
    if (kind === 'qubit') return scope.declare(tokens, token, newQubits(machine, token, size));
    const bits = newBits(machine, token, size, scope === machine.globals);
    const value = source && evaluator.whole(source, 'integer');
    if (source && value && flow.isReachable) writeBits(machine, bits, value, source.token);
    return scope.declare(tokens, token, bits);
  }
  if (role === 'output')
    notes.add('output', token, `the output ${quoted(token)} is not shown; results hold only bits`);
  const like = valueOfType(evaluator, type);
  const given = source && evaluator.whole(source, purposeOf(like));
  if (role === 'const' && given) checkConstant(evaluator, token, given, like);
  const value = given && flow.isReachable ? castLike(machine, given, like, source.token) : like;
  const slot = flow.memory.create(value);
  scope.declare(tokens, token, { kind: role === 'const' ? 'constant' : 'variable', slot });
}

/** `let name = q[0:1] ++ r`. */
export function alias(evaluator: Evaluator, name: Token, parts: readonly Expression[]): void {
  const { machine, scope } = evaluator;
  const { tokens, flow, budget } = machine;
  const registers: Register[] = [];
  flow.byCases(() => {
    const first = evaluator.register(parts[0]);
    const rest = parts.slice(1).map((part) => evaluator.register(part, first.kind));
    if (registers.length > 0)
      throw new LimitError(tokens.placed(`${quoted(name)} may not depend on a measurement`, name));
    for (const register of [first, ...rest]) registers.push(register);
  });
  const [{ kind, isSingle }] = registers;
  for (const { members } of registers) budget.spend(5 * members.length);
  const members = registers.flatMap((register): readonly unknown[] => register.members);
  if (new Set(members).size < members.length)
    throw tokens.error(`${quoted(name)} holds the same ${kind} twice`, name);
  scope.declare(tokens, name, {
    kind,
    members,
    isSingle: isSingle && parts.length === 1,
  } as Register);
}
