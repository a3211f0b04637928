import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '@qnscd/simulator';
import type { QueueOptions } from 'bullmq';
import { Redis, type ChainableCommander } from 'ioredis';
import { causeOf, PASSWORD_VARIABLE, type Address } from './address';
import { PREFIX } from './keys';

const CONNECT_SECONDS = 5;

/** Tells ioredis to connect anew and to send the command again. */
const RESEND = 2;

/** Resolves to whether `work` ended in time. Commands wait for as long as Redis is away. */
export function endsWithin(seconds: number, work: Promise<unknown>): Promise<boolean> {
  return Promise.race([work.then(() => true), delay(1000 * seconds, false, { ref: false })]);
}

/** The rules of a Redis user that are enough. */
const ACL = '~qnscd:* &qnscd:* +@all -@dangerous';

/** The error for a command that the Redis user may not run, if that is what `error` is. */
export function deniedAccess(error: unknown, address: Address): InputError | undefined {
  if (!/NOPERM|user executing the script|ACL failure/.test(String(error))) return undefined;
  return new InputError(
    `Redis at ${address.label} refused a command: ${causeOf(error, address)}; give its user the rules ${ACL}`,
  );
}

/** What to do if the handshake of TLS has failed, or may have. */
function tlsRemedy(error: unknown, { options: { tls } }: Address): string | undefined {
  const { code = '' } = Object(error) as { code?: string };
  if (!tls)
    return code === 'ECONNRESET' ? 'if it uses TLS, begin --queue with rediss://' : undefined;
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') return 'call the host what its certificate calls it';
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code))
    return 'name the authority that signed its certificate with --queue-ca';
  if (/^ERR_SSL_.*ALERT|ECONNRESET|EPIPE/.test(code))
    return 'it may want a client certificate that it trusts; name one with --queue-cert and --queue-key';
  return undefined;
}

function refusal(error: unknown, address: Address): InputError {
  const [cause, redis] = [causeOf(error, address), `Redis at ${address.label}`];
  const remedy = `give it in ${PASSWORD_VARIABLE}, or in the URL of --queue`;
  const { message } = Object(error) as { message?: string };
  if (message?.startsWith('NOAUTH')) return new InputError(`${redis} needs a password; ${remedy}`);
  if (message?.startsWith('WRONGPASS'))
    return new InputError(
      `${redis} refused the user or the password; find the right one, and ${remedy}`,
    );
  const advice = tlsRemedy(error, address) ?? 'check that it is running, and the URL of --queue';
  return (
    deniedAccess(error, address) ?? new InputError(`cannot reach ${redis}: ${cause}; ${advice}`)
  );
}

/** The first attempt must succeed. After that the connection mends itself, and commands wait for it. */
export async function connect(address: Address): Promise<Redis> {
  const redis = new Redis({
    ...address.options,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
    // The check for a Redis that is still loading its data needs INFO, which a user may be denied.
    enableReadyCheck: false,
    reconnectOnError: ({ message }) => message.startsWith('LOADING') && RESEND,
    disconnectTimeout: 100,
    keepAlive: 10_000,
  });
  // The listener stays, since ioredis prints every error that has none.
  const failed = new Promise((_, reject) => redis.on('error', reject));
  try {
    if (await endsWithin(CONNECT_SECONDS, Promise.race([redis.ping(), failed]))) return redis;
    throw new Error(`no answer within ${CONNECT_SECONDS} s`);
  } catch (error) {
    redis.disconnect();
    throw refusal(error, address);
  }
}

export type BullOptions = Pick<QueueOptions, 'connection' | 'prefix' | 'skipVersionCheck'>;

/** What BullMQ is told of the connection. It asks Redis for its version, unless that is denied. */
export async function bullOptions(redis: Redis): Promise<BullOptions> {
  const skipVersionCheck = await redis.info('server').then(
    () => false,
    () => true,
  );
  return { connection: redis, prefix: PREFIX, skipVersionCheck };
}

/** Sends a batch of commands, and fails if one of them does. */
export async function replies(batch: ChainableCommander): Promise<unknown[]> {
  return ((await batch.exec()) ?? []).map(([error, reply]) => {
    if (error) throw error;
    return reply;
  });
}
