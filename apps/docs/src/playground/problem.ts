import { namedHamiltonian, namedModel, parseNoise, type Model } from '@qnscd/circuits';
import type { RunChoice } from './form';

/** The model that the command line builds from the same names. */
export function modelOf({ circuit: name, hamiltonian: text, noise: noises }: RunChoice): Model {
  const noise = noises ? parseNoise(noises) : undefined;
  if (!text) return { ...namedModel(name), noise };
  const hamiltonian = namedHamiltonian(text);
  return { circuit: namedModel(name, { hamiltonian }).circuit, hamiltonian, noise };
}
