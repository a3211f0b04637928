import { adaptiveShots } from './adaptive-shots';
import { globalShots } from './gcans';

/**
 * Refoqus (Moussa, Gordon, Baczyk, Cerezo, Cincio and Coles, 2023, arXiv 2211.04965): gCANS in which
 * each shot draws both a state of the data and what it measures. Our device draws the state.
 */
export const refoqus = adaptiveShots({
  name: 'refoqus',
  description: 'gCANS in which each shot draws its state and its terms at random',
  sharing: 'random',
  nextShots: globalShots,
});
