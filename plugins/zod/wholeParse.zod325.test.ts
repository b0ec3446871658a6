import { vi } from 'vitest';
import { z } from 'zod3/v4';
import { zod4 } from '../schema/testing/libraries.js';
import { testAgainstWholeParse } from '../schema/testing/properties.js';

// What the plugin imports where zod 3.25 is the only zod installed.
vi.mock('zod/v4/core', () => import('zod3/v4/core'));

testAgainstWholeParse('zod/v4 of zod 3.25', zod4(z));
