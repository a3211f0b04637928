/* Multiplies out runs of fixed steps on one or two qubits, where the product is cheaper to apply. */
import { cancelFlips } from './parities';
import { matrixOfSteps } from './step-matrix';
import {
  bitCount,
  bitsOf,
  moved,
  phaseStep,
  support,
  type DenseStep,
  type LinearStep,
  type Step,
} from './steps';

/** Fixed steps on the bits `support`. A step that joins no block stands alone, with support 0. */
interface Block {
  support: number;
  steps: LinearStep[];
}

/** Roughly, the cycles per amplitude that a dense two-qubit matrix takes. */
const DENSE_COST = 4.5;

/** Roughly, the cycles per amplitude that a step adds to the pass that it joins. */
function cost(step: LinearStep): number {
  const isWide = bitCount(support(step)) > 1;
  if (step.kind === 'dense') return isWide ? DENSE_COST : 0.9;
  if (step.kind === 'flip') return 0.7;
  if (step.x === 0) return isWide ? 0.7 : 0.15;
  return isWide ? 2.5 : 0.6;
}

function isFixed(step: Step): step is LinearStep {
  if (step.kind === 'rotation') return typeof step.angle === 'number';
  return step.kind === 'flip' || step.kind === 'dense';
}

/** Gathers fixed steps into blocks on up to `width` qubits, and has `rewrite` replace each. */
function rewriteBlocks(
  steps: readonly Step[],
  width: number,
  rewrite: (block: Block) => readonly Step[],
): Step[] {
  const blocks: Block[] = [];
  // For each bit, the block that a step on it may still join.
  const open = new Array<Block | undefined>(32);
  for (const step of steps) {
    const used = support(step);
    const low = Math.clz32(used & -used);
    const high = Math.clz32(used);
    if (!isFixed(step) || used === 0 || bitCount(used) > width) {
      for (let rest = used; rest; rest &= rest - 1) open[Math.clz32(rest & -rest)] = undefined;
      blocks.push({ support: 0, steps: [step as LinearStep] });
      continue;
    }
    let block = open[low];
    if (block && block === open[high]) {
      block.steps.push(step);
      continue;
    }
    block = { support: used, steps: [...takeOver(open[high]), ...takeOver(open[low]), step] };
    blocks.push((open[low] = open[high] = block));
  }
  const result: Step[] = [];
  for (const block of blocks) {
    for (const step of block.steps.length > 1 ? rewrite(block) : block.steps) result.push(step);
  }
  return result;
}

/** The steps of a block on one qubit, which move into the two-qubit block that follows it. */
function takeOver(block: Block | undefined): LinearStep[] {
  if (!block || bitCount(block.support) > 1) return [];
  const { steps } = block;
  block.steps = [];
  return steps;
}

function asDense({ support, steps }: Block): DenseStep[] {
  const targets = bitsOf(support);
  return [{ kind: 'dense', controls: 0, targets, matrix: matrixOfSteps(steps, targets) }];
}

function mergeOneQubit(block: Block): readonly Step[] {
  let moving = 0;
  for (const step of block.steps) moving += step.kind === 'dense' ? 2 : moved(step) ? 1 : 0;
  return moving < 2 ? block.steps : asDense(block);
}

function mergeTwoQubits(block: Block): readonly Step[] {
  const total = block.steps.reduce((sum, step) => sum + cost(step), 0);
  return bitCount(block.support) < 2 || total <= DENSE_COST ? block.steps : asDense(block);
}

/** Any one-qubit unitary is `e^{iα} · P(φ) · RY(θ) · P(λ)`. */
function asOneRotation({ targets: [bit], matrix }: DenseStep): Step[] {
  const [aRe, aIm, bRe, bIm, cRe, cIm, dRe, dIm] = matrix;
  const cos = Math.hypot(aRe, aIm);
  const sin = Math.hypot(cRe, cIm);
  const alpha = Math.atan2(aIm, aRe);
  const phi = Math.atan2(cIm, cRe) - alpha;
  // Take λ from the larger entry: the phase of a tiny one is mostly rounding error.
  const lambda = (cos > sin ? Math.atan2(dIm, dRe) - phi : Math.atan2(-bIm, -bRe)) - alpha;
  const angle = 2 * Math.atan2(sin, cos);
  const ry: LinearStep = { kind: 'rotation', controls: 0, x: bit, z: bit, angle };
  return [phaseStep(bit, lambda), ry, phaseStep(bit, phi), phaseStep(0, alpha)].filter(
    (step) => step.angle !== 0,
  );
}

/** Moves the fixed global phases into a dense matrix if there is one, or else to the end. */
function gatherGlobalPhases(steps: Step[]): Step[] {
  const phases = steps.filter((step): step is LinearStep => isFixed(step) && support(step) === 0);
  if (phases.length === 0) return steps;
  const rest = steps.filter((step) => !isFixed(step) || support(step) !== 0);
  const at = rest.findIndex(
    (step) => step.kind === 'dense' && !step.controls && step.targets.length < 3,
  );
  const host = rest[at];
  if (host?.kind !== 'dense') return rest.concat(phases);
  rest[at] = { ...host, matrix: matrixOfSteps([host, ...phases], host.targets) };
  return rest;
}

export function fuse(steps: readonly Step[]): Step[] {
  if (steps.length === 1 && steps[0].kind !== 'dense') return [...steps];
  const result: Step[] = [];
  const merged = rewriteBlocks(cancelFlips(steps), 1, mergeOneQubit);
  for (const step of rewriteBlocks(merged, 2, mergeTwoQubits)) {
    const isOneQubitMatrix = step.kind === 'dense' && bitCount(support(step)) === 1;
    if (isOneQubitMatrix) result.push(...asOneRotation(step));
    else result.push(step);
  }
  return gatherGlobalPhases(result);
}
