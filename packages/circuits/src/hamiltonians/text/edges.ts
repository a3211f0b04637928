import { InputError } from '@qnscd/simulator';
import { decimal } from '../../names';
import type { Edge } from '../maxcut';
import type { Reading } from './written';

export const isEdgeList = (text: string): boolean =>
  /^\s*\d+(?:[^\S\n]|[,;])+\d/.test(text) && !/[IXYZ[]/.test(text);

/** Lines of `u v` or `u v weight`. NetworkX's `u v {'weight': 2}` is read too. */
function edgesOf(text: string): Edge[] {
  return text.split('\n').flatMap((line, index): Edge[] => {
    const plain = line.replace(/\{.*\}/, (data) => /'weight': *([^,}]*)/.exec(data)?.[1] ?? '');
    const numbers = plain.split(/[\s,;]+/).flatMap((word) => (word ? [decimal(word)] : []));
    if (numbers.length === 0) return [];
    const [a, b, weight] = numbers;
    const isEdge = [a, b].every((end) => Number.isInteger(end) && end >= 0);
    if (isEdge && numbers.length <= 3 && numbers.every(Number.isFinite)) return [[a, b, weight]];
    throw new InputError(
      `line ${index + 1}: expected an edge as two vertex numbers and perhaps a weight, ` +
        `such as "0 1 2.5", got ${JSON.stringify(line.trim().slice(0, 60))}`,
    );
  });
}

/** A graph's edges. As in Gset, a first line may count the vertices and the edges. */
export function parseEdgeList(text: string, { note }: Reading): Edge[] {
  const edges = edgesOf(text);
  const [[vertices, count, weight], ...rest] = edges;
  const ends = new Set(rest.flatMap(([a, b]) => [a, b]));
  const start = ends.has(0) ? 0 : 1;
  const fits = weight === undefined && [...ends].every((end) => end < vertices + start);
  const areWeighted = rest.every((edge) => edge[2] !== undefined);
  const isCount = count === rest.length;
  if (!fits || rest.length < 2 || !(isCount || areWeighted)) return edges;
  const isListed = rest.some(
    ([a, b]) => a + b === vertices + count && (a === count || b === count),
  );
  if (!isCount || !(areWeighted || isListed || vertices === count)) {
    throw new InputError(
      `the first line has two readings: the edge ${vertices}-${count}, or counts of ${vertices} vertices and ${count} edges` +
        `${isCount ? '' : `, where ${rest.length} follow`}; give it a weight if it is an edge, and remove it if not`,
    );
  }
  note(
    `the first line is taken for counts of ${vertices} vertices and ${count} edges, and vertex ${start} is qubit 0`,
  );
  return rest.map(([a, b, own]) => [a - start, b - start, own]);
}
