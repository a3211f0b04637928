/* global Worker */
import { compare } from './compare.js';

const { document, location } = globalThis;
const show = (results) => (document.querySelector('output').textContent = JSON.stringify(results));

if (location.search === '?worker') {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => show(data);
} else void compare().then(show);
