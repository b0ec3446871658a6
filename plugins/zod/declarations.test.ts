import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const resolve = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

test('the types of zodPlugin hold where zod 3.25 is the only zod', () => {
  const { config } = ts.readConfigFile(resolve('../../tsconfig.base.json'), ts.sys.readFile);

  config.compilerOptions.paths['zod/*'] = ['./node_modules/zod3/*/index.d.cts'];
  config.files = [resolve('testing/zod325User.ts')];

  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('../..'));
  const program = ts.createProgram(fileNames, options);
  const files = program.getSourceFiles();
  const own = files.filter(file => file.fileName.includes('/plugins/zod/'));
  const faults = own.flatMap(file => ts.getPreEmitDiagnostics(program, file));

  expect(own.length).toBeGreaterThan(1);
  expect(files.filter(file => file.fileName.includes('/node_modules/zod/')).map(file => file.fileName)).toEqual([]);
  expect(faults.map(fault => ts.flattenDiagnosticMessageText(fault.messageText, '\n'))).toEqual([]);
});
