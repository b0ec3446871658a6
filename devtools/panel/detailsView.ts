import { nameOf, type Place } from '../places.js';
import { type Content, element } from './elements.js';
import { flagTags, pendingText, problemTags } from './tags.js';
import { valueText } from './valueText.js';

const MAX_ERRORS = 20;

/** The terms and descriptions that tell all about one field. */
export function detailsOf(place: Place): HTMLElement[] {
  const { path, findings } = place;
  const problems = findings.problems.slice(0, MAX_ERRORS);

  return [
    ...entry('Field', [element('b', {}, nameOf(path)), ...flagTags(place)]),
    ...entry('Value', [element('code', {}, valueText(place, place.value, 2))]),
    ...entry('Baseline', [element('code', {}, valueText(place, place.initialValue, 2))]),
    ...problems.flatMap(problem => entry('Error', [problem.message, ...problemTags(problem)])),
    ...findings.pending.flatMap(check => entry('Pending', [pendingText(check)])),
  ];
}

function entry(term: string, description: Content[]): HTMLElement[] {
  return [element('dt', {}, term), element('dd', {}, ...description)];
}
