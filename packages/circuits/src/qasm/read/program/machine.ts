import { Budget } from '../budget';
import type { Affine } from '../classical/affine';
import { Diagrams, type Diagram } from '../classical/diagram';
import { Formulas } from '../classical/formulas';
import type { Arithmetic, Value } from '../classical/value';
import { Flow } from '../flow/flow';
import type { Definition } from '../gates/library';
import { Notes } from '../notes';
import { StatementReader } from '../syntax/statements';
import { Tokens } from '../syntax/tokens';
import type { Invocation, Subroutine } from '../syntax/tree';
import { Inputs, type InputValues } from './inputs';
import { Scope } from './scope';

export interface Settings {
  readonly parameters?: InputValues;
  /** The most rounds of a loop that measurements end. */
  readonly maxIterations: number;
  /** A `for` loop of up to so many rounds is unrolled whole all the same. */
  readonly wholeRounds: number;
  /** How many operations such loops may have, before the reading starts again with fewer rounds. */
  readonly loopRoom: number;
  /** Calls a subroutine. It is passed in, since its statements in turn hold expressions. */
  invoke(machine: Machine, call: Invocation, scope: Scope): Value | undefined;
}

/** The state of the reading of one file. */
export class Machine implements Arithmetic {
  readonly tokens: Tokens;
  readonly notes: Notes;
  readonly reader: StatementReader;
  readonly version: 2 | 3;
  readonly budget: Budget;
  readonly diagrams: Diagrams;
  readonly formulas = new Formulas();
  readonly flow: Flow;
  readonly inputs: Inputs;
  globals = new Scope(undefined);
  /** The file's own gates, which come before the library's. An opaque gate has no definition. */
  readonly definitions = new Map<string, Definition | undefined>();
  readonly subroutines = new Map<string, Subroutine>();
  qubits = 0;
  hasPhysicalQubits = false;
  /** The operations of the finished loops that measurements end. */
  looped = 0;
  /** Under a modifier: the global phase that the specification gives its gates, beyond Qiskit's. */
  phaseGap?: Affine;

  constructor(
    source: string,
    readonly settings: Settings,
  ) {
    this.tokens = new Tokens(source);
    this.notes = new Notes(this.tokens);
    this.reader = new StatementReader(this.tokens, this.notes);
    this.version = this.reader.version;
    this.budget = new Budget(this.tokens);
    this.diagrams = new Diagrams(this.budget);
    this.flow = new Flow(this);
    this.inputs = new Inputs(this, settings.parameters);
  }

  invoke(call: Invocation, scope: Scope): Value | undefined {
    return this.settings.invoke(this, call, scope);
  }

  failWhere(condition: Diagram, message: string): void {
    this.flow.branch(condition, (holds) => (holds ? this.flow.timeline.fail(message) : undefined));
  }
}
