import { lossObservable, rotationForm, type EnergyModel } from '@qnscd/circuits';
import { hasGateNoise, hasReadoutError } from '@qnscd/circuits/internal';
import type { AnyOptimizer } from '../../contract';
import { echoAsgd } from './echo-asgd';
import { excessOf, isChemistry } from './problem';
import { shiftAsgd } from './shift-asgd';

/** Each layer has a circuit of its own, so their total size grows as the square of this. */
const MAX_LAYERS = 100;

/** Why echoes would not pay, if they would not. */
function againstEchoes(model: EnergyModel, isOnDevice: boolean): string | undefined {
  if (isChemistry(model)) return 'it suits a molecule; its own start is the Hartree–Fock state';
  if (isOnDevice || hasGateNoise(model.noise) || hasReadoutError(model.noise))
    return 'its circuits are the shortest, and noise does not bias its gradients';
  const { circuit, layers, generators } = rotationForm(model.circuit);
  if (generators.flat().length < 1.5 * layers.length || layers.length > MAX_LAYERS)
    return "the circuit's layers are too narrow or too many for echo-asgd";
  if (excessOf(circuit) > 1) return 'the circuit is deep enough for the bias of echo-asgd to show';
  if (lossObservable(model).strings.length > 2 * circuit.operations.length)
    return 'the Hamiltonian has too many terms for the pulses of echo-asgd';
  return undefined;
}

/** The optimizer for the energy of a circuit that starts from |0…0⟩, and why. */
export function energyChoice(
  model: EnergyModel,
  isOnDevice: boolean,
): { optimizer: AnyOptimizer; reason: string } {
  const reason = againstEchoes(model, isOnDevice);
  if (reason) return { optimizer: shiftAsgd, reason };
  return { optimizer: echoAsgd, reason: 'the circuit has wide layers, and there is no noise' };
}
