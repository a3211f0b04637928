import { compare } from './compare.js';

void compare().then((results) => globalThis.postMessage(results));
