const HIDDEN = '[hidden]';

const SECRET_NAME = /token|secret|password|passwd|credential|signature|key|authorization/i;

/** Each keeps its first group. */
const SHAPES = [
  // The user and password of an address.
  /(\w:\/\/)[^\s/@]+(?=@)/g,
  /\b((?:bearer|basic) +)(?=\S*[\d=])\S+/gi,
  // A named value, as in a query, a header or a dictionary.
  new RegExp(`((?:${SECRET_NAME.source})(?:_?id)?\\\\?["']?(?:=|: *\\\\?["']))[^\\s&,;]+`, 'gi'),
  /()\b(?:AKIA|ASIA)[A-Z\d]{16}\b/g,
  // A long run of both cases and of digits, or of hexadecimal digits, is more likely a key than a word.
  /()(?<![\w+/=-])(?=[\w+/-]*\d)(?=[\w+/-]*[a-z])(?=[\w+/-]*[A-Z])[\w+/-]{40,}=*/g,
  /()\b[\da-f]{40,}\b/g,
];

/** An SDK's message on one line, without the secrets of the environment or what looks like a key. */
export function redact(message: string, environment = process.env): string {
  const secrets = Object.entries(environment)
    .filter(([name, value = '']) => SECRET_NAME.test(name) && value.length >= 8)
    .map(([, value]) => value as string);
  const known = secrets.reduce((text, secret) => text.replaceAll(secret, HIDDEN), message);
  const line = known.replace(/\s+/g, ' ').trim().slice(0, 2000);
  return SHAPES.reduce((text, shape) => text.replace(shape, `$1${HIDDEN}`), line).slice(0, 600);
}
