import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { testOnServer } from '../testing/serverSuite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { Page } from './testing/components.tsx';

failOnWarnings();

testOnServer(props => renderToString(createElement(Page, props)), `${import.meta.dirname}/testing/page.html.snap`);
