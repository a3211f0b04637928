import type { Precision } from './compiler/encode';
import { KERNELS } from './kernels.generated';

/** The exports of `assembly/index.ts` that the engine calls. */
export interface Kernels {
  run(program: number, state: number, spare: number): number;
  observe(observable: number, state: number, applies: boolean): number;
  expectation(state: number, size: number, x: number, z: number): number;
  project(state: number, size: number, x: number, z: number, a: number, b: number): void;
  clear(state: number, bytes: number, holdsZeros: boolean): void;
  settle(state: number): void;
  forgetSupport(): void;
  setOwnMemory(address: number): void;
  setThreads(threads: number, partSums: number): void;
}

const modules = new Map<string, WebAssembly.Module>();

/** The kernels for a memory that threads share, or for one that they do not. */
export function moduleFor(precision: Precision, isShared: boolean): WebAssembly.Module {
  const key = `${precision} ${isShared}`;
  let module = modules.get(key);
  if (!module) {
    const { hex, sharedFlag } = KERNELS[precision];
    const bytes = new Uint8Array(hex.length / 2);
    const digit = (k: number): number => (hex.charCodeAt(k) & 15) + 9 * (hex.charCodeAt(k) >> 6);
    for (let k = 0; k < bytes.length; k++) bytes[k] = 16 * digit(2 * k) + digit(2 * k + 1);
    if (!isShared) bytes[sharedFlag] &= ~2;
    modules.set(key, (module = new WebAssembly.Module(bytes)));
  }
  return module;
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  // The exports are a dictionary, in which each look-up would cost as much as a small kernel.
  const {
    run,
    observe,
    expectation,
    project,
    clear,
    settle,
    forgetSupport,
    setOwnMemory,
    setThreads,
  } = exports as unknown as Kernels;
  return {
    run,
    observe,
    expectation,
    project,
    clear,
    settle,
    forgetSupport,
    setOwnMemory,
    setThreads,
  };
}
