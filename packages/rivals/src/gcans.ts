import { adaptiveShots, type Evidence } from './adaptive-shots';

/** The shots that maximize the whole step's expected gain per shot: `sₖ = 2Lη/(2 − Lη) · σₖ · Σσ / ‖χ‖²`. */
export function globalShots({ gradient, variance, rate, lipschitz, floor }: Evidence): number[] {
  const product = lipschitz * rate;
  const deviations = variance.map(Math.sqrt);
  const total = deviations.reduce((a, b) => a + b);
  const squaredNorm = gradient.reduce((sum, slope) => sum + slope ** 2, floor);
  return deviations.map((own) =>
    Math.ceil((2 * product * own * total) / ((2 - product) * squaredNorm)),
  );
}

/** gCANS (Gu, Lowe, Dub, Coles and Arrasmith, 2021, arXiv 2108.10434). */
export const gcans = adaptiveShots({
  name: 'gcans',
  description: 'SGD that raises the shots of all derivatives as the gradient shrinks',
  sharing: 'fixed',
  nextShots: globalShots,
});
