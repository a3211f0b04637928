import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN } from '../../../apps/cli/test/cli.js';
import { misfits, overflow, PHONE, siteOpener, untilStatus } from './site.js';

const open = siteOpener();
const playground = (query, options) => open(`/playground.html?${query}`, options);

const qnscd = (args) =>
  JSON.parse(execFileSync(process.execPath, [BIN, ...args, '--json'], { stdio: 'pipe' }));

async function copied(page, label) {
  await page.getByRole('button', { name: label }).click();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function downloaded(page, optimizer) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: `Download the run of ${optimizer}` }).click();
  const path = await (await download).path();
  return { path, run: JSON.parse(readFileSync(path, 'utf8')) };
}

/** Each copied command must lead to the run that the page offers for download. */
async function expectTheSameOnTheCommandLine(page, optimizers) {
  const commands = (await copied(page, 'Copy commands')).split('\n');
  expect(commands).toHaveLength(optimizers.length);
  for (const [k, optimizer] of optimizers.entries()) {
    const { run } = await downloaded(page, optimizer);
    const cli = qnscd(commands[k].split(' ').slice(1));
    expect([run.optimizer, run.copies, run.seed]).toEqual([cli.optimizer, cli.copies, cli.seed]);
    expect(run.parameters).toEqual(cli.parameters.map((angle) => expect.closeTo(angle, 10)));
    const [figure, best] = run.hamiltonian
      ? ['energy', 'groundEnergy']
      : ['expectedAccuracy', 'optimalAccuracy'];
    expect(run[figure]).toBeCloseTo(cli[figure], 10);
    expect(run.curve.at(-1)[figure]).toBeCloseTo(cli[figure], 10);
    expect(run[best]).toBeCloseTo(cli[best], 10);
  }
}

test('it trains at once, and shows the curves, the Helstrom line, the circuit and the E-QFIM', async () => {
  const page = await playground('');
  await untilStatus(page, 'finished');
  expect(await page.locator('.training .chart .curve').count()).toBe(2);
  expect(await page.textContent('.task')).toMatch(/learns to tell which of two classes/);
  expect(await page.textContent('.runs')).toMatch(/auto\s+Picks shadow-asgd/);
  expect(await page.locator('.training .optimum').textContent()).toMatch(/Helstrom 87\.\d\d%/);
  expect(await page.locator('.metric rect').count()).toBe(9 * 9);
  expect(await page.locator('.circuit svg').textContent()).toContain('θ8');
  await expectTheSameOnTheCommandLine(page, ['auto', '2-qnscd']);
});

test('an energy, under noise and in rounds, is that of the command line', async () => {
  const page = await playground('copies=3000&rounds=10&noise=depolarizing&strength=0.001');
  await page.selectOption('[name=task]', 'energy');
  await page.locator('.task').getByText('hydrogen').waitFor();
  await untilStatus(page, 'finished');
  expect(await page.locator('.training .optimum').textContent()).toMatch(/Ground energy −1\.137/);
  expect(await copied(page, 'Copy commands')).toMatch(
    /--circuit uccsd:4 --hamiltonian h2 --noise depolarizing:0.001 .* --rounds 10/,
  );
  await expectTheSameOnTheCommandLine(page, ['auto', '2-qnscd']);
});

test('the settings go into the link, and give the result of the command line', async () => {
  const page = await playground('optimizers=2-qnscd&copies=6000');
  await page.selectOption('[name=circuit]', 'qcnn');
  await page.selectOption('[name=data]', 'ising');
  await page.getByRole('checkbox', { name: 'layer-asgd' }).check();
  await page.getByLabel('Rate of 2-qnscd').fill('0.02');
  await page.fill('[name=beta]', '9');
  await page.fill('[name=seed]', '7');
  await page.keyboard.press('Enter');
  await untilStatus(page, 'finished');
  expect(await copied(page, 'Copy commands')).toContain(
    '--circuit qcnn:4 --data ising --optimizer 2-qnscd --learning-rate 0.02 --beta 9 --seed 7',
  );
  await expectTheSameOnTheCommandLine(page, ['2-qnscd', 'layer-asgd']);

  const shared = await open(await copied(page, 'Copy link'));
  await untilStatus(shared, 'finished');
  expect(await shared.textContent('.runs')).toBe(await page.textContent('.runs'));
});

test('a stopped run can be downloaded, repeated and evaluated', async () => {
  const page = await playground('circuit=6q-2&optimizers=2-qnscd&copies=2100000');
  await page
    .locator('.runs td')
    .getByText(/\d,\d{3}/)
    .waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  await untilStatus(page, 'stopped');
  const { path, run } = await downloaded(page, '2-qnscd');
  expect(run.copies).toBeLessThan(2_100_000);
  await expectTheSameOnTheCommandLine(page, ['2-qnscd']);
  const { expectedLoss } = qnscd(['evaluate', '--circuit', '6q-2', '--parameters', path]);
  expect(expectedLoss).toBeCloseTo(run.expectedLoss, 10);
});

test('bad settings are named, stay text, and leave the other runs going', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const page = await playground(`seed=${encodeURIComponent(markup)}&beta=0.1&copies=600`);
  await untilStatus(page, 'finished');
  expect(await page.textContent('form .fault')).toContain(`got “${markup}”`);
  expect(await page.locator('.playground img').count()).toBe(0);
  expect(await page.textContent('.runs .fault')).toMatch(/0\.6428/);
  expect(await page.locator('.runs button:enabled').count()).toBe(1);
  await page.fill('[name=copies]', '1e9');
  await page.keyboard.press('Enter');
  expect(await page.textContent('form .fault')).toMatch(/Copies: expected an integer from 100 to/);
});

test('the keyboard reaches and works every control', async () => {
  const page = await playground('optimizers=2-qnscd&copies=600');
  await untilStatus(page, 'finished');
  const controls = page.locator('.playground :is(button, input, select):enabled');
  await controls.first().focus();
  const reached = new Set();
  for (let presses = 0; presses < 100; presses++) {
    reached.add(await controls.evaluateAll((all) => all.indexOf(document.activeElement)));
    await page.keyboard.press('Tab');
  }
  reached.delete(-1);
  expect(reached.size).toBe(await controls.count());

  await page.getByRole('checkbox', { name: 'layer-sgd', exact: true }).press('Space');
  await page.locator('.runs').getByText('layer-sgd').waitFor();
  const slider = page.getByRole('slider', { name: 'Start θ' });
  await slider.press('Home');
  expect(await slider.inputValue()).toBe('0');
});

test('a click on the landscape sets the start, from which GD stalls and QNGD arrives', async () => {
  const page = await playground('copies=100');
  await untilStatus(page, 'finished');
  const target = page.locator('.target');
  const { width, height } = await target.boundingBox();
  await target.click({ position: { x: 0.85 * width, y: 0.85 * height } });
  const start = await page.getByRole('slider').evaluateAll((all) => all.map(({ value }) => +value));
  expect(start).toEqual([0.85, 0.65].map((share) => expect.closeTo(share * Math.PI, 1)));
  const ends = (await page.textContent('.ends')).replaceAll('−', '-').match(/-?\d\.\d+/g);
  expect(Number(ends[0])).toBeGreaterThan(-0.5);
  expect(Number(ends[1])).toBeLessThan(-0.99);
});

test('it fits a phone with the chart first, and is light on dark in dark mode', async () => {
  const page = await playground('circuit=6q-2&copies=600', { ...PHONE, colorScheme: 'dark' });
  await untilStatus(page, 'finished');
  expect(await overflow(page)).toBe(0);
  expect(await misfits(page)).toEqual([]);
  const { y, height } = await page.locator('.training .chart').boundingBox();
  expect(y + height).toBeLessThan(PHONE.viewport.height);
  const lightness = async (selector, property) => {
    const style = (element, name) => getComputedStyle(element)[name];
    const colour = await page.locator(selector).first().evaluate(style, property);
    return Math.max(...colour.match(/\d+/g).slice(0, 3));
  };
  expect(await lightness('body', 'backgroundColor')).toBeLessThan(60);
  for (const text of ['.chart text', '.circuit text'])
    expect(await lightness(text, 'fill'), text).toBeGreaterThan(140);
});
