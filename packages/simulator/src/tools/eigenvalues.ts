import { dimensionOf } from '../matrix';

/** The diagonal, and the squared sizes of the entries just below it, after Householder reflections. */
function tridiagonalize(a: Float64Array): { diagonal: number[]; below: number[] } {
  const size = dimensionOf(a);
  const at = (row: number, column: number): number => 2 * (row * size + column);
  const v = new Float64Array(2 * size);
  const w = new Float64Array(2 * size);
  const below = [0];
  for (let k = 1; k < size; k++) {
    let squared = 0;
    for (let r = k; r < size; r++) {
      squared += (v[2 * r] = a[at(r, k - 1)]) ** 2 + (v[2 * r + 1] = a[at(r, k - 1) + 1]) ** 2;
    }
    below.push(squared);
    if (squared < 1e-40) continue;
    // The reflection is 1 − v·v†/half, and it turns A into A − v·w† − w·v†.
    const norm = Math.sqrt(squared);
    const half = squared + norm * Math.hypot(v[2 * k], v[2 * k + 1]);
    const phase = Math.atan2(v[2 * k + 1], v[2 * k]);
    v[2 * k] += norm * Math.cos(phase);
    v[2 * k + 1] += norm * Math.sin(phase);
    let overlap = 0;
    for (let r = k; r < size; r++) {
      let re = 0;
      let im = 0;
      for (let c = 2 * k, from = at(r, k); c < 2 * size; c += 2, from += 2) {
        re += a[from] * v[c] - a[from + 1] * v[c + 1];
        im += a[from] * v[c + 1] + a[from + 1] * v[c];
      }
      overlap += v[2 * r] * (w[2 * r] = re / half) + v[2 * r + 1] * (w[2 * r + 1] = im / half);
    }
    for (let c = 2 * k; c < 2 * size; c++) w[c] -= (overlap / (2 * half)) * v[c];
    for (let r = k; r < size; r++) {
      const [vRe, vIm, wRe, wIm] = [v[2 * r], v[2 * r + 1], w[2 * r], w[2 * r + 1]];
      for (let c = 2 * k, to = at(r, k); c < 2 * size; c += 2, to += 2) {
        a[to] -= vRe * w[c] + vIm * w[c + 1] + wRe * v[c] + wIm * v[c + 1];
        a[to + 1] -= vIm * w[c] - vRe * w[c + 1] + wIm * v[c] - wRe * v[c + 1];
      }
    }
  }
  return { diagonal: below.map((_, k) => a[at(k, k)]), below };
}

/** The eigenvalues of a density matrix, by bisection on Sturm's count. It overwrites the matrix. */
export function densityEigenvalues(matrix: Float64Array): number[] {
  const { diagonal, below } = tridiagonalize(matrix);
  const countUnder = (bound: number): number => {
    let count = 0;
    for (let k = 0, pivot = 1; k < diagonal.length; k++) {
      pivot = diagonal[k] - bound - below[k] / pivot || -1e-100;
      if (pivot < 0) count++;
    }
    return count;
  };
  return diagonal.map((_, rank) => {
    let low = 0;
    for (let step = 0.5; step > 1e-16; step /= 2) if (countUnder(low + step) <= rank) low += step;
    return low;
  });
}
