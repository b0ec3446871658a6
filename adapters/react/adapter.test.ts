import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { testAdapter } from '../testing/suite.ts';
import { failOnWarnings } from '../testing/support.ts';
import * as components from './testing/components.tsx';
import { createKit } from './testing/kit.ts';

const serverHtml = `${import.meta.dirname}/testing/page.html.snap`;

failOnWarnings();

describe('React', () => testAdapter(createKit(false), serverHtml));

describe('React in StrictMode', () => testAdapter(createKit(true), serverHtml));

test('the suite runs on the version of React that its project names', () => {
  const major = process.env.REACT_MAJOR ?? '19';

  expect([version.split('.')[0], domVersion.split('.')[0]]).toEqual([major, major]);
});

test("the components went through React Compiler in the compiler's project, and in no other", () => {
  const { State, Selection, Rendered, Owner, Provided, Trip, Guests, Page } = components;

  for (const component of [State, Selection, Rendered, Owner, Provided, Trip, Guests, Page]) {
    expect(/\$\[0\]/.test(String(component)), component.name).toBe(process.env.REACT_COMPILER === 'on');
  }
});
