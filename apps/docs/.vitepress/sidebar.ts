import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { entryPoints, SITE } from '../src/checkout';

const within = (folder: string, ...names: string[]): string[] =>
  names.map((name) => `${folder}/${name}`);

const GROUPS: Readonly<Record<string, string[]>> = {
  Start: ['guide/install', 'playground', 'glossary'],
  Tutorials: within('tutorials', 'classify-your-states', 'train-on-a-device', 'write-an-optimizer'),
  'The simulator': within(
    'guide',
    'simulator',
    'openqasm',
    'openqasm-language',
    'from-pennylane-qiskit',
  ),
  Training: within(
    'guide',
    'training',
    'data-files',
    'hamiltonian-files',
    'scripts',
    'comparing',
    'runs',
    'queue',
    'physics',
    'energies',
  ),
  Devices: within('guide', 'devices', 'preparing-states', 'backends', 'recorded-shots'),
  Optimizers: ['guide/optimizers', 'guide/plugins', 'method', 'departures'],
  Results: within('results', 'paper', 'copies', 'devices', 'speed', 'physics', 'energies'),
};

/** A page goes by its heading. */
function item(page: string): DefaultTheme.SidebarItem {
  const heading = /^# (.+)/m.exec(readFileSync(join(SITE, `${page}.md`), 'utf8'));
  return { text: heading?.[1].replaceAll('`', '') ?? page, link: `/${page}` };
}

export function sidebar(): DefaultTheme.SidebarItem[] {
  const manual = Object.entries(GROUPS).map(([text, pages]) => ({ text, items: pages.map(item) }));
  const packages = Object.keys(entryPoints()).map((name) => ({
    text: name,
    link: `/reference/api/${name}`,
  }));
  const api = { text: 'API', link: '/reference/api/', items: packages, collapsed: true };
  return [...manual, { text: 'Reference', items: [item('reference/cli'), api] }];
}
