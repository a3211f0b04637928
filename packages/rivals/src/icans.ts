import { adaptiveShots, type Evidence } from './adaptive-shots';

/**
 * Each derivative gets the shots that maximize its own expected gain per shot, `s = 2Lη/(2 − Lη) · ξ/χ²`,
 * but no more than the derivative that gains most.
 */
export function individualShots({
  gradient,
  variance,
  rate,
  lipschitz,
  floor,
}: Evidence): number[] {
  const product = lipschitz * rate;
  const shots = gradient.map((slope, k) =>
    Math.max(
      1,
      Math.ceil((2 * product * variance[k]) / ((2 - product) * (slope ** 2 + floor)) || 0),
    ),
  );
  const gains = shots.map(
    (own, k) =>
      (rate / own) * ((1 - product / 2) * gradient[k] ** 2 - (product * variance[k]) / (2 * own)),
  );
  const most = shots[gains.indexOf(Math.max(...gains))];
  return shots.map((own) => Math.min(own, most));
}

/** iCANS1 (Kübler, Arrasmith, Cincio and Coles, 2020, arXiv 1909.09083). */
export const icans = adaptiveShots({
  name: 'icans',
  description: 'SGD that gives each derivative the shots that its own noise calls for',
  sharing: 'fixed',
  nextShots: individualShots,
});
