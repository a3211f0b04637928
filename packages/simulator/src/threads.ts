/* Starts the helpers of an engine. They never return to an event loop, and wait in the kernels. */

/** What a helper needs to join in. */
export interface Assignment {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly own: number;
  readonly thread: number;
}

export interface Helper {
  terminate(): unknown;
}

interface NodeWorker extends Helper {
  unref(): void;
  on(event: 'error', listener: () => void): void;
}

interface WebWorker extends Helper {
  onerror: (event: { preventDefault(): void }) => void;
  postMessage(message: Assignment): void;
}

/** The parts of Node and of a browser's worker that are used, of which each may be absent. */
const host = globalThis as unknown as {
  process?: {
    getBuiltinModule?(name: string): { Worker: new (code: string, options: object) => NodeWorker };
  };
  Worker?: new (url: string) => WebWorker;
  WorkerGlobalScope?: unknown;
  crossOriginIsolated?: boolean;
};

const SERVE = `({ module, memory, own, thread }) => {
  const { exports: kernels } = new WebAssembly.Instance(module, { env: { memory } });
  kernels.setOwnMemory(own);
  kernels.serve(thread);
}`;

let scriptUrl: string | undefined;

/** A page's main thread may not wait, and only an isolated page may share memory. */
export function hasThreads(): boolean {
  if (host.process?.getBuiltinModule) return true;
  return Boolean(host.crossOriginIsolated && host.WorkerGlobalScope && host.Worker);
}

/** Starts a helper, which keeps no process alive. `onFailure` is called if it cannot start. */
export function startHelper(assignment: Assignment, onFailure: () => void): Helper | undefined {
  try {
    const node = host.process?.getBuiltinModule?.('node:worker_threads');
    if (node) {
      const code = `(${SERVE})(process.getBuiltinModule('node:worker_threads').workerData)`;
      const worker = new node.Worker(code, {
        eval: true,
        workerData: assignment,
        execArgv: [],
        // It runs next to no JavaScript, so it reserves few addresses for that.
        resourceLimits: { codeRangeSizeMb: 16, maxYoungGenerationSizeMb: 2 },
      });
      worker.on('error', onFailure);
      worker.unref();
      return worker;
    }
    const code = `onmessage = ({ data }) => (${SERVE})(data);`;
    scriptUrl ??= URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    const worker = new (host.Worker as new (url: string) => WebWorker)(scriptUrl);
    worker.onerror = (event) => {
      event.preventDefault();
      onFailure();
    };
    worker.postMessage(assignment);
    return worker;
  } catch {
    onFailure();
    return undefined;
  }
}
