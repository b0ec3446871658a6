// Compares the built declarations with api-report.txt, so that a change of the public API shows in review.
// With --write, it updates the report.

import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const REPORT = 'api-report.txt';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([, target]) => target.types);

const program = ts.createProgram(
  entries.map(([, target]) => target.types),
  { module: ts.ModuleKind.NodeNext, types: [] }
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const dist = resolve('dist').replaceAll('\\', '/');

const resolveAlias = symbol => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The text of every declaration that an export is made of, whether or not that is exported itself. */
const declarations = new Map();

function include(symbol) {
  for (const declaration of resolveAlias(symbol).declarations ?? []) {
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    const file = statement.parent;

    if (
      file &&
      ts.isSourceFile(file) &&
      resolve(file.fileName).replaceAll('\\', '/').startsWith(dist) &&
      !declarations.has(statement)
    ) {
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/^(export )?(declare )?/, '');

      declarations.set(statement, { name: declaration.name.text, text: text.replace(/import\("\.[^"]*"\)\./g, '') });
      includeReferences(statement);
    }
  }
}

function includeReferences(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);

  if (symbol) {
    include(symbol);
  }
  ts.forEachChild(node, includeReferences);
}

const sections = entries.map(([subpath, target]) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(target.types)));
  const lines = symbols.map(
    symbol => `${resolveAlias(symbol).flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`
  );

  symbols.forEach(include);
  return `# ${name}${subpath.slice(1)}\n\n${lines.sort().join('\n')}`;
});

const texts = [...declarations.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')).map(({ text }) => text);
const report = [...sections, `# Declarations\n\n${texts.join('\n\n')}`].join('\n\n') + '\n';

if (process.argv.includes('--write')) {
  writeFileSync(REPORT, report);
} else if (readFileSync(REPORT, 'utf8') !== report) {
  console.error(`The public API differs from ${REPORT}. Run "npm run api -- --write", and review the diff.`);
  process.exitCode = 1;
} else {
  console.log(`The public API matches ${REPORT}.`);
}
