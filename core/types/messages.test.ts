// What the compiler says of the usual mistakes.

import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

const PREAMBLE = `
import { createField } from 'fieldtree';
import { type FormField, formPlugin, historyPlugin } from 'fieldtree/plugins';
import { useField } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';

const schema = z.object({ name: z.string(), age: z.number(), guests: z.array(z.object({ age: z.number() })) });
const start = { name: '', age: 1, guests: [] };
const form = useField(start, [zodPlugin(schema), formPlugin(), historyPlugin()]);

declare function Text(props: { field: FormField<string> }): null;
`;

const NO_NUMBER = "Type 'string' is not assignable to type 'number'.";

/** A line of code, what the last line of its error says, and how long the whole error may be. */
const MISTAKES: [code: string, cause: string, length: number][] = [
  ["createField({ ...start, age: '1' }, zodPlugin(schema))", NO_NUMBER, 150],
  ["createField({ ...start, age: '1' }, [zodPlugin(schema), formPlugin()])", NO_NUMBER, 150],
  ["createField({ ...start, guests: [{ age: '1' }] }, [zodPlugin(schema)])", NO_NUMBER, 150],
  ["useField({ ...start, age: '1' }, zodPlugin(schema))", NO_NUMBER, 150],
  ["useField({ ...start, age: '1' }, [zodPlugin(schema), formPlugin()])", NO_NUMBER, 150],
  ["useField(() => ({ ...start, age: '1' }), [zodPlugin(schema), formPlugin()])", NO_NUMBER, 150],
  ["useField({ name: '', guests: [] }, [zodPlugin(schema), formPlugin()])", "Property 'age' is missing", 550],
  ["form.at('nmae')", `'"nmae"' is not assignable to parameter of type '"`, 150],
  ["form.at('age').setValue('1')", "'string' is not assignable to parameter of type 'number", 150],
  ["form.at('age').addRule(() => 'Too young')", "Property 'addRule' does not exist", 250],
  ["<Text field={form.at('age')} />", "Type 'number' is not assignable to type 'string'.", 600],
  ["<Text field={createField('')} />", "missing the following properties from type 'FormMembers'", 250],
  ['form.handleSubmit((person: { age: string }) => person)', "'number' is not assignable to type 'string'.", 700],
];

function messagesByLine(source: string): Map<string, string[]> {
  const fileName = `${root}mistakes.tsx`;
  const { config } = ts.readConfigFile(`${root}tsconfig.base.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [fileName] }, ts.sys, root);
  const host = ts.createCompilerHost(options);

  host.readFile = name => (name === fileName ? source : ts.sys.readFile(name));

  const program = ts.createProgram([fileName], options, host);
  const file = program.getSourceFile(fileName)!;
  const messages = new Map<string, string[]>();

  for (const { start, messageText } of program.getSemanticDiagnostics(file)) {
    const line = source.split('\n')[file.getLineAndCharacterOfPosition(start!).line]!;

    messages.set(line, [...(messages.get(line) ?? []), ts.flattenDiagnosticMessageText(messageText, '\n')]);
  }
  return messages;
}

const lines = MISTAKES.map(([code]) => `${code};`);
const messages = messagesByLine(PREAMBLE + lines.join('\n'));

test('each mistake is an error, and nothing else is', () => {
  expect([...messages.keys()].sort()).toEqual([...lines].sort());
});

test.each(MISTAKES)('%s', (code, cause, length) => {
  const [message, ...others] = messages.get(`${code};`)!;

  expect(others).toEqual([]);
  expect(message!.split('\n').at(-1)).toContain(cause);
  expect(message!.length, message).toBeLessThan(length);
});
