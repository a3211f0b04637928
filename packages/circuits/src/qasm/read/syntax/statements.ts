import type { Notes } from '../notes';
import { ExpressionReader } from './expressions';
import { readDirective } from './pragmas';
import { quoted, type Token, type Tokens } from './tokens';
import type { Case, Declaration, Expression, Formal, LoopBody, Modifier, Statement } from './tree';
import { isKeyword, TOP_LEVEL, TYPES } from './words';

const INCLUDES = ['qelib1.inc', 'stdgates.inc', 'hqslib1.inc', 'braket_gates.inc'];
const MODIFIERS = ['ctrl', 'negctrl', 'inv', 'pow'];
const ASSIGNMENT = /^(\*\*|<<|>>|[-+*/^%&|])?=$/;

/** Reads the line `OPENQASM 2.0;`. Only version 3 may leave it out. */
function readVersion(tokens: Tokens): 2 | 3 {
  if (!tokens.accept('OPENQASM')) return 3;
  const [, major] = /^([23])(\.\d+)?$/.exec(tokens.current.text) ?? [];
  if (!major) throw tokens.unexpected('OpenQASM version 2 or 3');
  tokens.next();
  tokens.expect(';');
  return major === '2' ? 2 : 3;
}

const nothing = (token: Token): Statement => ({ kind: 'block', token, statements: [] });

/** Reads a file one statement at a time, so that a long file is never held as a tree. */
export class StatementReader {
  readonly version: 2 | 3;
  /** The files that have been included so far. */
  readonly includes = new Set<string>();
  readonly #tokens: Tokens;
  readonly #notes: Notes;
  readonly #read: ExpressionReader;
  /** OpenQASM 2 lets a gate take a name that became a keyword in version 3. */
  readonly #gates = new Set<string>();
  readonly #subroutines = new Set<string>();
  #jumps = new Set<string>();

  constructor(tokens: Tokens, notes: Notes) {
    this.#tokens = tokens;
    this.#notes = notes;
    this.version = readVersion(tokens);
    this.#read = new ExpressionReader(tokens, this.version);
  }

  statement(isTop = false): Statement {
    const tokens = this.#tokens;
    if (tokens.is(';')) return nothing(tokens.next());
    if (tokens.is('#', '@') || (tokens.is('pragma') && !this.#gates.has('pragma')))
      return readDirective(tokens, this.#read, this.#notes) ?? nothing(tokens.current);
    if (tokens.is('{') && !(isTop && tokens.count === 0))
      return { kind: 'block', token: tokens.current, statements: this.#block() };
    const word = tokens.name(isTop ? 'an OpenQASM statement' : 'a statement or "}"');
    const isReserved = isKeyword(word.text) && !this.#gates.has(word.text);
    if (isReserved && !isTop && TOP_LEVEL.has(word.text))
      throw tokens.error(`${quoted(word)} is not supported inside a block; move it out`, word);
    const compound = isReserved ? this.#compound(word) : undefined;
    if (compound) return compound;
    const simple = isReserved ? this.#simple(word) : this.#named(word);
    tokens.expect(';');
    return simple;
  }

  #block(): Statement[] {
    const tokens = this.#tokens;
    const statements: Statement[] = [];
    tokens.expect('{');
    tokens.nested(() => {
      while (!tokens.accept('}')) statements.push(this.statement());
    });
    return statements;
  }

  /** What follows `if`, `else`, `for` or `while`: a block, or one statement. */
  #body(): Statement[] {
    return this.#tokens.is('{') ? this.#block() : [this.#tokens.nested(() => this.statement())];
  }

  #loopBody(): LoopBody {
    const outer = this.#jumps;
    const jumps = (this.#jumps = new Set());
    const statements = this.#body();
    for (const word of ['return', 'end']) if (jumps.has(word)) outer.add(word);
    this.#jumps = outer;
    return { statements, jumps };
  }

  /** The statements that need no semicolon. */
  #compound(token: Token): Statement | undefined {
    const tokens = this.#tokens;
    const read = this.#read;
    const branch = (): Statement => ({ kind: 'block', token, statements: this.#body() });
    switch (token.text) {
      case 'if': {
        const [condition, then] = [read.enclosed(), branch()];
        const otherwise = tokens.accept('else') ? branch() : undefined;
        return { kind: 'if', token, condition, then, otherwise };
      }
      case 'while':
        return { kind: 'while', token, condition: read.enclosed(), body: this.#loopBody() };
      case 'for': {
        const type = TYPES.has(tokens.current.text) ? read.type() : undefined;
        const name = tokens.name('a name for the variable of the loop');
        tokens.expect('in');
        const isRange = tokens.accept('[');
        const over = isRange ? read.selector() : read.expression();
        if (isRange && over.kind !== 'range') throw tokens.unexpected('":"');
        if (isRange) tokens.expect(']');
        return { kind: 'for', token, type, name, over, body: this.#loopBody() };
      }
      case 'switch':
        return { kind: 'switch', token, subject: read.enclosed(), cases: this.#cases() };
      case 'box':
        if (tokens.is('[')) read.enclosed('[', ']');
        this.#notes.timing(token);
        return { kind: 'block', token, statements: this.#block() };
      case 'gate':
      case 'opaque':
        return this.#gate(token.text === 'opaque');
      case 'def':
      case 'extern':
        return this.#subroutine(token.text === 'extern');
      default:
        return undefined;
    }
  }

  #cases(): Case[] {
    const tokens = this.#tokens;
    const cases: Case[] = [];
    tokens.expect('{');
    while (tokens.accept('case')) {
      if (tokens.is('{')) throw tokens.unexpected('the value of this case');
      cases.push({ labels: tokens.list('{', () => this.#read.expression()), body: this.#block() });
    }
    if (tokens.accept('default')) cases.push({ labels: [], body: this.#block() });
    tokens.expect('}');
    return cases;
  }

  #gate(isOpaque: boolean): Statement {
    const tokens = this.#tokens;
    const token = tokens.name('a name for the gate');
    const names = (end: string, what: string): Token[] =>
      tokens.list(end, () => tokens.name(`a name for ${what}`));
    const hasAngles = tokens.accept('(');
    const angles = hasAngles ? names(')', 'an angle') : [];
    if (hasAngles) tokens.expect(')');
    const qubits = names(isOpaque ? ';' : '{', 'a qubit');
    if (isOpaque) tokens.expect(';');
    const body = isOpaque ? undefined : this.#block();
    this.#gates.add(token.text);
    return { kind: 'gate', token, angles, qubits, body };
  }

  #subroutine(isExternal: boolean): Statement {
    const tokens = this.#tokens;
    const token = tokens.name('a name for the subroutine');
    this.#subroutines.add(token.text);
    if (isExternal) {
      while (!tokens.is(';') && tokens.current.kind !== 'end') tokens.next();
      tokens.expect(';');
      return { kind: 'def', token, formals: [] };
    }
    tokens.expect('(');
    const formals = tokens.list(')', (): Formal => {
      const isMutable = !tokens.accept('readonly') && tokens.accept('mutable');
      return { ...this.#typedName(tokens.name('a type')), isMutable };
    });
    tokens.expect(')');
    const returns = tokens.accept('->') ? this.#read.type() : undefined;
    return { kind: 'def', token, formals, returns, body: this.#block() };
  }

  /** `bit[2] c`, or the same in the older form `creg c[2]`. */
  #typedName(word: Token): Pick<Declaration, 'token' | 'type'> {
    const tokens = this.#tokens;
    if (word.text !== 'qreg' && word.text !== 'creg')
      return { type: this.#read.type(word), token: tokens.name('a name to declare') };
    const token = tokens.name('a name for the register');
    const width = tokens.is('[') ? this.#read.enclosed('[', ']') : undefined;
    return {
      token,
      type: { token: { ...word, text: word.text === 'qreg' ? 'qubit' : 'bit' }, width },
    };
  }

  #declaration(word: Token, role?: Declaration['role']): Statement {
    const tokens = this.#tokens;
    const { token, type } = this.#typedName(word);
    if (role && type.token.text === 'qubit')
      throw tokens.error(`a qubit cannot be "${role}"; declare it without that word`, word);
    const mayHaveValue = role !== 'input' && type.token.text !== 'qubit';
    if (role === 'const') tokens.expect('=');
    const hasValue = role === 'const' || (mayHaveValue && tokens.accept('='));
    const value = hasValue ? this.#read.expression() : undefined;
    return { kind: 'declaration', token, role, type, value };
  }

  #operands(): Expression[] {
    return this.#tokens.list(';', () => this.#read.operand('a qubit'));
  }

  /** The statements that start with a keyword, up to their semicolon. */
  #simple(token: Token): Statement {
    const tokens = this.#tokens;
    const read = this.#read;
    const { text } = token;
    switch (text) {
      case 'include':
        return this.#include(token);
      case 'const':
      case 'input':
      case 'output':
        return this.#declaration(tokens.name('a type'), text);
      case 'let': {
        const name = tokens.name('a name for the register');
        tokens.expect('=');
        const parts = [read.operand('a register')];
        while (tokens.accept('++')) parts.push(read.operand('a register'));
        return { kind: 'let', token: name, parts };
      }
      case 'measure': {
        const value: Expression = { kind: 'measure', token, operand: read.operand('a qubit') };
        if (tokens.is(';')) return { kind: 'expression', token, value };
        tokens.expect('->');
        const target = read.operand('a bit');
        return { kind: 'assignment', token: { ...token, text: '=' }, target, value };
      }
      case 'reset':
        return { kind: 'reset', token, operands: [read.operand('a qubit')] };
      case 'barrier':
        return { kind: 'barrier', token, operands: this.#operands() };
      case 'delay':
        read.enclosed('[', ']');
        this.#notes.timing(token);
        return { kind: 'delay', token, operands: this.#operands() };
      case 'nop':
        return { kind: 'delay', token, operands: this.#operands() };
      case 'break':
      case 'continue':
      case 'end':
      case 'return': {
        this.#jumps.add(text);
        const hasValue = text === 'return' && !tokens.is(';');
        return { kind: 'jump', token, value: hasValue ? read.expression() : undefined };
      }
      case 'cal':
      case 'defcal':
      case 'defcalgrammar':
        throw tokens.error(
          `${quoted(token)} is not supported; circuits have no pulses here, so remove it`,
          token,
        );
      case 'else':
        throw tokens.error('this "else" follows no "if"', token);
      case 'OPENQASM':
        throw tokens.error('"OPENQASM" may only start the file, which holds one circuit', token);
      default:
        if (TYPES.has(text) || text === 'qreg' || text === 'creg') return this.#declaration(token);
        throw tokens.error(`${quoted(token)} cannot start a statement here`, token);
    }
  }

  #include(token: Token): Statement {
    const tokens = this.#tokens;
    const file = tokens.current;
    if (file.kind !== 'string') throw tokens.unexpected('the name of a file, in quotes');
    if (!INCLUDES.includes(file.text.slice(1, -1))) {
      throw tokens.error(
        `"include" of ${quoted(file)} is not supported, only of ${INCLUDES.join(', ')}; paste its definitions here`,
      );
    }
    this.includes.add(tokens.next().text.slice(1, -1));
    return nothing(token);
  }

  /** An assignment, the call of a subroutine, or the use of a gate. */
  #named(first: Token): Statement {
    const tokens = this.#tokens;
    const read = this.#read;
    if (tokens.is('[') || ASSIGNMENT.test(tokens.current.text)) {
      const target = read.operand('a name', first);
      if (!ASSIGNMENT.test(tokens.current.text)) tokens.expect('=');
      return { kind: 'assignment', token: tokens.next(), target, value: read.assigned() };
    }
    if (this.#subroutines.has(first.text)) {
      // The specification's examples also put the qubits after the parentheses, as for a gate.
      const items = [...(tokens.accept('(') ? read.items(')') : []), ...this.#operands()];
      const value: Expression = { kind: 'call', token: first, items };
      return { kind: 'expression', token: first, value };
    }
    const start = tokens.count;
    const modifiers: Modifier[] = [];
    let token = first;
    while (MODIFIERS.includes(token.text) && !this.#gates.has(token.text)) {
      const hasArgument = token.text === 'pow' || (token.text !== 'inv' && tokens.is('('));
      modifiers.push({ token, argument: hasArgument ? read.enclosed() : undefined });
      tokens.expect('@');
      token = tokens.name('a gate');
    }
    const angles = tokens.accept('(') ? read.items(')') : [];
    if (tokens.is('[')) {
      read.enclosed('[', ']');
      this.#notes.timing(token);
    }
    const operands = this.#operands();
    // Another operand on the same line lacks its comma, more likely than this one its semicolon.
    if (tokens.current.kind === 'name' && /^[^\s(]+\s*[,;]/.test(tokens.restOfLine()))
      tokens.expect(',');
    return { kind: 'use', token, modifiers, angles, operands, length: tokens.count - start };
  }
}
