import type { Circuit } from '@qnscd/circuits';
import type { Counts, Random } from '@qnscd/simulator';
import { bitsOf, contentOf, shapeOf } from '../circuit-facts';

/** What `run`, `sample` and `swapTest` return. */
export type Outcome = Uint8Array | Counts | number;

/** One use of a device. Copies go by the order in which they were taken. */
export interface Request {
  readonly kind: 'run' | 'sample' | 'swapTest';
  readonly copies: readonly number[];
  readonly circuits: readonly Circuit[];
  /** Two lists for a swap test, and otherwise one. */
  readonly parameters: readonly ArrayLike<number>[];
  readonly shots: number;
}

/** All that passed between an optimizer and a device in one round. */
export interface Transcript {
  /** The label of each copy. */
  readonly labels: readonly number[];
  /** For each copy, the earlier one whose state it repeats, or −1. */
  readonly originals: readonly number[];
  readonly requests: readonly Request[];
  /** One for each request. */
  readonly outcomes: readonly Outcome[];
}

function sameList<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (x: Item, y: Item) => boolean = (x, y) => x === y,
): boolean {
  return a.length === b.length && a.every((item, k) => same(item, b[k]));
}

export function sameValues(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

/** Whether two requests are the same; or, unless `inAngles`, the same but for their angles. */
export function sameRequest(a: Request, b: Request, inAngles: boolean): boolean {
  const keyOf = inAngles ? contentOf : shapeOf;
  return (
    a.kind === b.kind &&
    a.shots === b.shots &&
    sameList(a.copies, b.copies) &&
    sameList(a.circuits, b.circuits, (x, y) => x === y || keyOf(x) === keyOf(y)) &&
    (!inAngles || sameList(a.parameters, b.parameters, sameValues))
  );
}

/** The transcript with random outcomes, which shows whether its requests depend on them. */
export function withRandomOutcomes(transcript: Transcript, random: Random): Transcript {
  const outcomes = transcript.requests.map(({ kind, circuits, shots }): Outcome => {
    if (kind === 'swapTest') return random.sign();
    const draw = (): Uint8Array => new Uint8Array(bitsOf(circuits)).map(() => random.integer(2));
    if (kind === 'run') return draw();
    const counts: Counts = {};
    for (let left = shots, count; left > 0; left -= count) {
      const key = draw().join('');
      counts[key] = (counts[key] ?? 0) + (count = 1 + random.integer(left));
    }
    return counts;
  });
  return { ...transcript, outcomes };
}
