import type { Token, Tokens } from './syntax/tokens';

/** What a file's reader ignored or assumed. Each topic is told once, at its first place. */
export class Notes {
  readonly #tokens: Tokens;
  readonly #byTopic = new Map<string, string>();

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
  }

  get all(): string[] {
    return [...this.#byTopic.values()];
  }

  add(topic: string, token: Token, text: string): void {
    if (!this.#byTopic.has(topic)) this.#byTopic.set(topic, this.#tokens.placed(text, token));
  }

  timing(token: Token): void {
    this.add('timing', token, 'circuits have no timing here, so "delay" and "box" are ignored');
  }
}
