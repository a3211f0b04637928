import { InputError, type Angle } from '@qnscd/simulator';

// prettier-ignore
export const FORMULA_OPERATORS = {
  '+': (a: number, b: number): number => a + b,
  '*': (a: number, b: number): number => a * b,
  '/': (a: number, b: number): number => a / b,
  '%': (a: number, b: number): number => a % b,
  '**': Math.pow,
  sin: Math.sin, cos: Math.cos, tan: Math.tan, arcsin: Math.asin, arccos: Math.acos,
  arctan: Math.atan, exp: Math.exp, log: Math.log, sqrt: Math.sqrt, floor: Math.floor,
  ceiling: Math.ceil, abs: Math.abs, sign: Math.sign,
} as const;

/**
 * One step of an angle that is not linear in the parameters, such as `a·b` or `sin(a)`. In a circuit
 * of n parameters, an angle follows formula k as it would follow parameter n + k. The operands may
 * follow the parameters and earlier formulas.
 */
export interface Formula {
  readonly operator: keyof typeof FORMULA_OPERATORS;
  readonly operands: readonly Angle[];
}

/** Refuses a formula that is malformed, or that follows one which does not come before it. */
export function checkFormulas(formulas: readonly Formula[], parameters: number): void {
  formulas.forEach(({ operator, operands }, k) => {
    const isSound = (angle: Angle): boolean =>
      typeof angle === 'number' ||
      (Number.isInteger(angle?.parameter) &&
        angle.parameter >= 0 &&
        angle.parameter < parameters + k);
    const isKnown = Object.hasOwn(FORMULA_OPERATORS, operator);
    if (isKnown && operands?.length === FORMULA_OPERATORS[operator].length) {
      if (operands.every(isSound)) return;
    }
    throw new InputError(
      `formula ${k}: expected an operator, and its operands among the parameters and earlier formulas`,
    );
  });
}

/** The values of the parameters, followed by that of each formula. One that has none is NaN. */
export function evaluateFormulas(
  formulas: readonly Formula[],
  parameters: ArrayLike<number>,
): Float64Array {
  const values = new Float64Array(parameters.length + formulas.length);
  values.set(parameters);
  const valueOf = (angle: Angle = 0): number =>
    typeof angle === 'number' ? angle : angle.scale * values[angle.parameter] + angle.offset;
  formulas.forEach(({ operator, operands: [first, second] }, k) => {
    const value = FORMULA_OPERATORS[operator](valueOf(first), valueOf(second));
    values[parameters.length + k] = Number.isFinite(value) ? value : NaN;
  });
  return values;
}

/** The angle, following parameter `renumber(k)` where it followed parameter k. */
export function renumbered(angle: Angle, renumber: (parameter: number) => number): Angle {
  return typeof angle === 'number' ? angle : { ...angle, parameter: renumber(angle.parameter) };
}
