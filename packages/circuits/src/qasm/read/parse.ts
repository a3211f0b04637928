import { InputError, type Operation } from '@qnscd/simulator';
import { createCircuit, type Circuit } from '../../circuit';
import { checkCost } from './budget';
import { readCondition } from './condition';
import {
  readAlias,
  readConstant,
  readInclude,
  readInput,
  readVersion,
  type FileScope,
} from './declarations';
import { readDefinition } from './definition';
import {
  readAssignment,
  readBarrier,
  readGate,
  readMeasurement,
  readReset,
  type Instruction,
} from './instructions';
import { Formulas } from './formulas';
import { Registers } from './registers';
import { quoted, Tokens, type Token } from './tokens';
import { isKeyword, refuseUnsupported } from './unsupported';

/** Instructions, each with the word that starts it. */
type Block = [Token, Instruction][];

const DECLARATIONS: Readonly<Record<string, (scope: FileScope) => void>> = {
  include: readInclude,
  input: readInput,
  const: readConstant,
  let: readAlias,
};

const IN_BLOCKS = ['measure', 'reset', 'barrier', 'if'];

/** Reads and sizes the whole file first, and expands it only once it is known to fit. */
class Parser {
  readonly #scope: FileScope;
  #size = 0;
  #work = 0;
  #expanded = 0;

  constructor(source: string) {
    const tokens = new Tokens(source);
    const scope = {
      tokens,
      version: readVersion(tokens),
      formulas: new Formulas(),
      parameterNames: [],
      variables: new Map(),
    };
    this.#scope = { ...scope, definitions: new Map(), registers: new Registers(scope) };
  }

  parse(): Circuit {
    const { tokens, registers, parameterNames } = this.#scope;
    const block: Block = [];
    while (tokens.current.kind !== 'end') this.#statement(block, true);
    const { qubit: qubits, bit: bits } = registers.counts;
    if (qubits === 0) {
      throw tokens.error(
        'the file declares no qubits; an OpenQASM circuit needs a line such as: qreg q[2];',
      );
    }
    const operations = this.#expand(block);
    return createCircuit({
      qubits,
      bits,
      ...this.#scope.formulas.attach(operations, parameterNames.length),
      ...(parameterNames.length > 0 && { parameterNames }),
    });
  }

  #expand(block: Block): Operation[] {
    return block.flatMap(([word, instruction]) => {
      const operations = instruction.expand();
      this.#expanded += operations.length;
      checkCost(this.#scope.tokens, word, { size: this.#expanded, work: 0 });
      return operations;
    });
  }

  #statement(block: Block, isTop: boolean): void {
    const { tokens, definitions, registers } = this.#scope;
    if (tokens.accept(';')) return;
    if (tokens.is('#', '@')) {
      throw tokens.error(
        `${tokens.is('#') ? 'a "#pragma"' : 'an annotation'} is not supported; remove it`,
      );
    }
    const word = tokens.name(isTop ? 'an OpenQASM statement' : 'a statement or "}"');
    // OpenQASM 2 lets a gate take a name that became a keyword in version 3.
    const keyword = isKeyword(word.text) && !definitions.has(word.text) ? word.text : '';
    if (keyword) refuseUnsupported(tokens, word);
    if (keyword && !isTop && !IN_BLOCKS.includes(keyword)) {
      throw tokens.error(`${quoted(word)} is not supported inside "if"; move it out`, word);
    }
    if (keyword === 'gate' || keyword === 'opaque')
      return readDefinition(this.#scope, keyword === 'opaque');
    const instruction = this.#read(keyword, word);
    if (keyword !== 'if') tokens.expect(';');
    this.#size += instruction?.size ?? 0;
    this.#work += instruction?.work ?? 0;
    checkCost(tokens, word, { size: this.#size, work: this.#work + registers.used });
    if (instruction) block.push([word, instruction]);
  }

  #read(keyword: string, word: Token): Instruction | undefined {
    const scope = this.#scope;
    const { tokens, registers } = scope;
    switch (keyword) {
      case '':
        if (tokens.is('=', '[')) return readAssignment(scope, registers.read('bit', word));
        return readGate(scope, word);
      case 'measure':
        return readMeasurement(scope, word);
      case 'reset':
        return readReset(scope);
      case 'barrier':
        return readBarrier(scope);
      case 'if':
        return this.#conditional();
      case 'qreg':
      case 'creg': {
        const kind = keyword === 'qreg' ? 'qubit' : 'bit';
        registers.declare(kind, tokens.name('a name for the register'), registers.readSize(kind));
        return undefined;
      }
      case 'qubit':
      case 'bit': {
        const size = registers.readSize(keyword);
        const register = registers.declare(keyword, tokens.name('a name for the register'), size);
        return keyword === 'bit' && tokens.is('=') ? readAssignment(scope, register) : undefined;
      }
      case 'else':
        throw tokens.error('this "else" follows no "if"', word);
      case 'OPENQASM':
        throw tokens.error('"OPENQASM" may only start the file, which holds one circuit', word);
      default:
        DECLARATIONS[keyword](scope);
        return undefined;
    }
  }

  #branch(): Block {
    const { tokens } = this.#scope;
    const block: Block = [];
    tokens.nested(() => {
      if (!tokens.accept('{')) this.#statement(block, false);
      else while (!tokens.accept('}')) this.#statement(block, false);
    });
    return block;
  }

  #conditional(): Instruction {
    const { tokens, registers } = this.#scope;
    const { bits, values, isNegated } = readCondition(tokens, registers);
    const branches = [this.#branch(), tokens.accept('else') ? this.#branch() : []];
    if (isNegated) branches.reverse();
    const expand = (): Operation[] => {
      const [operations, otherwise] = branches.map((branch) => this.#expand(branch));
      return values ? [{ kind: 'if', bits, values, operations, otherwise }] : otherwise;
    };
    return { size: 1, work: 0, expand };
  }
}

/**
 * Reads OpenQASM 2, or the part of OpenQASM 3 that describes circuits. Qubits, classical bits and
 * `input` parameters are each numbered in order of declaration, and gate definitions are expanded.
 * Anything wrong or unsupported throws an `InputError` that gives its line and column.
 *
 * @example
 * const circuit = parseQasm('input float theta; qubit[2] q; ry(theta) q[0]; cx q[0], q[1];');
 */
export function parseQasm(source: string): Circuit {
  if (typeof source === 'string') return new Parser(source).parse();
  throw new InputError('parseQasm: expected the text of a file; decode bytes as UTF-8 first');
}
