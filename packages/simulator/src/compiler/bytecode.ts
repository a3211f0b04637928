/*
 * The format of a compiled program. Both the encoder and the AssemblyScript kernels import this
 * file, so it holds constants only.
 *
 * A program is a block of memory: a header, then records. Links are byte offsets from the block's
 * start, so the block can be loaded anywhere. A mask of qubits is stored as the mask of basis
 * indices times 16, which in double precision is a mask of byte offsets into the state.
 */

export const HEADER_FIRST_INSTRUCTION = 0;
export const HEADER_SLOTS = 4;
export const HEADER_SLOT_COUNT = 8;
export const HEADER_PARAMETERS = 12;
export const HEADER_UNIFORMS = 16;
export const HEADER_BITS = 20;
export const HEADER_QUBITS = 24;
export const HEADER_SUMS = 28;
export const HEADER_SIZE = 32;

/* A slot keeps one (cos, sin) pair of half an angle up to date with its parameter. */
export const SLOT_PARAMETER = 0;
export const SLOT_TARGET = 4;
export const SLOT_OWNER = 8;
export const SLOT_SCALE = 16;
export const SLOT_OFFSET = 24;
export const SLOT_LAST_VALUE = 32;
export const SLOT_SIZE = 40;

/* Every instruction starts with these fields. `STALE` is set when one of its angles changes. */
export const OPCODE = 0;
export const NEXT = 4;
export const STALE = 8;
export const COUNT = 12;
export const CONTROLS = 16;
export const INSTRUCTION_SIZE = 32;

/* Y rotations on distinct qubits, followed by `COUNT` groups of up to three rising strides. */
export const OP_ROTATE = 1;
export const ROTATE_DEFERS_SCALE = 20;
export const ROTATE_SCALE = 24;
export const GROUP_COUNT = 0;
export const GROUP_STRIDES = 4;
export const GROUP_SCALE = 16;
export const GROUP_TANGENTS = 24;
export const GROUP_ANGLES = 48;
export const GROUP_SIZE = 96;

/*
 * A diagonal, a permutation or both, with `COUNT` terms: those of the low table first. The two
 * tables cover a block of the state. A term's outer masks are for the bits above that block.
 */
export const OP_PHASE = 2;
export const PHASE_TABLES = 20;
export const PHASE_PERMUTATION = 24;
export const PHASE_LOW_TERMS = 28;
export const PHASE_LOW_BITS = 32;
export const PHASE_BLOCK = 36;
export const PHASE_TERMS = 48;
export const TERM_CONTROLS = 0;
export const TERM_Z = 4;
export const TERM_OUTER_CONTROLS = 8;
export const TERM_OUTER_Z = 12;
export const TERM_ANGLE = 16;
export const TERM_SIZE = 32;

/*
 * A permutation moves runs of 2^RUN_BITS amplitudes. Its map holds the image of index 0, what the
 * indices 1, 2, 4 and 6 of a run change in the image, and steps: counting the runs up to a number
 * with k trailing zeros changes the index and its image by the two masks of step k.
 */
export const RUN_BITS = 3;
export const MAP_ORIGIN = 0;
export const MAP_RUN = 4;
export const MAP_STEPS = 20;

/* Instructions about one Pauli string, followed by a pair of doubles. */
export const OP_PAULI_ROTATION = 3;
export const OP_MEASURE = 4;
export const OP_RESET = 5;
export const PAULI_X = 20;
export const PAULI_Z = 24;
export const MEASURE_BIT = 28;

/* A matrix on `COUNT` qubits, followed by the offsets of its basis states. */
export const OP_DENSE = 6;
export const DENSE_MATRIX = 20;

/* Swaps the amplitudes that have only the bit `PAULI_X` with those that have only `PAULI_Z`. */
export const OP_FLIP = 7;

/* One of `COUNT` Kraus operators, each a branch that links to a dense instruction. */
export const OP_CHANNEL = 8;
/* In a stage, which of the uniforms that have not been used yet is the channel's own. */
export const CHANNEL_DRAW = 20;
export const BRANCH_DENSE = 0;
export const BRANCH_PROBABILITY = 8;
export const BRANCH_SIZE = 16;

/* Goes on at `BRANCH_OTHERWISE` unless the classical bit `MEASURE_BIT` equals `COUNT`. */
export const OP_BRANCH = 9;
export const BRANCH_OTHERWISE = 20;

/* Runs the instructions from `STAGE_FIRST` on each tile. They add to `COUNT` of the sums. */
export const OP_STAGE = 10;
export const STAGE_FIRST = 20;
export const STAGE_TILE = 24;
export const STAGE_LANE = 28;
export const STAGE_MOVED = 32;
export const STAGE_FIRST_SUM = 36;
export const STAGE_DRAWS = 40;
/* Whether the last instruction is a permutation that writes straight to the state. */
export const STAGE_LAST_SCATTERS = 44;
export const STAGE_SIZE = 48;

/*
 * A probe adds Im⟨λ|P|ψ⟩ to a sum, where ψ is the state's lower half and λ its upper half. The
 * first takes any P. The second takes Y on each of two qubits, for sum `COUNT` and the next. The
 * third is laid out as a diagonal, with the number of its sum in place of each term's angle.
 */
export const OP_PROBE = 11;
export const OP_PROBE_TWO = 12;
export const OP_PROBE_PHASE = 13;

/* Runs the rotations and diagonals from `STAGE_FIRST` on the whole state, shared among threads. */
export const OP_WIDE = 14;

/*
 * A compiled observable. The state is cut into rows, and a class holds the terms that act alike on
 * the number of a row. Its entries are the nonzero elements of their sum within a row.
 */
export const OBSERVABLE_QUBITS = 0;
export const OBSERVABLE_ROW_BITS = 4;
export const OBSERVABLE_CLASS_COUNT = 8;
export const OBSERVABLE_CLASSES = 16;
export const CLASS_X = 0;
export const CLASS_Z = 4;
export const CLASS_IS_IMAGINARY = 8;
export const CLASS_ENTRIES = 12;
export const CLASS_ENTRY_COUNT = 16;
export const CLASS_SIZE = 32;
export const ENTRY_OFFSET = 0;
export const ENTRY_PARTNER = 4;
export const ENTRY_VALUE = 8;
export const ENTRY_SIZE = 16;

/** The most qubits that one dense matrix may act on. */
export const MAX_DENSE_QUBITS = 8;

/** The most qubits of a tile, and of the block that a thread's own tables cover. */
export const TILE_BITS = 16;

/** The most qubits of a wide pass. Its permutation needs a second state, so a large one has none. */
export const WIDE_QUBITS = 24;

/** The most steps of one stage. */
export const MAX_STAGE_STEPS = 2048;

/** Work is cut into at most this many parts, however many threads there are. */
export const MAX_PARTS = 64;

/** Room for a stage's sums, which each part keeps apart, or for the tables of a wide pass. */
export const PART_SUMS_SIZE = 32 * (256 + (1 << (WIDE_QUBITS - 8)));

/*
 * What each thread has to itself. Its two tiles lie a third of a page out of step with each other
 * and with the state, so that equal indices do not share a cache set.
 */
export const OWN_FACTORS = 0;
export const OWN_ZEROS = 128;
export const OWN_GATHERED = 256;
export const OWN_TABLES = 8192;
export const OWN_TILE = 32768 + 1408;
export const OWN_SPARE = OWN_TILE + (16 << TILE_BITS) + 1280;
export const OWN_SIZE = OWN_SPARE + (16 << TILE_BITS) + 1408;
