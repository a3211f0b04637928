/* A choice by a diagram, as the one test that circuits have: whether some bits hold some values. */
import { isFork, type Diagram, type Fork, type Leaf } from '../classical/diagram';
import type { Step, Test } from './steps';

/** Steps, how many operations they are, and how deep their tests nest. */
export interface Body {
  readonly steps: readonly Step[];
  readonly size: number;
  readonly depth: number;
}

export interface Choice {
  readonly selector: Diagram;
  readonly forks: readonly Fork[];
  readonly bodies: ReadonlyMap<Leaf, Body>;
  bitOf(outcome: number): number;
  /** A new scratch bit, which holds 0. */
  scratch(): number;
}

const MAX_TREE_DEPTH = 16;
/** How many operations a tree may repeat, to spare the scratch bits. */
const MAX_REPEATED = 256;

/** The longest row of forks that leave for the same part on this side: together they are one test. */
function row(fork: Fork, side: 'ifZero' | 'ifOne'): [Test['wanted'], Diagram, Diagram] {
  const otherwise = fork[side];
  const wanted: [number, number][] = [];
  let part: Diagram = fork;
  while (isFork(part) && (part.ifZero === otherwise || part.ifOne === otherwise)) {
    const value: number = Number(part.ifZero === otherwise);
    wanted.push([part.outcome, value]);
    part = value ? part.ifOne : part.ifZero;
  }
  return [wanted, part, otherwise];
}

/** Nested tests, unless they would repeat too much or go too deep. */
function asTree({ selector, forks, bodies, bitOf }: Choice): Body | undefined {
  let room = MAX_REPEATED + forks.length;
  for (const { size } of bodies.values()) room += size;
  const build = (part: Diagram, depth: number): Body | undefined => {
    const body = isFork(part) ? undefined : bodies.get(part);
    room -= body?.size ?? 1;
    if (room < 0 || depth > MAX_TREE_DEPTH) return undefined;
    if (!isFork(part)) return body;
    const [a, b] = [row(part, 'ifZero'), row(part, 'ifOne')];
    const lead = a[0].length - b[0].length || (part.ifZero === 1n ? -1 : 1);
    const [outcomes, ...parts] = lead > 0 ? a : b;
    const [then, otherwise] = parts.map((inner) => build(inner, depth + 1));
    if (!then || !otherwise) return undefined;
    const wanted = outcomes.map(([outcome, value]) => [bitOf(outcome), value] as const);
    return {
      steps: [{ kind: 'if', wanted, then: then.steps, otherwise: otherwise.steps }],
      size: 1 + then.size + otherwise.size,
      depth: 1 + Math.max(then.depth, otherwise.depth),
    };
  };
  return build(selector, 0);
}

/** One test for each fork, which marks the part that it leads to in a scratch bit. */
function asMarks({ selector, forks, bodies, bitOf, scratch }: Choice): Body {
  const marks = new Map<Diagram, number>();
  const markOf = (part: Diagram): number =>
    marks.get(part) ?? (marks.set(part, scratch()).get(part) as number);
  const steps: Step[] = [];
  for (const fork of forks) {
    const reached = fork === selector ? [] : [[markOf(fork), 1] as const];
    [fork.ifZero, fork.ifOne].forEach((part, value) => {
      if (!isFork(part) && bodies.get(part)?.steps.length === 0) return;
      const then: Step[] = [{ kind: 'set', outcome: { bit: markOf(part) }, value: 1 }];
      const wanted = [...reached, [bitOf(fork.outcome), value] as const];
      steps.push({ kind: 'if', wanted, then, otherwise: [] });
    });
  }
  let [size, depth] = [2 * steps.length, 1];
  for (const [leaf, body] of bodies) {
    if (body.steps.length === 0) continue;
    steps.push({ kind: 'if', wanted: [[markOf(leaf), 1]], then: body.steps, otherwise: [] });
    size += 1 + body.size;
    depth = Math.max(depth, 1 + body.depth);
  }
  return { steps, size, depth };
}

/** Steps that run the body of the leaf which the outcomes lead to. */
export const select = (choice: Choice): Body => asTree(choice) ?? asMarks(choice);
