/* What lies where in Redis, and for how long. */

export const PREFIX = 'qnscd';

/** A sorted set: each worker's description, scored by the time of its last heartbeat. */
export const WORKERS_KEY = `${PREFIX}:workers`;

/** Carries the key of each outcome as it is stored. */
export const FINISHED_CHANNEL = `${PREFIX}:finished`;

export const OUTCOME_SECONDS = 24 * 3600;

/** How long jobs, uploads and queues last once nothing renews them. */
export const WAITING_SECONDS = 3600;

export const outcomeKey = (queue: string, id: string): string => `${PREFIX}:outcome:${queue}:${id}`;

export const chunkKey = (hash: string, index: number): string => `${PREFIX}:file:${hash}:${index}`;

/** What BullMQ keeps for a queue beside its jobs. It gives none of these an expiry. */
const QUEUE_PARTS = ['wait', 'active', 'stalled', 'marker', 'meta', 'id', 'events'];

/** The commands that put off the expiry of a queue. */
export const renewals = (queue: string): (string | number)[][] =>
  QUEUE_PARTS.map((part) => ['expire', `${PREFIX}:${queue}:${part}`, WAITING_SECONDS]);
