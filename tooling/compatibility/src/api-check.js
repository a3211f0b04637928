// Turns an API report into a TypeScript program that compiles only while the report still holds.
//
// A user's program imports its names from today's packages. So each released declaration is renamed,
// the names inside it are imported from today's packages, and it is compared with today's declaration.
import ts from 'typescript';
import { parse } from './api-report.js';

const { factory } = ts;
const released = (name) => `Released_${name}`;
const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name;
const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind);

const isPublic = (member) =>
  !(member.name && ts.isPrivateIdentifier(member.name)) &&
  !has(member, ts.SyntaxKind.PrivateKeyword) &&
  !has(member, ts.SyntaxKind.ProtectedKeyword);

/** TypeScript lets a method's parameters narrow, but not those of a property that is a function. */
function asProperties(members) {
  const isMethod = (member) => ts.isMethodSignature(member) || ts.isMethodDeclaration(member);
  return members.flatMap((member) => {
    if (!isMethod(member)) return [member];
    const overloads = members.filter((other) => other.name?.getText() === member.name.getText());
    if (overloads[0] !== member) return [];
    const type = factory.createIntersectionTypeNode(
      overloads.map(({ typeParameters, parameters, type }) =>
        factory.createFunctionTypeNode(typeParameters, parameters, type),
      ),
    );
    return [factory.createPropertySignature(undefined, member.name, member.questionToken, type)];
  });
}

/** A class as two interfaces, of its instances and of the class itself, without what is private. */
function asInterfaces(node) {
  const members = node.members.filter(isPublic);
  const isStatic = (member) => has(member, ts.SyntaxKind.StaticKeyword);
  const plain = (list) =>
    asProperties(list).map((member) =>
      ts.isPropertySignature(member)
        ? member
        : factory.createPropertySignature(
            undefined,
            member.name,
            member.questionToken,
            member.type,
          ),
    );
  const named = members.filter((member) => member.name && !ts.isSetAccessor(member));
  const constructors = members
    .filter(
      (member) => ts.isConstructorDeclaration(member) && !has(node, ts.SyntaxKind.AbstractKeyword),
    )
    .map(({ parameters }) =>
      factory.createConstructSignature(
        node.typeParameters,
        parameters,
        factory.createKeywordTypeNode(ts.SyntaxKind.UnknownKeyword),
      ),
    );
  const declare = (name, typeParameters, heritage, list) =>
    factory.createInterfaceDeclaration(undefined, name, typeParameters, heritage, list);
  const name = released(node.name.text);
  const bases = node.heritageClauses?.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const own = plain(named.filter((member) => !isStatic(member)));
  return [
    declare(name, node.typeParameters, bases, own),
    declare(`${name}_Class`, undefined, undefined, [
      ...constructors,
      ...plain(named.filter(isStatic)),
    ]),
  ];
}

/** Lines that compile only if today's declaration serves wherever the released one did. */
function checksOf(node, { isReturnedOnly, isGivenOnly }) {
  const name = nameOf(node).text;
  const old = released(name);
  const fits = (value, type) => `((): ${type} => ${value})();`;
  // A limit may rise.
  if (name.startsWith('MAX_')) return [fits(name, 'number')];
  if (ts.isFunctionDeclaration(node) || ts.isVariableStatement(node)) {
    return [fits(name, `typeof ${old}`)];
  }
  const list = (node.typeParameters ?? []).map(
    (parameter) => parameter.constraint?.getText() ?? 'object',
  );
  const args = list.length ? `<${list.join(', ')}>` : '';
  const converts = (from, to) => `(value: ${from}${args}): ${to}${args} => value;`;
  if (ts.isClassDeclaration(node)) {
    const constructor = node.members.find(ts.isConstructorDeclaration);
    if (has(node, ts.SyntaxKind.AbstractKeyword)) return [converts(name, old)];
    const checks = [converts(name, old), fits(name, `${old}_Class`)];
    if (!constructor || !isPublic(constructor)) return checks;
    const parameters = `ConstructorParameters<${old}_Class>`;
    return [...checks, `(...values: ${parameters}) => new ${name}(...values);`];
  }
  return [
    `(key: keyof ${old}${args}): keyof ${name}${args} => key;`,
    ...(isReturnedOnly ? [] : [converts(old, name)]),
    ...(isGivenOnly ? [] : [converts(name, old)]),
  ];
}

function renamed(node, print) {
  if (ts.isClassDeclaration(node)) return asInterfaces(node).map(print).join('\n');
  const { text } = nameOf(node);
  return print(node).replace(new RegExp(`\\b${text}\\b`), released(text));
}

/**
 * The program for one report. `directions` lists the types that users only ever receive, which may
 * gain members, and those that they only ever give, which may widen.
 */
export function checkingProgram({ text, exports }, directions) {
  const file = parse(text);
  const printer = ts.createPrinter();
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file);
  const exported = new Set(Object.values(exports).flat());
  const lines = [];
  const imported = new Set();
  for (const [specifier, names] of Object.entries(exports)) {
    for (const name of names) {
      const alias = imported.has(name) ? ` as ${name}_${lines.length}` : '';
      lines.push(`import { ${name}${alias} } from '${specifier}';`);
      imported.add(name);
    }
  }
  for (const node of file.statements) {
    if (ts.isImportDeclaration(node)) {
      if (!imported.has(node.importClause.namedBindings.elements[0].name.text))
        lines.push(print(node));
      continue;
    }
    const name = nameOf(node).text;
    if (!exported.has(name)) lines.push(print(node));
    else {
      const isReturnedOnly = directions.returnedOnly.includes(name);
      const isGivenOnly = directions.givenOnly.includes(name);
      lines.push(renamed(node, print), ...checksOf(node, { isReturnedOnly, isGivenOnly }));
    }
  }
  return lines.join('\n');
}

/** Compiles programs, given by file name, and returns each error with the line that it is on. */
export function errorsIn(programs, options) {
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (path) => programs[path] ?? readFile(path);
  host.fileExists = (path) => path in programs || fileExists(path);
  const program = ts.createProgram(Object.keys(programs), options, host);
  return Object.keys(programs)
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ file, start, messageText }) => {
      const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${line}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
}
