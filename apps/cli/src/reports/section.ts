import type { TopLevelSpec } from 'vega-lite';
import { table } from '../terminal/text';

export interface Chart {
  /** The name of its files, without an extension. */
  readonly name: string;
  readonly caption: string;
  /** Users' text goes into it as data or as a title only, never into an expression or a field name. */
  readonly spec: TopLevelSpec;
}

/** A part of a report. The terminal shows the same, less the charts. */
export interface Section {
  /** The name of its table's LaTeX file, without an extension. */
  readonly name?: string;
  readonly heading?: string;
  /** Rows of a name and its value. */
  readonly facts?: readonly (readonly string[])[];
  /** Rows of cells, of which the first is the header. */
  readonly table?: readonly (readonly string[])[];
  readonly notes?: readonly string[];
  readonly charts?: readonly Chart[];
}

export function sectionsText(sections: readonly Section[]): string {
  const blocks = sections.map(({ heading, facts = [], table: rows = [], notes = [] }) => {
    const body = [table(facts), table(rows), table(notes.map((note) => [note]))].filter(Boolean);
    return body.length > 0
      ? [heading && table([[heading]]), ...body].filter(Boolean).join('\n')
      : '';
  });
  return blocks.filter(Boolean).join('\n\n');
}
