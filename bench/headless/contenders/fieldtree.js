import * as core from 'fieldtree';
import * as plugins from 'fieldtree/plugins';
import * as zod from 'fieldtree/zod';
import { formsOf } from './fieldtreeForms.js';

export const { watchedForm, checkedForm } = formsOf({ ...core, ...plugins, ...zod });
