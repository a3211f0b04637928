import type { Value } from '../classical/value';

/** Where a variable, or one bit of a register, keeps its value. */
export interface Slot {
  value: Value;
  readonly createdAt: number;
  /** Its number among the circuit's classical bits, if it is one of them. */
  readonly bit?: number;
}

/** The values that some slots have been given. */
export type Changes = ReadonlyMap<Slot, Value>;

interface Layer {
  readonly openedAt: number;
  readonly before: Map<Slot, Value>;
}

/** The variables of a file. Their changes can be taken back, so that each branch starts alike. */
export class Memory {
  readonly #layers: Layer[] = [];
  #time = 0;

  create(value: Value, bit?: number): Slot {
    return { value, createdAt: this.#time++, bit };
  }

  write(slot: Slot, value: Value): void {
    const layer = this.#layers.at(-1);
    if (layer && slot.createdAt < layer.openedAt && !layer.before.has(slot))
      layer.before.set(slot, slot.value);
    slot.value = value;
  }

  /** Runs something, and takes back its changes. It can ask what it has changed so far. */
  tentatively(run: (changes: () => Changes) => void): void {
    const layer: Layer = { openedAt: this.#time++, before: new Map() };
    const index = this.#layers.push(layer) - 1;
    try {
      run(() => {
        const changes = new Map<Slot, Value>();
        for (const { before } of this.#layers.slice(index)) {
          for (const slot of before.keys())
            if (slot.createdAt < layer.openedAt) changes.set(slot, slot.value);
        }
        return changes;
      });
    } finally {
      this.#layers.pop();
      for (const [slot, value] of layer.before) slot.value = value;
    }
  }
}
