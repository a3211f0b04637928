import type { PreparationCost } from '@qnscd/datasets/internal';
import { count } from '../terminal/text';

/** Such as `up to 11 gates, 4 of them on two or more qubits`. */
export function preparationText({ gates, twoQubitGates }: PreparationCost): string {
  const wide = twoQubitGates > 0 ? `, ${count(twoQubitGates)} of them on two or more qubits` : '';
  return `up to ${count(gates)} gate${gates === 1 ? '' : 's'} a state${wide}`;
}

export const preparationRows = (cost: PreparationCost | undefined): string[][] =>
  cost && cost.gates > 0 ? [['Preparation', preparationText(cost)]] : [];
