import { MAX_PARTS, TILE_BITS } from './compiler/bytecode';
import { isTiled, type Precision } from './compiler/encode';
import { Engine, type Amplitudes } from './engine';
import { checkInteger, InputError, shown } from './errors';
import { checkQubitCount } from './limits';
import { hasThreads } from './threads';

/** How a state vector is held and run. */
export interface StateOptions {
  /** `'single'` takes half the memory and about half the time, and keeps six digits. */
  precision?: Precision;
  /** The most threads that work on the state. No result depends on it. By default 1. */
  threads?: number;
}

/** Below this size a state is one tile, so there is nothing to share out. */
const THREADED_QUBITS = 14;

/** A state's amplitudes while another is in the engine. Without an array it is |0…0⟩. */
interface Seat {
  readonly length: number;
  array: Amplitudes | undefined;
}

/** An engine, and the states that take turns in it. */
interface Room {
  engine: Engine | undefined;
  resident: Seat | undefined;
  /** For a room with threads, how many of its states have not been collected. */
  states: number;
}

const newRoom = (): Room => ({ engine: undefined, resident: undefined, states: 0 });
const smallRooms = { double: newRoom(), single: newRoom() };
const threadedRooms = { double: newRoom(), single: newRoom() };

/** Ends the helpers of a room when its last state is collected. */
let departures: FinalizationRegistry<{ room: Room; seat: Seat }> | undefined;

function depart({ room, seat }: { room: Room; seat: Seat }): void {
  if (room.resident === seat) room.resident = undefined;
  if (--room.states > 0) return;
  room.engine?.close();
  room.engine = undefined;
}

/** Checks the options, and that a state of `qubits` qubits is within the limit. */
export function checkStateOptions(qubits: number, options: StateOptions): Required<StateOptions> {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`expected options such as { threads: 2 }, got ${shown(options)}`);
  }
  const { precision = 'double', threads = 1 } = options;
  if (precision !== 'double' && precision !== 'single') {
    throw new InputError(`precision: expected "double" or "single", got ${shown(precision)}`);
  }
  checkInteger('threads', threads, 1, 2 ** 16);
  checkQubitCount(qubits, 'state vector', precision);
  return { precision, threads };
}

/**
 * The amplitudes of one state, held so that the garbage collector alone frees them. A large state
 * has an engine to itself. Small states are ordinary arrays, and are copied into a shared engine
 * only when another was there last. So are states with threads, whatever their size: the collector
 * does not feel the weight of shared memory, and helpers take long to start.
 */
export class Storage {
  readonly precision: Precision;
  /** Whether nothing has run on it since it was |0…0⟩. This does not depend on where it is held. */
  isFresh = true;
  readonly #qubits: number;
  readonly #threads: number;
  readonly #room: Room;
  readonly #seat: Seat;

  /** Starts as the first basis state. */
  constructor(qubits: number, precision: Precision = 'double', threads = 1) {
    const canShare = qubits >= THREADED_QUBITS && isTiled(qubits, precision) && hasThreads();
    this.precision = precision;
    this.#qubits = qubits;
    this.#threads = canShare ? Math.min(threads, MAX_PARTS) : 1;
    this.#seat = { length: 2 << qubits, array: undefined };
    if (this.#threads > 1) {
      this.#room = threadedRooms[precision];
      this.#room.states++;
      departures ??= new FinalizationRegistry(depart);
      departures.register(this, { room: this.#room, seat: this.#seat });
    } else this.#room = qubits > TILE_BITS ? newRoom() : smallRooms[precision];
    this.#furnish();
    if (!this.#room.resident) this.engine();
  }

  /** How many threads work on it. */
  get threads(): number {
    const { threads, failures } = this.#room.engine as Engine;
    return Math.min(this.#threads, threads - failures);
  }

  /** Gives the room an engine that is large enough for this state and for all its others. */
  #furnish(): void {
    const room = this.#room;
    const { engine } = room;
    if (engine && engine.qubits >= this.#qubits && engine.threads >= this.#threads) return;
    const qubits = Math.max(this.#qubits, engine?.qubits ?? TILE_BITS);
    const larger = new Engine(
      qubits,
      this.precision,
      Math.max(this.#threads, engine?.threads ?? 1),
    );
    this.#evict();
    engine?.close();
    room.engine = larger;
  }

  #evict(): void {
    const { engine, resident } = this.#room;
    if (!engine || !resident) return;
    const values = engine.view(resident.length);
    if (resident.array) resident.array.set(values);
    else resident.array = values.slice();
    this.#room.resident = undefined;
  }

  #moveIn(engine: Engine): void {
    const seat = this.#seat;
    this.#evict();
    this.#room.resident = seat;
    if (seat.array) engine.write(seat.array);
    else engine.clear(this.#qubits);
    if (this.#qubits > TILE_BITS) seat.array = undefined;
    if (this.#threads > 1) engine.useThreads(this.#threads);
  }

  /** The engine, with this state in it. */
  engine(): Engine {
    const engine = this.#room.engine as Engine;
    if (this.#room.resident !== this.#seat) this.#moveIn(engine);
    return engine;
  }

  /** Interleaved real and imaginary parts, valid until any state next runs a kernel. */
  view(): Amplitudes {
    const seat = this.#seat;
    if (this.#room.resident === seat) return this.engine().view(seat.length);
    if (!seat.array) {
      seat.array = new (this.precision === 'single' ? Float32Array : Float64Array)(seat.length);
      seat.array[0] = 1;
    }
    return seat.array;
  }

  write(values: Amplitudes): void {
    this.isFresh = false;
    if (this.#room.resident === this.#seat) this.engine().write(values);
    else this.view().set(values);
  }

  /** Returns to the first basis state. */
  clear(): void {
    this.isFresh = true;
    if (this.#room.resident === this.#seat) this.engine().clear(this.#qubits);
    else if (isTiled(this.#qubits, this.precision)) this.#seat.array = undefined;
    else this.view().fill(0)[0] = 1;
  }
}
