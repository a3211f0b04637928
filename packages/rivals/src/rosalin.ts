import { adaptiveShots } from './adaptive-shots';
import { individualShots } from './icans';

/**
 * Rosalin (Arrasmith, Cincio, Somma and Coles, 2020, arXiv 2004.06252): iCANS1 in which each shot
 * draws what it measures, by weight. So two shots give an unbiased derivative of any Hamiltonian.
 */
export const rosalin = adaptiveShots({
  name: 'rosalin',
  description: 'iCANS in which each shot draws its terms at random',
  sharing: 'random',
  nextShots: individualShots,
});
