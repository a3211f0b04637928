/* From steps to a whole program: fuses them, cuts them into stages and passes, and writes those. */
import { scaleAngle, type ParameterAngle } from '../operation';
import * as B from './bytecode';
import { stagedCost, wideCost } from './costs';
import { fuse } from './fuse';
import { fixedProbability, Instructions } from './instructions';
import { planPasses, type Pass } from './passes';
import { localSteps, planStages, type Stage, type TileStep } from './stages';
import { bitCount, moved, support, union, type BranchStep, type Step } from './steps';

/** How many bits hold each part of an amplitude: 64 or 32. */
export type Precision = 'double' | 'single';

/** Data for the kernels. */
export interface Loadable {
  readonly bytes: Uint8Array;
  /** Where an engine last loaded it, valid while that engine's epoch is this one. */
  address: number;
  epoch: object | undefined;
}

/** A program in the kernels' format, with the places of its inputs and outputs. */
export interface Image extends Loadable {
  readonly qubits: number;
  readonly parameters: number;
  readonly parametersAt: number;
  readonly uniforms: number;
  readonly uniformsAt: number;
  readonly bits: number;
  readonly bitsAt: number;
  /** The angle that each sum belongs to. */
  readonly probes: readonly ParameterAngle[];
  readonly sumsAt: number;
}

export interface EncodeOptions {
  readonly qubits: number;
  readonly bits: number;
  readonly parameters: number;
  readonly precision?: Precision;
  /** Whether to probe each angle that follows a parameter. The top qubit then tells λ from ψ. */
  readonly probes?: boolean;
  /** Whether it is run at once, and never again. Its bytes last only until the next is encoded. */
  readonly once?: boolean;
  /** Whether it is meant for |0…0⟩. That may make it quicker there, and it is right on any state. */
  readonly fresh?: boolean;
}

/** Up to this size, running each step once as it is takes less time than fusing it. */
const UNFUSED_QUBITS = 9;

/** As few steps as one gate has do not repay the copying of tiles. */
const FEW_STEPS = 4;

/** The kernels copy a state in lines of 16 amplitudes, so a smaller one gets idle qubits. */
export const paddedQubits = (qubits: number, precision: Precision): number =>
  precision === 'single' ? Math.max(qubits, 4) : qubits;

/** A smaller state in double precision fits the cache, and each pass takes it whole. */
export const isTiled = (qubits: number, precision: Precision): boolean =>
  precision === 'single' || qubits > B.TILE_BITS;

function fitsTiles(step: Step): step is TileStep {
  if (step.kind === 'channel') return step.kraus.every((it) => fixedProbability(it) >= 0);
  return step.kind === 'rotation' || step.kind === 'flip' || step.kind === 'dense';
}

class Encoder extends Instructions {
  readonly #qubits: number;
  readonly #precision: Precision;
  readonly #options: EncodeOptions;
  #isFresh: boolean;

  constructor(options: EncodeOptions) {
    super(options.once);
    this.#options = options;
    this.#isFresh = options.fresh ?? false;
    this.#precision = options.precision ?? 'double';
    this.#qubits = paddedQubits(options.qubits, this.#precision);
  }

  steps(steps: readonly Step[]): void {
    const qubits = this.#qubits;
    if (!isTiled(qubits, this.#precision)) {
      const isPlain = this.#options.once && qubits <= UNFUSED_QUBITS;
      return this.#passes(isPlain ? steps : planPasses(this.#fuse(steps), qubits));
    }
    let pending: TileStep[] = [];
    for (const step of this.#fuse(steps)) {
      if (fitsTiles(step)) pending.push(step);
      else {
        this.#stages(pending);
        this.#passes([step]);
        pending = [];
      }
    }
    this.#stages(pending);
  }

  #fuse(steps: readonly Step[]): Step[] {
    const fused = fuse(steps);
    for (let k = fused.length - 1, usedLater = 0; this.#options.probes && k >= 0; k--) {
      const step = fused[k];
      const isLast = step.kind === 'rotation' && !(support(step) & usedLater);
      if (isLast) fused[k] = { ...step, isLast };
      usedLater |= support(step);
    }
    return fused;
  }

  #passes(passes: readonly Pass[]): void {
    for (let k = 0; k < passes.length; k++) {
      const pass = passes[k];
      if (this.#options.probes) this.probe(pass);
      if (pass.kind === 'if') this.#branch(pass);
      else if (pass.kind === 'ry' && this.#options.probes) {
        const steps = pass.steps.filter((step) => !step.isLast);
        if (steps.length > 0) this.pass({ ...pass, steps }, passes[k + 1]);
      } else this.pass(pass, passes[k + 1]);
    }
  }

  #stages(steps: readonly TileStep[]): void {
    const qubits = this.#qubits;
    const isSingle = this.#precision === 'single';
    const isFresh = this.#isFresh;
    this.#isFresh = false;
    if (!isSingle && steps.length <= FEW_STEPS) return this.#passes(planPasses(steps, qubits));
    // Stages reorder channels, but each keeps the uniform that its place in the circuit gives it.
    let draws = 0;
    const numbered = steps.map((it) => (it.kind === 'channel' ? { ...it, draw: draws++ } : it));
    const kept = this.#options.probes ? 1 << (qubits - 1) : 0;
    const parts = planStages(numbered, { qubits, isSingle, kept, isFresh }).map((part) =>
      part.kind === 'stage'
        ? { stage: part, passes: planPasses(localSteps(part, qubits), bitCount(part.tile)) }
        : { passes: [part] },
    );
    const stages = parts.filter((part) => part.stage !== undefined);
    if (this.#wide(steps, stagedCost(stages, qubits, isFresh))) return;
    let last = 0;
    for (const { stage, passes } of parts) {
      if (stage) last = this.#stage(stage, passes);
      else this.#passes(passes);
    }
    if (last) this.out.integer(last + B.STAGE_DRAWS, draws);
  }

  /** Writes the steps as wide passes if they can be, at less than this cost. Tells if it did. */
  #wide(steps: readonly TileStep[], costToBeat: number): boolean {
    const qubits = this.#qubits;
    if (this.#precision === 'single' || qubits > B.WIDE_QUBITS || this.#options.probes)
      return false;
    const passes = planPasses(steps, qubits, qubits);
    const isWide = (pass: Pass): boolean =>
      pass.kind === 'ry' || (pass.kind === 'phase' && !pass.controls && pass.blockBits === qubits);
    if (!passes.every(isWide) || wideCost(passes) >= costToBeat) return false;
    const at = this.instruction(B.OP_WIDE, 0, 0, 0);
    this.links = [at + B.STAGE_FIRST];
    this.#passes(passes);
    this.links = [at + B.NEXT];
    return true;
  }

  #stage(stage: Stage, passes: Pass[]): number {
    const at = this.instruction(B.OP_STAGE, 0, 0, B.STAGE_SIZE - B.INSTRUCTION_SIZE);
    const firstSum = this.probes.length;
    this.links = [at + B.STAGE_FIRST];
    this.isPacked = this.#precision === 'single';
    const last = passes[passes.length - 1];
    if (last.kind === 'phase' && last.flips.length > 0 && stage.lane === Number(this.isPacked)) {
      passes[passes.length - 1] = { ...last, home: stage.tile >> stage.lane };
      this.out.integer(at + B.STAGE_LAST_SCATTERS, 1);
    }
    this.#passes(passes);
    // Without a lane, a vector holds its amplitude twice, and a probe counts both.
    for (let k = firstSum; this.isPacked && !stage.lane && k < this.probes.length; k++) {
      this.probes[k] = scaleAngle(this.probes[k], 0.5) as ParameterAngle;
    }
    this.isPacked = false;
    this.links = [at + B.NEXT];
    this.out.mask(at + B.STAGE_TILE, stage.tile);
    this.out.mask(at + B.STAGE_LANE, stage.lane);
    this.out.mask(at + B.STAGE_MOVED, union(stage.steps.map(moved)));
    this.out.integer(at + B.STAGE_FIRST_SUM, firstSum);
    this.out.integer(at + B.COUNT, this.probes.length - firstSum);
    return at;
  }

  #branch({ bits, values, steps, otherwise }: BranchStep): void {
    const failures = bits.map((bit, k) => {
      const at = this.instruction(B.OP_BRANCH, values[k], 0, 0);
      this.out.integer(at + B.MEASURE_BIT, bit);
      return at + B.BRANCH_OTHERWISE;
    });
    this.steps(steps);
    const ends = this.links;
    this.links = failures;
    this.steps(otherwise);
    this.links = this.links.concat(ends);
  }
}

export function encode(steps: readonly Step[], options: EncodeOptions): Image {
  const { qubits, bits, parameters, precision = 'double' } = options;
  const encoder = new Encoder(options);
  encoder.steps(steps);
  const { out, slots, uniforms, probes } = encoder;
  const slotsAt = out.reserve(slots.length * B.SLOT_SIZE);
  slots.forEach(({ angle, target, owner }, k) => {
    const at = slotsAt + k * B.SLOT_SIZE;
    out.integer(at + B.SLOT_PARAMETER, angle.parameter);
    out.integer(at + B.SLOT_TARGET, target);
    out.integer(at + B.SLOT_OWNER, owner);
    out.double(at + B.SLOT_SCALE, angle.scale);
    out.double(at + B.SLOT_OFFSET, angle.offset);
    out.double(at + B.SLOT_LAST_VALUE, NaN);
  });
  const parametersAt = out.reserve(8 * parameters);
  const uniformsAt = out.reserve(8 * uniforms);
  const bitsAt = out.reserve(bits);
  const sumsAt = out.reserve(8 * probes.length);
  out.integer(B.HEADER_SLOTS, slotsAt);
  out.integer(B.HEADER_SLOT_COUNT, slots.length);
  out.integer(B.HEADER_PARAMETERS, parametersAt);
  out.integer(B.HEADER_UNIFORMS, uniformsAt);
  out.integer(B.HEADER_BITS, bitsAt);
  out.integer(B.HEADER_QUBITS, paddedQubits(qubits, precision));
  out.integer(B.HEADER_SUMS, sumsAt);
  return {
    bytes: options.once ? out.bytes() : out.bytes().slice(),
    qubits,
    parameters,
    parametersAt,
    uniforms,
    uniformsAt,
    bits,
    bitsAt,
    probes,
    sumsAt,
    address: 0,
    epoch: undefined,
  };
}
