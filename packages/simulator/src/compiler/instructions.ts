/* Writes passes in the kernels' format, each linked to the one before. */
import { dimensionOf, distance, gram, identity, scale, type Matrix } from '../matrix';
import type { Angle, ParameterAngle } from '../operation';
import * as B from './bytecode';
import type { Pass, PhasePass } from './passes';
import { writePermutation } from './permutation';
import { spreadIndex } from './step-matrix';
import {
  halfAngle,
  support,
  type BranchStep,
  type ChannelStep,
  type DenseStep,
  type RotationStep,
} from './steps';
import { Writer } from './writer';

/** Past this many bytes of tables, a program builds each table again when it needs it. */
const TABLE_BUDGET = 2 ** 20;

/** The probability of a Kraus operator that is a multiple of a unitary, and else −1. */
export function fixedProbability(operator: Matrix): number {
  const weights = gram([operator]);
  const multiple = scale(identity(dimensionOf(operator)), weights[0]);
  return distance(weights, multiple) < 1e-15 ? weights[0] : -1;
}

const isFree = (step: RotationStep): boolean => typeof step.angle !== 'number';

export class Instructions {
  readonly out = new Writer();
  readonly slots: { angle: ParameterAngle; target: number; owner: number }[] = [];
  /** The angle that each sum belongs to. */
  readonly probes: ParameterAngle[] = [];
  uniforms = 0;
  /** The links that are to point at the next instruction. */
  links = [B.HEADER_FIRST_INSTRUCTION];
  /** Whether matrices are for vectors of two amplitudes in single precision. */
  isPacked = false;
  #tableBudget: number;

  /** A program that runs once keeps no tables. */
  constructor(once = false) {
    this.#tableBudget = once ? 0 : TABLE_BUDGET;
    this.out.reserve(B.HEADER_SIZE);
  }

  #link(at: number): void {
    for (const link of this.links) this.out.integer(link, at);
    if (this.links.length === 1) this.links[0] = at + B.NEXT;
    else this.links = [at + B.NEXT];
  }

  #record(opcode: number, count: number, controls: number, extraBytes: number): number {
    const at = this.out.reserve(B.INSTRUCTION_SIZE + extraBytes);
    this.out.integer(at + B.OPCODE, opcode);
    this.out.integer(at + B.COUNT, count);
    this.out.mask(at + B.CONTROLS, controls);
    return at;
  }

  instruction(opcode: number, count: number, controls: number, extraBytes: number): number {
    const at = this.#record(opcode, count, controls, extraBytes);
    this.#link(at);
    return at;
  }

  #pauliInstruction(opcode: number, controls: number, x: number, z: number, count = 0): number {
    const at = this.instruction(opcode, count, controls, 16);
    this.out.mask(at + B.PAULI_X, x);
    this.out.mask(at + B.PAULI_Z, z);
    return at;
  }

  #angle(angle: Angle, target: number, owner: number): void {
    if (typeof angle !== 'number') return void this.slots.push({ angle, target, owner });
    const pair = halfAngle(angle);
    this.out.double(target, pair[0]);
    this.out.double(target + 8, pair[1]);
  }

  /** Writes a pass. `next` is the one after it, which may take over a factor. */
  pass(pass: Exclude<Pass, BranchStep>, next?: Pass): void {
    switch (pass.kind) {
      case 'rotation': {
        const at = this.#pauliInstruction(B.OP_PAULI_ROTATION, pass.controls, pass.x, pass.z);
        return this.#angle(pass.angle, at + B.INSTRUCTION_SIZE, at);
      }
      case 'flip':
        return void this.#pauliInstruction(B.OP_FLIP, pass.controls, pass.x, 0);
      case 'swap':
        return void this.#pauliInstruction(B.OP_FLIP, pass.controls, pass.a, pass.b);
      case 'ry':
        return this.#rotations(pass.steps, next?.kind === 'phase' && !next.controls);
      case 'phase':
        return this.#phase(pass);
      case 'dense':
        return this.#link(this.#dense(pass));
      case 'channel':
        return this.#channel(pass);
      case 'reset':
        this.uniforms++;
        return void this.#pauliInstruction(B.OP_RESET, 0, 0, pass.z);
      case 'measure': {
        const at = this.#pauliInstruction(B.OP_MEASURE, 0, pass.x, pass.z);
        this.out.integer(at + B.MEASURE_BIT, pass.bit);
        pass.readoutError.forEach((p, k) => this.out.double(at + B.INSTRUCTION_SIZE + 8 * k, p));
        this.uniforms += pass.readoutError.some((p) => p > 0) ? 2 : 1;
      }
    }
  }

  /** Writes the probes for the angles of a pass that follow parameters. They all commute with it. */
  probe(pass: Pass): void {
    const sumFor = (step: RotationStep): number =>
      this.probes.push(step.angle as ParameterAngle) - 1;
    if (pass.kind === 'phase') {
      const terms = pass.terms.filter(isFree);
      if (terms.length === 0) return;
      this.#diagonal(B.OP_PROBE_PHASE, { ...pass, terms }, (term, target) =>
        this.out.integer(target, sumFor(term)),
      );
      return;
    }
    const steps = pass.kind === 'ry' ? pass.steps : pass.kind === 'rotation' ? [pass] : [];
    const free = steps.filter(isFree).sort((a, b) => a.x - b.x);
    while (free.length > 0) {
      const [first, second] = free.splice(0, 2);
      const sum = sumFor(first);
      if (second) this.#pauliInstruction(B.OP_PROBE_TWO, 0, first.x, second.x, sumFor(second) - 1);
      else this.#pauliInstruction(B.OP_PROBE, first.controls, first.x, first.z, sum);
    }
  }

  #rotations(steps: RotationStep[], defersScale: boolean): void {
    steps.sort((a, b) => b.x - a.x);
    const groups = Math.ceil(steps.length / 3);
    const at = this.instruction(B.OP_ROTATE, groups, 0, groups * B.GROUP_SIZE);
    this.out.integer(at + B.STALE, 1);
    this.out.integer(at + B.ROTATE_DEFERS_SCALE, Number(defersScale));
    for (let g = 0, taken = 0; g < groups; g++) {
      const group = at + B.INSTRUCTION_SIZE + g * B.GROUP_SIZE;
      // The first group can copy a tile if it is full, and the last is quickest if it is.
      const count = g === 0 && groups > 2 ? 3 : Math.floor((steps.length - taken) / (groups - g));
      this.out.integer(group + B.GROUP_COUNT, count);
      for (let k = 0; k < count; k++) {
        const { x, angle } = steps[taken + count - 1 - k];
        this.out.mask(group + B.GROUP_STRIDES + 4 * k, x);
        this.#angle(angle, group + B.GROUP_ANGLES + 16 * k, at);
      }
      taken += count;
    }
  }

  #diagonal(
    opcode: number,
    { controls, terms, blockBits, lowBits }: PhasePass,
    writeAngle: (term: RotationStep, target: number, owner: number) => void,
  ): number {
    const bytes = B.PHASE_TERMS - B.INSTRUCTION_SIZE + terms.length * B.TERM_SIZE;
    const at = this.instruction(opcode, terms.length, controls, bytes);
    const block = (1 << blockBits) - 1;
    const ownBits = (term: RotationStep): number => support(term) & ~controls & block;
    const sorted = [...terms].sort(
      (a, b) => ownBits(a) - ownBits(b) || (a.z & block) - (b.z & block),
    );
    this.out.integer(at + B.PHASE_LOW_TERMS, terms.filter((t) => !(ownBits(t) >> lowBits)).length);
    this.out.integer(at + B.PHASE_LOW_BITS, lowBits);
    this.out.mask(at + B.PHASE_BLOCK, block + 1);
    sorted.forEach((term, k) => {
      const record = at + B.PHASE_TERMS + k * B.TERM_SIZE;
      const shift = ownBits(term) >> lowBits ? lowBits : 0;
      const own = term.controls & ~controls;
      this.out.mask(record + B.TERM_CONTROLS, (own & block) >> shift);
      this.out.mask(record + B.TERM_Z, (term.z & block) >> shift);
      this.out.mask(record + B.TERM_OUTER_CONTROLS, own & ~block);
      this.out.mask(record + B.TERM_OUTER_Z, term.z & ~block);
      writeAngle(term, record + B.TERM_ANGLE, at);
    });
    return at;
  }

  #phase(pass: PhasePass): void {
    const { controls, terms, flips, blockBits, lowBits } = pass;
    const at = this.#diagonal(B.OP_PHASE, pass, (term, target, owner) =>
      this.#angle(term.angle, target, owner),
    );
    this.out.integer(at + B.STALE, 1);
    const bytes = 32 * ((1 << lowBits) + (1 << (blockBits - lowBits)));
    const isUniform = terms.every((term) => !((support(term) & ~controls) >> blockBits));
    if (terms.length > 0 && isUniform && bytes <= this.#tableBudget) {
      this.#tableBudget -= bytes;
      this.out.integer(at + B.PHASE_TABLES, this.out.reserve(bytes));
    }
    if (flips.length === 0) return;
    this.out.integer(at + B.PHASE_PERMUTATION, writePermutation(this.out, pass));
  }

  #dense({ controls, targets, matrix }: Omit<DenseStep, 'kind'>): number {
    const dimension = 1 << targets.length;
    const at = this.#record(B.OP_DENSE, targets.length, controls, 4 * dimension);
    for (let k = 0; k < dimension; k++) {
      this.out.mask(at + B.INSTRUCTION_SIZE + 4 * k, spreadIndex(k, targets));
    }
    const entries = this.out.reserve(16 * matrix.length);
    this.out.integer(at + B.DENSE_MATRIX, entries - at);
    for (let k = 0; k < matrix.length; k++) {
      this.out.vector(entries + 16 * k, matrix[k], k & 1 ? -matrix[k] : matrix[k], this.isPacked);
    }
    return at;
  }

  #channel({ targets, kraus, draw = 0 }: ChannelStep): void {
    const at = this.instruction(B.OP_CHANNEL, kraus.length, 0, kraus.length * B.BRANCH_SIZE);
    const unit = identity(dimensionOf(kraus[0]));
    this.out.integer(at + B.CHANNEL_DRAW, draw);
    this.uniforms++;
    kraus.forEach((operator, k) => {
      const branch = at + B.INSTRUCTION_SIZE + k * B.BRANCH_SIZE;
      const probability = fixedProbability(operator);
      this.out.double(branch + B.BRANCH_PROBABILITY, probability);
      if (probability === 0) return;
      const matrix = probability > 0 ? scale(operator, 1 / Math.sqrt(probability)) : operator;
      if (distance(matrix, unit) < 1e-15) return;
      this.out.integer(branch + B.BRANCH_DENSE, this.#dense({ controls: 0, targets, matrix }));
    });
  }
}
