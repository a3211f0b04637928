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

/** Undoes `textOf` of `assembly/build.js`. */
function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let k = 0; k < text.length; k++) {
    const digit = text.charCodeAt(k) - 35;
    if (digit < 88) bytes[count++] += digit;
    else bytes[count] = 88 * (digit - 87);
  }
  return bytes.subarray(0, count);
}

const modules = new Map<string, WebAssembly.Module>();

/** The kernels for a memory that threads share, or for one that they do not. */
export function moduleFor(precision: Precision, isShared: boolean): WebAssembly.Module {
  const key = `${precision} ${isShared}`;
  let module = modules.get(key);
  if (!module) {
    const { text, sharedFlag } = KERNELS[precision];
    const bytes = decode(text);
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
