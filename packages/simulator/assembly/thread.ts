/* Threads share the memory, but each has its own instance of the kernels, with its own globals. */

/** Where this thread's own memory starts. */
export let own: usize = 0;

export function setOwnMemory(address: usize): void {
  own = address;
}
