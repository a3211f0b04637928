/* Turns layers into passes over the state, one for each instruction of the program. */
import { RUN_BITS, TILE_BITS } from './bytecode';
import { schedule } from './schedule';
import { bitsOf, support, type FlipStep, type RotationStep, type Step } from './steps';

/** Tables cover the lowest `blockBits` bits of an index: one the lowest `lowBits`, one the rest. */
export interface Split {
  readonly blockBits: number;
  readonly lowBits: number;
}

/** A diagonal that factors into a low and a high table, and then perhaps a permutation. */
export interface PhasePass extends Split {
  readonly kind: 'phase';
  readonly controls: number;
  readonly terms: readonly RotationStep[];
  readonly flips: readonly FlipStep[];
  /** If the permutation writes a tile back, the bits of the state's vectors that the tile has. */
  readonly home?: number;
}

/** Swaps the qubits `a` and `b`. */
export interface SwapPass {
  readonly kind: 'swap';
  readonly controls: number;
  readonly a: number;
  readonly b: number;
}

export type Pass =
  Step | PhasePass | SwapPass | { readonly kind: 'ry'; readonly steps: RotationStep[] };

/** Building tables for each row costs about as much as this many further passes. */
const ROW_TABLES_COST = 2;

function splitOf(bits: number): Split {
  const blockBits = Math.max(RUN_BITS, bits);
  return { blockBits, lowBits: Math.max(RUN_BITS, Math.min(Math.ceil(blockBits / 2), 8)) };
}

function fits(term: RotationStep, controls: number, { blockBits, lowBits }: Split): boolean {
  const rest = support(term) & ~controls & ((1 << blockBits) - 1);
  return (term.controls & controls) === controls && !(rest >> lowBits && rest % (1 << lowBits));
}

/**
 * A term that involves both low and high bits fits no table. Such terms are grouped under a shared
 * control, as those of a Fourier transform are, or else applied one by one.
 */
function controlledPasses(terms: readonly RotationStep[], split: Split): Pass[] {
  const passes: Pass[] = [];
  for (let term; (term = terms.find((candidate) => !fits(candidate, 0, split)));) {
    const first = term;
    const [best] = [...bitsOf(first.controls), first.controls]
      .filter((controls) => fits(first, controls, split))
      .map((controls) => ({ controls, terms: terms.filter((it) => fits(it, controls, split)) }))
      .sort((a, b) => b.terms.length - a.terms.length);
    passes.push(best ? { kind: 'phase', ...split, ...best, flips: [] } : first);
    terms = terms.filter((other) => (best ? !fits(other, best.controls, split) : other !== first));
  }
  if (terms.length === 0) return passes;
  const controls = terms.reduce((shared, term) => shared & term.controls, -1);
  return [...passes, { kind: 'phase', ...split, controls, terms, flips: [] }];
}

const costOf = (passes: readonly Pass[]): number =>
  passes.reduce((sum, pass) => sum + ('controls' in pass && pass.controls ? 0.5 : 1), 0);

/**
 * Where many terms cross from low to high bits, as the edges of a graph do, they fit tables that
 * are built anew for each row of the state, in which the high bits are constants.
 */
function diagonalPasses(terms: readonly RotationStep[], split: Split): Pass[] {
  const plain = controlledPasses(terms, split);
  if (split.lowBits < 6 || costOf(plain) <= ROW_TABLES_COST + 1) return plain;
  const row = splitOf(split.lowBits);
  const crosses = (term: RotationStep): boolean => !fits(term, 0, split) && fits(term, 0, row);
  const byRows: Pass[] = [
    { kind: 'phase', ...row, controls: 0, terms: terms.filter(crosses), flips: [] },
    ...controlledPasses(
      terms.filter((term) => !crosses(term)),
      split,
    ),
  ];
  return costOf(byRows) + ROW_TABLES_COST < costOf(plain) ? byRows : plain;
}

/** Replaces the last three passes by one, if they are the flips of a swap. */
function joinSwap(passes: Pass[]): void {
  const [first, second, third] = passes.slice(-3);
  if (first.kind !== 'flip' || second?.kind !== 'flip' || third?.kind !== 'flip') return;
  const [a, b] = [first.x, second.x];
  const controls = first.controls & ~b;
  const isSwap = first.controls & b && second.controls === (controls | a);
  if (!isSwap || third.x !== a || third.controls !== first.controls) return;
  passes.splice(-3, 3, { kind: 'swap', controls, a, b });
}

/**
 * The passes over a state, or a tile, of `bits` qubits. Steps may read higher bits too. Tables and
 * permutations cover at most `reach` bits.
 */
export function planPasses(steps: readonly Step[], bits: number, reach = TILE_BITS): Pass[] {
  const split = splitOf(Math.min(bits, reach));
  const passes: Pass[] = [];
  for (const layer of schedule(steps)) {
    const previous = passes.at(-1);
    if (layer.kind === 'ry') passes.push(layer);
    else if (layer.kind === 'diagonal') {
      for (const pass of diagonalPasses(layer.steps, split)) passes.push(pass);
    } else if (layer.kind === 'single' || layer.steps.length <= 2 || bits > reach) {
      for (const step of layer.steps) {
        passes.push(step);
        if (step.kind === 'flip') joinSwap(passes);
      }
    } else if (
      previous?.kind === 'phase' &&
      !previous.controls &&
      previous.flips.length === 0 &&
      previous.blockBits === split.blockBits
    ) {
      passes[passes.length - 1] = { ...previous, flips: layer.steps };
    } else passes.push({ kind: 'phase', ...split, controls: 0, terms: [], flips: layer.steps });
  }
  return passes;
}
