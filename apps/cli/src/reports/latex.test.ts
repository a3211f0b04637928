import { expect, test } from 'vitest';
import { latexTable } from './latex';

test("users' text stays text, in a cell and in a comment", () => {
  const lines = latexTable(
    [
      ['β', '95%'],
      ['[a_b] \\input{x} & $', '-1.5 to +∞'],
    ],
    ['one\n\\two'],
  ).split('\n');
  expect(lines[0]).toBe('% one\\x0a\\two');
  expect(lines).toContain('$\\beta$ & 95\\% \\\\');
  expect(lines).toContain(
    '{[}a\\_b] \\textbackslash{}input\\{x\\} \\& \\$ & $-$1.5 to +$\\infty$ \\\\',
  );
});
