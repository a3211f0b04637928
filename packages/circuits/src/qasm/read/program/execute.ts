import { castLike, single, truthOf } from '../classical/convert';
import type { Diagram } from '../classical/diagram';
import { binary } from '../classical/operators';
import { define } from '../gates/definition';
import { quoted, type Token } from '../syntax/tokens';
import type { Expression, Statement, Switch } from '../syntax/tree';
import { assign, purposeOf } from './assignment';
import { alias, declare } from './declarations';
import { Evaluator } from './evaluate';
import { instruct, useGate } from './instructions';
import { runFor, runWhile } from './loops';
import { runPragma } from './pragmas';
import { Scope } from './scope';

function runBlock({ machine, scope }: Evaluator, statements: readonly Statement[]): void {
  if (statements.length > 0) execute(new Evaluator(machine, new Scope(scope)), statements);
}

function runSwitch(evaluator: Evaluator, { token, subject, cases }: Switch): void {
  const { machine } = evaluator;
  const given = evaluator.whole(subject, 'integer');
  if (!given) return;
  const value = single(machine, given, subject.token);
  const matches = (label: Expression): Diagram => {
    const wanted = evaluator.whole(label, 'integer') ?? value;
    const equals = { ...token, text: '==' };
    return truthOf(
      machine,
      binary(machine, equals, value, single(machine, wanted, label.token), 'integer'),
      token,
    );
  };
  const selector = cases.reduceRight(
    (later: Diagram, { labels }, k) =>
      labels.length === 0
        ? k
        : labels.reduce((rest, label) => machine.diagrams.when(matches(label), k, rest), later),
    cases.length,
  );
  machine.flow.branch(selector, (k) => runBlock(evaluator, cases[k as number]?.body ?? []));
}

function jump(evaluator: Evaluator, token: Token, source: Expression | undefined): void {
  const { machine, scope } = evaluator;
  const word = token.text as 'break' | 'continue' | 'return' | 'end';
  const label = scope.targets[word];
  if (!label)
    throw machine.tokens.error(
      `this ${quoted(token)} is outside any ${word === 'return' ? '"def"' : 'loop'}`,
      token,
    );
  const like = word === 'return' ? scope.targets.returned : undefined;
  if (!like !== !source) {
    const cause = like ? 'needs a value' : 'has a value, but its "def" declares no type after "->"';
    throw machine.tokens.error(`this "return" ${cause}`, token);
  }
  const value = source && evaluator.whole(source, purposeOf(like));
  if (machine.flow.isReachable) label.jump(value && like && castLike(machine, value, like, token));
}

function run(evaluator: Evaluator, statement: Statement): void {
  const { machine, scope } = evaluator;
  const { flow } = machine;
  const { token } = statement;
  switch (statement.kind) {
    case 'use':
      return useGate(evaluator, statement);
    case 'assignment':
      return assign(evaluator, statement);
    case 'declaration':
      return declare(evaluator, statement);
    case 'let':
      return alias(evaluator, token, statement.parts);
    case 'gate':
      return define(evaluator, statement);
    case 'def':
      if (machine.subroutines.has(token.text))
        throw machine.tokens.error(
          `${quoted(token)} is already defined; rename one of the two`,
          token,
        );
      return void machine.subroutines.set(token.text, statement);
    case 'block':
      return runBlock(evaluator, statement.statements);
    case 'if':
      return void flow.branch(evaluator.condition(statement.condition), (holds) => {
        const chosen = holds ? statement.then : statement.otherwise;
        if (chosen) run(evaluator, chosen);
        machine.budget.place = token;
      });
    case 'switch':
      return runSwitch(evaluator, statement);
    case 'for':
      return runFor(evaluator, statement, execute);
    case 'while':
      return runWhile(evaluator, statement, execute);
    case 'jump':
      return jump(evaluator, token, statement.value);
    case 'expression': {
      const { value } = statement;
      return void flow.byCases(() => {
        if (value.kind === 'call') machine.invoke(value, scope);
        else evaluator.value(value, 'integer');
      });
    }
    case 'pragma':
      return runPragma(evaluator, statement);
    default:
      return instruct(evaluator, statement);
  }
}

/** Runs statements in the evaluator's scope, as far as any run gets. */
export function execute(evaluator: Evaluator, statements: readonly Statement[]): void {
  const { flow, budget } = evaluator.machine;
  budget.nested(() => {
    for (const statement of statements) {
      if (!flow.isReachable) return;
      budget.place = statement.token;
      if (evaluator.scope.parent) budget.spend(statement.kind === 'use' ? 1 : 30);
      run(evaluator, statement);
    }
  });
}
