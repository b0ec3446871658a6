import { z } from 'zod3/v4';
import { zod4 } from '../schema/testing/libraries.js';
import { testAgainstWholeParse } from '../schema/testing/properties.js';

testAgainstWholeParse('zod/v4 of zod 3.25', zod4(z));
