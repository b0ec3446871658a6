// A field that was typed through `require` is a field to an ES module too.

import type { FormField } from 'fieldtree/plugins';
import { age } from './entries.js';

export const sameAge: FormField<number> = age;
