/* A real power of any small gate, from its eigenvectors. */
import { hermitianEigensystem, innerProduct } from '@qnscd/linalg';
import { compile, gates, StateVector, type Gate, type Operation } from '@qnscd/simulator';
import { polar, times } from '../classical/complex';
import type { ComplexNumber } from '../classical/diagram';

/** Directions in the complex plane, onto which the eigenvalues of a unitary are projected. */
const DIRECTIONS = [1, 2.3, 0.41, 2.87, 1.73, 0.09];

/** The angle within (−π, π]. One that rounding has put next to −π counts as π. */
export function principal(angle: number): number {
  const within = Math.atan2(Math.sin(angle), Math.cos(angle));
  return within < 1e-12 - Math.PI ? within + 2 * Math.PI : within;
}

const entry = (vector: Float64Array, k: number): ComplexNumber => ({
  re: vector[2 * k],
  im: vector[2 * k + 1],
});

/**
 * The gates, which act on qubits 0 to `count − 1`, with each eigenvalue e^{iφ} replaced by
 * e^{iφ·exponent}, for −π < φ ≤ π.
 */
export function matrixPower(operations: Operation[], count: number, exponent: number): Gate {
  const indices = [...Array(2 ** count).keys()];
  const program = compile(operations, { qubits: count });
  const state = new StateVector(count);
  const applied = (vector: Float64Array): Float64Array => {
    state.loadInterleaved(vector).run(program);
    return state.toInterleaved();
  };
  const columns = indices.map((k) =>
    applied(new Float64Array(2 * indices.length).fill(1, 2 * k, 2 * k + 1)),
  );

  // The Hermitian part of e^{−iα}U has the eigenvectors of U, unless it makes two eigenvalues meet.
  let best = { error: Infinity, vectors: [] as Float64Array[], angles: [] as number[] };
  for (const direction of DIRECTIONS) {
    const turned = (row: number, column: number): ComplexNumber =>
      times(polar(0.5, -direction), entry(columns[column], row));
    const hermitian = indices.flatMap((row) =>
      indices.flatMap((k) => [
        turned(row, k).re + turned(k, row).re,
        turned(row, k).im - turned(k, row).im,
      ]),
    );
    const { vectors } = hermitianEigensystem(Float64Array.from(hermitian));
    let error = 0;
    const angles = vectors.map((vector) => {
      const image = applied(vector);
      const value = innerProduct(vector, image);
      for (const k of indices) {
        const { re, im } = times(value, entry(vector, k));
        error = Math.max(error, Math.hypot(re - image[2 * k], im - image[2 * k + 1]));
      }
      return principal(Math.atan2(value.im, value.re));
    });
    if (error < best.error) best = { error, vectors, angles };
    if (error < 1e-13) break;
  }

  const rows = indices.map(() => indices.map(() => ({ re: 0, im: 0 })));
  best.vectors.forEach((vector, n) => {
    const value = polar(1, best.angles[n] * exponent);
    for (const row of indices) {
      const left = times(value, entry(vector, row));
      for (const k of indices) {
        rows[row][k].re += left.re * vector[2 * k] + left.im * vector[2 * k + 1];
        rows[row][k].im += left.im * vector[2 * k] - left.re * vector[2 * k + 1];
      }
    }
  });
  return gates.unitary([...Array(count).keys()], rows);
}
