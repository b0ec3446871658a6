import { pathToFileURL } from 'node:url';
import { buildReleased, releasedFolder } from '../../harness/released.js';
import { formsOf } from './fieldtreeForms.js';

buildReleased();

const entries = await Promise.all(
  ['core', 'plugins', 'plugins/zod'].map(
    entry => import(pathToFileURL(`${releasedFolder}/dist/${entry}/index.js`).href)
  )
);

export const { watchedForm, checkedForm } = formsOf(Object.assign({}, ...entries));
