import { testAdapter } from '../testing/suite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { kit } from './testing/kit.ts';

failOnWarnings();

testAdapter(kit, `${import.meta.dirname}/testing/page.html.snap`);
