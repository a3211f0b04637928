/** A small square complex matrix: row by row, with real and imaginary parts interleaved. */
export type Matrix = readonly number[];

export function dimensionOf(matrix: ArrayLike<number>): number {
  return Math.round(Math.sqrt(matrix.length / 2));
}

function zeros(size: number): number[] {
  const result = new Array<number>(2 * size * size);
  for (let k = 0; k < result.length; k++) result[k] = 0;
  return result;
}

function build(size: number, entry: (row: number, column: number) => [number, number]): Matrix {
  const result = zeros(size);
  for (let row = 0, at = 0; row < size; row++) {
    for (let column = 0; column < size; column++, at += 2) {
      const value = entry(row, column);
      result[at] = value[0];
      result[at + 1] = value[1];
    }
  }
  return result;
}

export function identity(size: number): Matrix {
  const result = zeros(size);
  for (let k = 0; k < size; k++) result[2 * k * (size + 1)] = 1;
  return result;
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  const size = dimensionOf(a);
  const result = zeros(size);
  for (let row = 0; row < size; row++) {
    for (let k = 0; k < size; k++) {
      const re = a[2 * (row * size + k)];
      const im = a[2 * (row * size + k) + 1];
      if (re === 0 && im === 0) continue;
      for (let to = 2 * row * size, from = 2 * k * size; from < 2 * (k + 1) * size;) {
        result[to++] += re * b[from] - im * b[from + 1];
        result[to++] += re * b[from + 1] + im * b[from];
        from += 2;
      }
    }
  }
  return result;
}

export function add(a: Matrix, b: Matrix): Matrix {
  return a.map((value, k) => value + b[k]);
}

export function scale(matrix: Matrix, factor: number): Matrix {
  return matrix.map((value) => value * factor);
}

export function conjugate(matrix: Matrix): Matrix {
  return matrix.map((value, k) => (k & 1 ? -value : value));
}

export function adjoint(matrix: Matrix): Matrix {
  const size = dimensionOf(matrix);
  return build(size, (row, column) => {
    const at = 2 * (column * size + row);
    return [matrix[at], 0 - matrix[at + 1]];
  });
}

/** `a ⊗ b`, with `a` on the more significant qubits. */
export function kron(a: Matrix, b: Matrix): Matrix {
  const sizeA = dimensionOf(a);
  const sizeB = dimensionOf(b);
  return build(sizeA * sizeB, (row, column) => {
    const i = 2 * (Math.floor(row / sizeB) * sizeA + Math.floor(column / sizeB));
    const j = 2 * ((row % sizeB) * sizeB + (column % sizeB));
    return [a[i] * b[j] - a[i + 1] * b[j + 1], a[i] * b[j + 1] + a[i + 1] * b[j]];
  });
}

/** The largest difference between corresponding real or imaginary parts. */
export function distance(a: Matrix, b: Matrix): number {
  let largest = 0;
  for (let k = 0; k < a.length; k++) largest = Math.max(largest, Math.abs(a[k] - b[k]));
  return largest;
}

/** `Σ K†K`, which is the identity for a unitary and for the operators of a channel. */
export function gram(operators: readonly Matrix[]): Matrix {
  return operators.map((operator) => multiply(adjoint(operator), operator)).reduce(add);
}

/** How near to the identity a {@link gram} comes in double precision. */
export const POLISHED = 1e-14;

/** Removes rounding from operators whose {@link gram} is nearly the identity (Newton–Schulz). */
export function polish(operators: readonly Matrix[]): readonly Matrix[] {
  const unit = identity(dimensionOf(operators[0]));
  for (let round = 0; round < 5; round++) {
    const product = gram(operators);
    if (distance(product, unit) < POLISHED) break;
    const correction = add(scale(unit, 1.5), scale(product, -0.5));
    operators = operators.map((operator) => multiply(operator, correction));
  }
  return operators;
}

export const PAULI_MATRICES: Readonly<Record<string, Matrix>> = {
  I: [1, 0, 0, 0, 0, 0, 1, 0],
  X: [0, 0, 1, 0, 1, 0, 0, 0],
  Y: [0, 0, 0, -1, 0, 1, 0, 0],
  Z: [1, 0, 0, 0, 0, 0, -1, 0],
};

/** The matrix of a word in I, X, Y and Z. */
export function pauliMatrix(letters: string): Matrix {
  return [...letters].map((letter) => PAULI_MATRICES[letter]).reduce(kron, [1, 0]);
}

/** `distance(gram([matrix]), identity)`, without making those. */
export function unitarityError(matrix: Matrix): number {
  const width = 2 * dimensionOf(matrix);
  let largest = 0;
  for (let a = 0; a < width; a += 2) {
    for (let b = a; b < width; b += 2) {
      let re = a === b ? -1 : 0;
      let im = 0;
      for (let row = 0; row < matrix.length; row += width) {
        re += matrix[row + a] * matrix[row + b] + matrix[row + a + 1] * matrix[row + b + 1];
        im += matrix[row + a] * matrix[row + b + 1] - matrix[row + a + 1] * matrix[row + b];
      }
      largest = Math.max(largest, Math.abs(re), Math.abs(im));
    }
  }
  return largest;
}
