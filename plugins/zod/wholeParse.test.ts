import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { zod3, zod4 } from '../schema/testing/libraries.js';
import { testAgainstWholeParse } from '../schema/testing/properties.js';

testAgainstWholeParse('zod 4', zod4(z));
testAgainstWholeParse('zod/mini', zod4(mini));
testAgainstWholeParse('zod 3', zod3(z3));
