import { doubter } from '../schema/testing/libraries.js';
import { testAgainstWholeParse } from '../schema/testing/properties.js';

testAgainstWholeParse('doubter', doubter);
