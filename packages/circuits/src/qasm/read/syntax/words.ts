const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** The names of types, which also start declarations. */
export const TYPES = /* @__PURE__ */ words(
  'qubit bit bool int uint float angle complex duration stretch array',
);

/** What may only stand outside all blocks. */
export const TOP_LEVEL = /* @__PURE__ */ words(
  'include qreg qubit input output gate opaque def extern',
);

const OTHERS = /* @__PURE__ */ words(
  'OPENQASM creg const let measure reset barrier if else for while break continue switch case ' +
    'default return end delay durationof box nop cal defcal defcalgrammar pragma',
);

/** Whether the word starts a statement other than the use of a gate. */
export const isKeyword = (word: string): boolean =>
  TYPES.has(word) || TOP_LEVEL.has(word) || OTHERS.has(word);
