import { InputError } from '@qnscd/simulator';
import type { RedisOptions } from 'ioredis';
import type { Flags } from '../config/flags';
import { flagName } from '../terminal/notes';
import { readCertificates, TLS_FLAGS } from './tls';

export const PASSWORD_VARIABLE = 'QNSCD_QUEUE_PASSWORD';

export interface Address {
  /** The URL without its user and password. Messages show this and nothing else. */
  readonly label: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
}

/** Never quotes the URL: in a malformed one, any part may be a piece of the password. */
function malformed(): InputError {
  return new InputError(
    '--queue: expected redis://[user:password@]host[:port][/database], or rediss:// for TLS; ' +
      `percent-encode any / ? # or % in the password, or put it in ${PASSWORD_VARIABLE}`,
  );
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw malformed();
  }
}

/** Reads the URL of `--queue`. A password in the URL comes before the one in the environment. */
export function parseAddress(text: string, environment: NodeJS.ProcessEnv = process.env): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !['redis:', 'rediss:'].includes(url.protocol)) throw malformed();
  if (url.search || url.hash || !/^(\/\d{0,9})?$/.test(url.pathname)) throw malformed();

  const first = decoded(url.username) || undefined;
  const secret = decoded(url.password) || environment[PASSWORD_VARIABLE];
  // As for redis-cli, a lone word before the @ is the password.
  const [username, password] = secret ? [first, secret] : [undefined, first];
  const host = url.hostname.replace(/^\[(.*)\]$/, '$1');
  const [port, db] = [Number(url.port || 6379), Number(url.pathname.slice(1))];
  // An address is no valid name for TLS to register.
  const servername = /^[\d.]+$|:/.test(host) ? undefined : host;
  const tls = url.protocol === 'rediss:' ? { servername } : undefined;
  return {
    label: `${url.protocol}//${url.hostname}:${port}${db ? `/${db}` : ''}`,
    options: { host, port, db, username, password, tls },
  };
}

/** The Redis that the flags name, with their certificates. */
export function addressOf(flags: Flags): Address {
  const { label, options } = parseAddress(String(flags.queue));
  if (options.tls)
    return { label, options: { ...options, tls: { ...options.tls, ...readCertificates(flags) } } };
  const stray = TLS_FLAGS.find((name) => flags[name] !== undefined);
  if (stray) throw new InputError(`${flagName(stray)} is for TLS; begin --queue with rediss://`);
  return { label, options };
}

/** What an error of Redis says. A server may quote the command that it refuses, password and all. */
export function causeOf(error: unknown, { options: { password } }: Address): string {
  const { message, code, reason } = Object(error) as Record<string, string | undefined>;
  // OpenSSL's message is a line of its source; its reason is words.
  const [text] = (reason || message || code || String(error)).split(/, with args beginning|\n/);
  return (password ? text.replaceAll(password, '***') : text).replace(/\.$/, '');
}
