import { checkInteger, InputError } from './errors';

/** A generator's whole state as plain data: eight 32-bit integers. */
export type RandomState = readonly number[];

/** The finalizer of MurmurHash3, a bijection of 32-bit integers. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Mixes `word` into all four words of the key. */
function absorb(key: number[], word: number): void {
  let carry = word;
  for (let round = 0; round < 8; round++) {
    carry = key[round & 3] = scramble((key[round & 3] + carry + 0x9e3779b9) | 0);
  }
}

function absorbInteger(key: number[], value: number): void {
  absorb(key, value | 0);
  absorb(key, Math.floor(value / 2 ** 32));
}

function output(word: number): number {
  const product = Math.imul(word, 5);
  return Math.imul((product << 7) | (product >>> 25), 9);
}

/**
 * A seeded generator (xoshiro128**, by Blackman and Vigna). It is the only source of randomness:
 * whatever draws takes one as an argument. Not for cryptography.
 */
export class Random {
  /** Four words that name the stream, then four that hold the position in it. */
  readonly #words = new Int32Array(8);

  /**
   * The number that this generator started from: `new Random(random.seed)` repeats its draws. A
   * generator from {@link split} or from a stored state has none.
   */
  readonly seed: number | undefined;

  /**
   * @param seed An integer from 0 to 2^53 − 1, or a state from {@link Random.toJSON}. Without one,
   * the operating system picks it.
   */
  constructor(seed: number | RandomState = crypto.getRandomValues(new Uint32Array(1))[0]) {
    if (typeof seed === 'object' && seed !== null) {
      if (seed.length !== 8 || !seed.every((word) => word === (word | 0))) {
        throw new InputError('generator state: expected eight 32-bit integers');
      }
      for (let k = 0; k < 8; k++) this.#words[k] = seed[k];
      if (this.#words[4] | this.#words[5] | this.#words[6] | this.#words[7]) return;
      throw new InputError('generator state: its last four integers are all 0');
    }
    checkInteger('seed', seed, 0, Number.MAX_SAFE_INTEGER);
    this.seed = seed;
    const key = [0, 0, 0, 0];
    absorbInteger(key, seed);
    this.#words.set(key);
    this.#words.set(key, 4);
  }

  /**
   * An independent stream, named by a word or a whole number. It depends on this generator's seed
   * and on the name, and not on what has been drawn so far.
   */
  split(name: string | number): Random {
    const words = this.#words;
    const key = [words[0], words[1], words[2], words[3]];
    if (typeof name === 'string') {
      absorb(key, -1 - name.length);
      for (let k = 0; k < name.length; k++) absorb(key, name.charCodeAt(k));
    } else {
      checkInteger('stream', name, 0, Number.MAX_SAFE_INTEGER);
      absorbInteger(key, name);
    }
    return new Random([key[0], key[1], key[2], key[3], key[0], key[1], key[2], key[3]]);
  }

  #word(): number {
    const words = this.#words;
    const b = words[5];
    const c = words[6] ^ words[4];
    const d = words[7] ^ b;
    words[4] ^= d;
    words[5] = b ^ c;
    words[6] = c ^ (b << 9);
    words[7] = (d << 11) | (d >>> 21);
    return output(b);
  }

  /** Uniform on [0, 1), with 53 random bits. */
  uniform(): number {
    return ((this.#word() >>> 5) * 67108864 + (this.#word() >>> 6)) / 9007199254740992;
  }

  /** Fills the array with uniforms on [0, 1) of 32 random bits each, far faster than one by one. */
  fill(target: Float64Array): Float64Array {
    const words = this.#words;
    let a = words[4];
    let b = words[5];
    let c = words[6];
    let d = words[7];
    for (let k = 0; k < target.length; k++) {
      target[k] = (output(b) >>> 0) * 2 ** -32;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    words[4] = a;
    words[5] = b;
    words[6] = c;
    words[7] = d;
    return target;
  }

  /** Uniform on the integers `0 … count − 1`. */
  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** An index of `weights`, drawn with probability proportional to its weight. */
  choice(weights: ArrayLike<number>): number {
    if (weights.length === 1) return 0;
    let total = 0;
    let last = 0;
    for (let k = 0; k < weights.length; k++) {
      total += weights[k];
      if (weights[k] > 0) last = k;
    }
    let rest = total * this.uniform();
    for (let k = 0; k < last; k++) if ((rest -= weights[k]) < 0) return k;
    return last;
  }

  /** +1 or −1, with equal probability. */
  sign(): number {
    return (this.#word() >> 31) | 1;
  }

  /** Standard normal. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** The state, from which `new Random(state)` goes on exactly where this one stands. */
  toJSON(): RandomState {
    return Array.from(this.#words);
  }
}

/** Refuses anything that cannot draw, naming what needed it. */
export function checkRandom(what: string, random: Random | undefined): asserts random is Random {
  if (typeof random?.uniform === 'function') return;
  throw new InputError(`${what} needs a generator: pass { random: new Random(seed) }`);
}
