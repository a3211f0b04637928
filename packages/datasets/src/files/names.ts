/* The names that people give to columns and arrays. */

/** The usual names of labels, the likeliest first. */
export const LABEL_NAMES = ['label', 'labels', 'class', 'target', 'targets', 'category', 'y'];

export const MATRIX_NAMES = ['densitymatrices', 'densitymatrix', 'rho', 'rhos', 'matrices'];

/** The usual names of states, the likeliest first. */
export const STATE_NAMES = [
  ...['states', 'state', 'statevectors', 'statevector', 'amplitudes', 'psi'],
  ...MATRIX_NAMES,
  ...['x', 'data'],
];

export const REAL_NAMES = ['re', 'real'];
export const IMAGINARY_NAMES = ['im', 'imag', 'imaginary'];

export const folded = (name: string): string => name.toLowerCase().replace(/[_ -]/g, '');

/** The first of `names` among the keys, in any case and with any underscores. */
export function findKey(keys: Iterable<string>, names: readonly string[]): string | undefined {
  const byName = new Map([...keys].reverse().map((key) => [folded(key), key]));
  return names.map((name) => byName.get(name)).find((key) => key !== undefined);
}

export const isIdName = (name: string): boolean =>
  /^(#|index|idx|ids?|row|level_0|unnamed: ?\d+(\.\d+)?)$/i.test(name);

/** A name such as `sample_id`, under which there may also be classes or groups. */
export const endsInId = (name: string): boolean =>
  /^ids?$/.test(wordsOf(name).at(-1) ?? '') && !LABEL_NAMES.includes(wordsOf(name)[0]);

const BASE = '([xy]|states|labels|psi|data)';
const QUALIFIER = '(train|test|val|valid|re|im|real|imag)';
const GLUED = new RegExp(`^(?:${BASE}${QUALIFIER}|${QUALIFIER}${BASE})$`);

/** The words of a name such as `X_train`, `trainX`, `xtrain` or `train/x`, in lower case. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ').toLowerCase();
  return (spaced.match(/\p{L}+|\d+/gu) ?? [])
    .flatMap((word) => GLUED.exec(word)?.slice(1).filter(Boolean) ?? [word])
    .map((word) => word.replace(/^(train|test)ing$/, '$1').replace(/^valid(ation)?$/, 'val'));
}

/** The parts of a data set that training must not see, in the order of choice for validation. */
export const HELD_OUT = ['val', 'dev', 'eval', 'holdout', 'test'];

/** The part of a data set that a name such as `X_train` stands for. */
export const splitOf = (name: string): string | undefined =>
  wordsOf(name).find((word) => word === 'train' || HELD_OUT.includes(word));
