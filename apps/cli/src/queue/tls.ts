import { X509Certificate } from 'node:crypto';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { InputError } from '@qnscd/simulator';
import type { Flags } from '../config/flags';
import { readText } from '../disk/files';
import { flagName } from '../terminal/notes';

export const TLS_FLAGS = ['queueCa', 'queueCert', 'queueKey'] as const;

/** The certificates and the key that the flags name. */
export function readCertificates(flags: Flags): Pick<SecureContextOptions, 'ca' | 'cert' | 'key'> {
  const [ca, cert, key = cert] = TLS_FLAGS.map((name) => {
    if (flags[name] === undefined) return undefined;
    const text = readText(String(flags[name]));
    const fault = (cause: string): InputError =>
      new InputError(`${flagName(name)} ${flags[name]}: ${cause}`);
    if (/-BEGIN ENCRYPTED |^Proc-Type: 4,ENCRYPTED/m.test(text))
      throw fault('the key has a passphrase; save it without one, with `openssl pkey`');
    if (name === 'queueKey') return text;
    try {
      // Node would pass over an authority that it cannot read.
      new X509Certificate(text);
    } catch {
      throw fault('expected a certificate in PEM format');
    }
    return text;
  });
  if (key && !cert)
    throw new InputError('--queue-key goes with a certificate; name that with --queue-cert');
  try {
    createSecureContext({ ca, cert, key });
  } catch {
    throw new InputError(
      `--queue-key: expected the private key of ${flags.queueCert}, in PEM format`,
    );
  }
  return { ca, cert, key };
}
