/** Allocating a buffer takes longer than writing a small program, so writers take turns in one. */
const SHARED_BYTES = 2 ** 16;
let shared: DataView | undefined;
let sharedBytes: Uint8Array | undefined;
/** How much of it the last writer may have written. */
let used = 0;

/** A growing block of little-endian memory. Only the writer made last may be used. */
export class Writer {
  #view = (shared ??= new DataView(new ArrayBuffer(SHARED_BYTES)));
  #capacity = SHARED_BYTES;
  #size = 0;

  constructor() {
    (sharedBytes ??= new Uint8Array(this.#view.buffer)).fill(0, 0, used);
    used = 0;
  }

  /** Appends zeroed space, aligned for vectors, and returns where it starts. */
  reserve(bytes: number): number {
    const start = this.#size;
    used = this.#size += (bytes + 15) & ~15;
    if (this.#size > this.#capacity) this.#grow(start);
    return start;
  }

  #grow(written: number): void {
    const grown = new Uint8Array((this.#capacity = 2 * this.#size));
    grown.set(new Uint8Array(this.#view.buffer, 0, written));
    this.#view = new DataView(grown.buffer);
  }

  integer(at: number, value: number): void {
    this.#view.setInt32(at, value, true);
  }

  /** Writes a mask of basis indices as a mask of byte offsets. */
  mask(at: number, value: number): void {
    this.integer(at, value << 4);
  }

  double(at: number, value: number): void {
    this.#view.setFloat64(at, value, true);
  }

  /** Writes two doubles, or with `isPacked` the two numbers twice over in single precision. */
  vector(at: number, first: number, second: number, isPacked: boolean): void {
    if (isPacked) {
      for (let k = 0; k < 4; k++) this.#view.setFloat32(at + 4 * k, k & 1 ? second : first, true);
    } else {
      this.double(at, first);
      this.double(at + 8, second);
    }
  }

  /** What was written, valid until the next writer is made. */
  bytes(): Uint8Array {
    return new Uint8Array(this.#view.buffer, 0, this.#size);
  }
}
