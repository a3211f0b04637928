import { gates } from '../gates';
import type { Conditional, Operation } from '../operation';
import { compile, type Program } from '../program';
import { outcomesOf, type Draw, type Outcomes } from './outcomes';

/** A stretch of a circuit: operations that draw nothing, one that does, or a condition around one. */
export type Stage = { readonly operations: Operation[] } & (
  | { readonly kind: 'certain' }
  | { readonly kind: 'draw'; readonly draw: Draw; outcomes?: Outcomes }
  | { readonly kind: 'if'; readonly condition: Conditional; readonly arms: [Plan, Plan] }
);

/** A shot that is alone runs this many stages in one call. */
const BLOCK = 16;

/** A circuit cut at the operations that draw. Each piece is compiled when it is first needed. */
export class Plan {
  readonly stages: Stage[] = [];
  readonly #qubits: number;
  readonly #programs: Program[] = [];
  readonly #blocks: Program[] = [];

  /** On a density matrix (`isMixed`), only measurements draw. */
  constructor(operations: readonly Operation[], qubits: number, isMixed: boolean) {
    this.#qubits = qubits;
    const addDraw = (draw: Draw): number =>
      this.stages.push({ kind: 'draw', draw, operations: [draw] });
    const addCertain = (operation: Operation): void => {
      const last = this.stages.at(-1);
      if (last?.kind === 'certain') last.operations.push(operation);
      else this.stages.push({ kind: 'certain', operations: [operation] });
    };
    for (const operation of operations) {
      if (operation.kind === 'measure' || (operation.kind === 'noise' && !isMixed)) {
        addDraw(operation);
      } else if (operation.kind === 'reset' && !isMixed) {
        for (const qubit of operation.qubits) addDraw(gates.reset(qubit));
      } else if (operation.kind === 'if') {
        const arms: [Plan, Plan] = [
          new Plan(operation.operations, qubits, isMixed),
          new Plan(operation.otherwise, qubits, isMixed),
        ];
        if (arms.every((arm) => arm.stages.every(({ kind }) => kind === 'certain'))) {
          addCertain(operation);
        } else
          this.stages.push({ kind: 'if', condition: operation, arms, operations: [operation] });
      } else addCertain(operation);
    }
  }

  #compile(from: number, to: number): Program {
    const operations = this.stages.slice(from, to).flatMap((stage) => stage.operations);
    return compile(operations, { qubits: this.#qubits });
  }

  program(index: number): Program {
    return (this.#programs[index] ??= this.#compile(index, index + 1));
  }

  outcomes(stage: Stage & { kind: 'draw' }): Outcomes {
    return (stage.outcomes ??= outcomesOf(stage.draw, this.#qubits));
  }

  /** Hands over programs that together are the stages from `index` on. */
  rest(index: number, run: (program: Program) => void): void {
    for (; index < this.stages.length && index % BLOCK; index++) run(this.program(index));
    for (; index < this.stages.length; index += BLOCK) {
      run((this.#blocks[index / BLOCK] ??= this.#compile(index, index + BLOCK)));
    }
  }
}
