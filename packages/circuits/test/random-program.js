// Random OpenQASM programs with classical control flow, each with a twin in JavaScript that runs
// on given outcomes. Each part is a pair of its text and a function of the run's state.

const wrap = (value, width) => value & (2 ** width - 1);

const OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};
const COMPARISONS = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>=': (a, b) => a >= b,
};

export function randomProgram(random) {
  const pick = (list) => list[random.integer(list.length)];
  const oneOf = (...makers) => pick(makers.filter(Boolean))();
  const bitOf = (name, k) => [`${name}[${k}]`, (run) => (run[name] >> k) & 1];
  const anyBit = () => bitOf(pick(['c', 'd', 'n', 'own']), random.integer(2));

  /** An integer from 0 to 3. */
  const number = (depth = 2) =>
    oneOf(
      () => ((k) => [`uint[2](${k})`, () => k])(random.integer(4)),
      () => ((name) => [`uint[2](${name})`, (run) => run[name]])(pick(['c', 'd', 'own'])),
      () => ['n', (run) => run.n],
      depth &&
        (() => {
          const [[a, left], [b, right]] = [number(depth - 1), number(depth - 1)];
          const [text, apply] = pick(Object.entries(OPERATORS));
          return [`(${a} ${text} ${b})`, (run) => wrap(apply(left(run), right(run)), 2)];
        }),
      depth &&
        (() => (([a, f]) => [`(~${a} << 1)`, (run) => wrap(~f(run) << 1, 2)])(number(depth - 1))),
    );

  const condition = (depth = 2) =>
    oneOf(
      anyBit,
      () => {
        const [[a, left], [b, right]] = [number(1), number(1)];
        const [text, apply] = pick(Object.entries(COMPARISONS));
        return [`${a} ${text} ${b}`, (run) => apply(left(run), right(run))];
      },
      depth && (() => (([a, f]) => [`!(${a})`, (run) => !f(run)])(condition(depth - 1))),
      depth &&
        (() => {
          const [[a, left], [b, right]] = [condition(depth - 1), condition(depth - 1)];
          return pick([
            [`(${a}) && (${b})`, (run) => left(run) && right(run)],
            [`(${a}) || (${b})`, (run) => left(run) || right(run)],
          ]);
        }),
    );

  const setBit = (run, name, k, bit) =>
    void (run[name] = (run[name] & ~(1 << k)) | (Number(bit) << k));

  /** A statement's function returns the word by which it jumps, if it does. */
  const statement = (depth, jumps, mayCall) => {
    const [name, k] = [pick(['c', 'd', 'own', 'n']), random.integer(2)];
    const [value, valueIn] = number();
    const [test, holds] = condition();
    const inner = (more = []) => block(depth - 1, [...jumps, ...more], mayCall);
    const loop = (head, hasRound) => {
      const [body, runBody] = inner(['break', 'continue']);
      const go = (run) => {
        for (let round = 0; hasRound(run, round); round++) {
          const jump = runBody(run);
          if (jump === 'break') break;
          if (jump && jump !== 'continue') return jump;
        }
      };
      return [head(body), go];
    };
    const measure = () => [
      `${name}[${k}] = measure q[0];`,
      (run) => setBit(run, name, k, run.measure()),
    ];
    return oneOf(
      measure,
      measure,
      () => [`${name} = ${value};`, (run) => void (run[name] = valueIn(run))],
      () => [`${name}[${k}] = ${test};`, (run) => setBit(run, name, k, !!holds(run))],
      () => [`rx(${value}) q[1];`, (run) => void run.log.push(`X1 ${valueIn(run)}`)],
      () => [`rz(0) q[${value}];`, (run) => void run.log.push(`Z${valueIn(run)} 0`)],
      jumps.length > 0 &&
        (() => {
          const word = pick(jumps);
          const text = word === 'return' ? `return ${value}` : word;
          const go = (run) => (holds(run) ? ((run.result = valueIn(run)), word) : undefined);
          return [`if (${test}) ${text};`, go];
        }),
      mayCall &&
        (() => [
          `${name} = f(${value});`,
          (run) => {
            const { n, own } = run;
            Object.assign(run, { n: valueIn(run), own: 0 });
            const jump = subroutine[1](run);
            if (jump === 'end') return jump;
            Object.assign(run, { n, own }, { [name]: jump ? run.result : run.own });
          },
        ]),
      depth &&
        (() => {
          const [[a, then], [b, otherwise]] = [inner(), inner()];
          return [
            `if (${test}) { ${a} } else { ${b} }`,
            (run) => (holds(run) ? then : otherwise)(run),
          ];
        }),
      depth &&
        (() => {
          const [[a, first], [b, second], [c, rest]] = [inner(), inner(), inner()];
          const text = `switch (${value}) { case 0, 3 { ${a} } case 1 { ${b} } default { ${c} } }`;
          return [text, (run) => [first, second, rest, first][valueIn(run)](run)];
        }),
      depth &&
        (() =>
          loop(
            (body) => `for int k in [0:1] { ${body} }`,
            (_, round) => round < 2,
          )),
      depth &&
        (() =>
          loop(
            (body) => `{ int k; while (k < 2 && (${test})) { k += 1; ${body} } }`,
            (run, round) => round < 2 && holds(run),
          )),
    );
  };

  function block(depth, jumps, mayCall, length = 1 + random.integer(3)) {
    const parts = Array.from({ length }, () => statement(depth, jumps, mayCall));
    return [
      parts.map(([text]) => text).join(' '),
      (run) => parts.reduce((jump, [, go]) => jump ?? go(run), undefined),
    ];
  }

  const subroutine = block(1, ['return', 'return', 'end'], false);
  const [main, runMain] = block(2, random.integer(4) ? [] : ['end'], true, 6);
  return {
    source: `qubit[4] q; bit[2] c; bit[2] d;
      def f(uint[2] n) -> uint[2] { bit[2] own; ${subroutine[0]} return own; }
      { uint[2] n; bit[2] own; ${main} }`,
    /** The gates and the measurements of one run, and its last bits. */
    run(coin) {
      const log = [];
      const run = { c: 0, d: 0, n: 0, own: 0, log, measure: () => (log.push('M'), coin()) };
      runMain(run);
      return { log, bits: [run.c & 1, run.c >> 1, run.d & 1, run.d >> 1] };
    },
  };
}

/** The same for a circuit. */
export function runCircuit(circuit, coin) {
  const [log, bits] = [[], new Array(circuit.bits).fill(0)];
  const walk = (operations) => {
    for (const step of operations) {
      if (step.kind === 'if')
        walk(
          step.bits.every((bit, k) => bits[bit] === step.values[k])
            ? step.operations
            : step.otherwise,
        );
      else if (step.kind === 'rotation') log.push(`${step.paulis}${step.qubits} ${step.angle}`);
      else bits[step.bit] = step.paulis ? (log.push('M'), coin()) : (step.readoutError?.[0] ?? 0);
    }
  };
  walk(circuit.operations);
  return { log, bits: bits.slice(0, 4) };
}
