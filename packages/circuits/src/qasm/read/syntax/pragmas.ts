import type { Notes } from '../notes';
import type { ExpressionReader } from './expressions';
import type { Tokens } from './tokens';
import type { Pragma } from './tree';

/**
 * Reads a line that starts with `#pragma`, `pragma` or `@`. Braket writes matrix gates and noise as
 * pragmas. Any other is advice to a compiler or a request for results, and leaves the state as it is.
 */
export function readDirective(
  tokens: Tokens,
  read: ExpressionReader,
  notes: Notes,
): Pragma | undefined {
  const line = tokens.restOfLine();
  if (!/^(#?pragma\b|@\p{L})/u.test(line)) throw tokens.unexpected('an OpenQASM statement');
  if (!/^#?pragma\s+braket\s+(unitary|noise)\b/.test(line)) {
    if (/^#?pragma\s+braket\s+result\b/.test(line)) {
      notes.add('results', tokens.current, 'the results that Braket is asked for are ignored');
    } else notes.add('pragmas', tokens.current, 'pragmas and annotations are ignored');
    tokens.skipLine();
    return undefined;
  }
  while (!tokens.accept('braket')) tokens.next();
  tokens.accept('noise');
  const token = tokens.name('a noise channel');
  tokens.expect('(');
  const items = read.items(')');
  const operands = [read.operand('a qubit')];
  while (tokens.accept(',')) operands.push(read.operand('a qubit'));
  return { kind: 'pragma', token, items, operands };
}
