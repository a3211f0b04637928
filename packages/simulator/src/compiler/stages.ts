/*
 * Cuts the steps for a large state into stages. A stage moves only the qubits of its tile, so each
 * tile can go through all of its steps alone, in the cache and on any thread. The cut depends on
 * nothing but the circuit and the precision, and so no result depends on the number of threads.
 */
import { MAX_STAGE_STEPS, TILE_BITS } from './bytecode';
import { bitCount, bitsOf, moved, support, type ChannelStep, type LinearStep } from './steps';

/** A channel may be among them if its probabilities do not depend on the state. */
export type TileStep = LinearStep | ChannelStep;

export interface Stage {
  readonly kind: 'stage';
  readonly tile: number;
  /** In single precision, a bit that no step involves, or 0 if there is none. */
  readonly lane: number;
  readonly steps: readonly TileStep[];
}

export interface StageOptions {
  readonly qubits: number;
  readonly isSingle: boolean;
  /** Bits that every tile must have. */
  readonly kept: number;
  /** Whether the steps are meant for |0…0⟩. */
  readonly isFresh: boolean;
}

/** Every tile has the lowest bits, so that it is copied in runs of neighbouring amplitudes. */
const LOWEST = 0b1111;

/** A smaller tile would not repay the work of setting it up. */
const LEAST_TILE_BITS = 12;

/*
 * From |0…0⟩, each qubit that the gates reach doubles the cost of a stage. So the first stage
 * reaches few, and each later one only a few more, after doing all that it can without them.
 */
const FIRST_REACH = 14;
const GROWTH = 3;

/** Up to this size a state is one tile, even if that leaves no lane. */
const UNCUT_QUBITS = 10;

/** A step with the bits that it involves, that it moves, and that it needs within the tile. */
interface Entry {
  readonly step: TileStep;
  readonly uses: number;
  readonly moves: number;
  readonly needs: number;
}

function entryOf(step: TileStep): Entry {
  const [uses, moves] = [support(step), moved(step)];
  // A CNOT joins a permutation, which is the same for all tiles.
  return { step, uses, moves, needs: step.kind === 'flip' && bitCount(uses) === 2 ? uses : moves };
}

/** Offers each step in turn to `takes`, unless it would have to pass one that was not taken. */
function sweep(entries: readonly Entry[], takes: (entry: Entry) => boolean): Entry[] {
  const taken: Entry[] = [];
  let usedByRest = 0;
  let movedByRest = 0;
  for (const entry of entries) {
    if (!(entry.moves & usedByRest) && !(entry.uses & movedByRest) && takes(entry)) {
      taken.push(entry);
    } else {
      usedByRest |= entry.uses;
      movedByRest |= entry.moves;
    }
  }
  return taken;
}

interface Choice {
  readonly tile: number;
  readonly lane: number;
  readonly taken: Entry[];
}

function choice(entries: readonly Entry[], tile: number, lane: number): Choice {
  return { tile, lane, taken: sweep(entries, (it) => !(it.needs & ~tile) && !(it.uses & lane)) };
}

/** Grows a tile along the gates that join qubits. Gates on one qubit get the room that is left. */
function growTile(
  entries: readonly Entry[],
  tile: number,
  lane: number,
  hasRoom: (tile: number) => boolean,
): number {
  let waiting = 0;
  sweep(entries, ({ uses, needs }) => {
    if (uses & lane) return false;
    const wanted = tile | needs | (uses & waiting);
    if (!(uses & (uses - 1))) waiting |= needs;
    else if (hasRoom(wanted)) tile = wanted;
    else return false;
    return true;
  });
  for (const bit of bitsOf(waiting).reverse()) if (hasRoom(tile | bit)) tile |= bit;
  return tile;
}

function choose(entries: readonly Entry[], options: StageOptions, reached: number): Choice {
  const { qubits, isSingle, kept } = options;
  const all = 2 ** qubits - 1;
  const start = (LOWEST | kept) & all;
  // Where it can, this leaves a bit outside, so that there are tiles for two threads.
  const most = Math.min(TILE_BITS, qubits - (isSingle ? 1 : 0) - (qubits > 12 ? 1 : 0));
  const reach = Math.max(bitCount(reached) + GROWTH, FIRST_REACH);
  const room = (tile: number): boolean =>
    bitCount(tile) <= most && bitCount(tile | reached) <= reach;
  const choices: Choice[] = [];
  if (!isSingle) choices.push(choice(entries, growTile(entries, start, 0, room), 0));
  else if (qubits > UNCUT_QUBITS) {
    choices.push(choice(entries, growTile(entries, ((LOWEST << 1) & reached) | kept, 1, room), 1));
    const tile = growTile(entries, start, 0, room);
    for (const lane of bitsOf(all & ~tile).reverse()) choices.push(choice(entries, tile, lane));
  }
  // In a tie the lowest lane wins, which needs no transposing.
  const [best] = choices.sort((a, b) => b.taken.length - a.taken.length);
  if (best?.taken.length) return best;
  if (reached !== all) return choose(entries, options, all);
  const widest = growTile(entries, start, 0, (tile) => bitCount(tile) <= TILE_BITS);
  return choice(entries, qubits > UNCUT_QUBITS ? widest : all, 0);
}

/**
 * Leaves out the last steps that cost a pass here and nothing in a later stage: diagonals, and
 * gates on one qubit that a later tile must have anyway.
 */
function withoutLooseEnds(entries: readonly Entry[], taken: readonly Entry[]): Entry[] {
  const isTaken = new Set(taken);
  let neededLater = 0;
  for (const entry of entries) if (!isTaken.has(entry)) neededLater |= entry.needs;
  if (!neededLater) return [...taken];
  const kept: Entry[] = [];
  let usedByKept = 0;
  for (const entry of [...taken].reverse()) {
    const { uses, moves } = entry;
    const canWait = !moves || (uses === (uses & -uses) && uses & neededLater);
    if (canWait && !(uses & usedByKept)) continue;
    kept.push(entry);
    usedByKept |= uses;
  }
  return kept.length > 0 ? kept.reverse() : [...taken];
}

/** A Pauli rotation that moves more qubits than a tile has is returned as it is. */
export function planStages(
  steps: readonly TileStep[],
  options: StageOptions,
): (Stage | TileStep)[] {
  const plan: (Stage | TileStep)[] = [];
  const all = 2 ** options.qubits - 1;
  let reached = options.isFresh ? LOWEST : all;
  let entries: Entry[] = [];
  for (let next = 0; next < steps.length || entries.length > 0;) {
    while (next < steps.length && entries.length < MAX_STAGE_STEPS) {
      entries.push(entryOf(steps[next++]));
    }
    const { lane, taken } = choose(entries, options, reached);
    if (taken.length === 0) {
      plan.push(...entries.splice(0, 1).map(({ step }) => step));
      reached = all;
      continue;
    }
    const chosen = withoutLooseEnds(entries, taken);
    const lowest = lane === 1 && reached & (LOWEST + 1) ? LOWEST << 1 : LOWEST;
    let tile = chosen.reduce((bits, { needs }) => bits | needs, (lowest | options.kept) & ~lane);
    for (const { moves } of chosen) reached |= moves;
    for (const bit of bitsOf(reached & ~lane).reverse())
      if (bitCount(tile) < LEAST_TILE_BITS) tile |= bit;
    plan.push({ kind: 'stage', tile, lane, steps: chosen.map(({ step }) => step) });
    const isChosen = new Set(chosen);
    entries = entries.filter((entry) => !isChosen.has(entry));
  }
  return plan;
}

/** The steps of a stage as its tiles see them: the tile's bits lowest, and the others above. */
export function localSteps({ tile, lane, steps }: Stage, qubits: number): TileStep[] {
  const order = [...bitsOf((2 ** qubits - 1) & ~tile & ~lane), ...bitsOf(tile)].reverse();
  const images: number[] = [];
  order.forEach((bit, place) => (images[31 - Math.clz32(bit)] = 1 << place));
  const local = (mask: number): number => {
    let image = 0;
    for (; mask; mask &= mask - 1) image |= images[31 - Math.clz32(mask & -mask)];
    return image;
  };
  return steps.map((step) => {
    if (step.kind === 'channel') return { ...step, targets: step.targets.map(local) };
    const controls = local(step.controls);
    if (step.kind === 'dense') return { ...step, controls, targets: step.targets.map(local) };
    if (step.kind === 'flip') return { ...step, controls, x: local(step.x) };
    return { ...step, controls, x: local(step.x), z: local(step.z) };
  });
}
