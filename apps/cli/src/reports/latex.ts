import { printable } from '../terminal/text';

const SYMBOLS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': "''",
  // At the start of a row, these would be read as part of the line break before it.
  '[': '{[}',
  '*': '{*}',
  '−': '$-$',
  '±': '$\\pm$',
  '∞': '$\\infty$',
  ...Object.fromEntries(
    'αalpha βbeta γgamma δdelta εepsilon ηeta θtheta λlambda μmu πpi ρrho σsigma τtau φphi ψpsi ωomega'
      .split(' ')
      .map((entry) => [entry[0], `$\\${entry.slice(1)}$`]),
  ),
};

/** Text as LaTeX prints it. */
function escape(text: string): string {
  const signed = printable(text).replace(/(?<=^|[ (])-(?=[\d∞])/g, '−');
  return signed.replace(
    /[^\w ]|_/gu,
    (letter) => SYMBOLS[letter] ?? letter.replace(/[#$%&_{}]/, '\\$&'),
  );
}

/** A `tabular` for `\input`, with the first row as its header, under some lines of comment. */
export function latexTable(
  rows: readonly (readonly string[])[],
  comments: readonly string[],
): string {
  const width = Math.max(...rows.map((row) => row.length));
  const [header, ...body] = rows.map((row) => `${row.map(escape).join(' & ')} \\\\`);
  return [
    ...[...comments, 'It needs \\usepackage{booktabs}.'].map((line) => `% ${printable(line)}`),
    `\\begin{tabular}{${'l'.repeat(width)}}`,
    '\\toprule',
    header,
    '\\midrule',
    ...body,
    '\\bottomrule',
    '\\end{tabular}\n',
  ].join('\n');
}
