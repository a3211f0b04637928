import { InputError } from './errors';

export const PAGE = 65536;

/** A memory that never grows, so that it reserves as few addresses as the runtime allows. */
export function allocate(bytes: number, shared: boolean): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  } catch (cause) {
    throw new InputError(
      `cannot allocate ${Math.ceil(pages / 16)} MiB of WebAssembly memory. Under a limit on ` +
        'virtual memory (ulimit -v), start Node with --disable-wasm-trap-handler, for instance ' +
        'through NODE_OPTIONS. Otherwise use fewer qubits, or keep fewer large states',
      { cause },
    );
  }
}
