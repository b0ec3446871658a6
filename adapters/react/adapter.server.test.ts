import { type ComponentType, createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { testOnServer } from '../testing/serverSuite.ts';
import { failOnWarnings } from '../testing/support.ts';
import * as components from './testing/components.tsx';

failOnWarnings();

testOnServer(
  (name, props) => renderToString(createElement(components[name] as ComponentType<any>, props)),
  `${import.meta.dirname}/testing/page.html.snap`
);
