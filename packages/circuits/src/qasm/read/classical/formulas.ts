import type { Angle, Operation } from '@qnscd/simulator';
import type { Circuit } from '../../../circuit';
import { renumbered, type Formula } from '../../../formula';
import { renumberParameters } from '../../../renumber';
import { input, toAngles, type Affine } from './affine';

/** Formulas are numbered from here while a file is read, since it may yet declare more inputs. */
const FIRST = 2 ** 24;

/** The nonlinear steps of a file's angles. Each is kept once, however often it is used. */
export class Formulas {
  readonly #list: Formula[] = [];
  readonly #byText = new Map<string, number>();

  get count(): number {
    return this.#list.length;
  }

  apply(operator: Formula['operator'], ...operands: Affine[]): Affine {
    const angles = operands.map((operand) => this.#single(operand));
    return input(this.#add({ operator, operands: angles }));
  }

  /** The value as one term if it holds a formula, so that it takes one gate. */
  gathered(value: Affine): Affine {
    if (value.scales.size < 2 || Math.max(...value.scales.keys()) < FIRST) return value;
    const angle = this.#single(value);
    return typeof angle === 'number' ? value : input(angle.parameter);
  }

  /** Numbers the formulas that the operations need after the inputs, and drops the others. */
  attach(
    operations: readonly Operation[],
    inputs: number,
  ): Pick<Circuit, 'operations' | 'formulas'> {
    if (this.#list.length === 0) return { operations };
    const used = new Set<number>();
    const mark = (parameter: number): number => (used.add(parameter), parameter);
    renumberParameters(operations, mark);
    for (let k = this.#list.length - 1; k >= 0; k--) {
      if (used.has(FIRST + k)) for (const angle of this.#list[k].operands) renumbered(angle, mark);
    }
    const kept = [...used].filter((parameter) => parameter >= FIRST).sort((a, b) => a - b);
    const places = new Map(kept.map((parameter, k) => [parameter, inputs + k]));
    const renumber = (parameter: number): number => places.get(parameter) ?? parameter;
    const formulas = kept.map((parameter): Formula => {
      const { operator, operands } = this.#list[parameter - FIRST];
      return { operator, operands: operands.map((angle) => renumbered(angle, renumber)) };
    });
    return { operations: renumberParameters(operations, renumber), formulas };
  }

  #single(value: Affine): Angle {
    return toAngles(value).reduce((sum, term) => ({
      parameter: this.#add({ operator: '+', operands: [sum, term] }),
      scale: 1,
      offset: 0,
    }));
  }

  #add(formula: Formula): number {
    const text = JSON.stringify(formula);
    const known = this.#byText.get(text) ?? FIRST + this.#list.push(formula) - 1;
    this.#byText.set(text, known);
    return known;
  }
}
