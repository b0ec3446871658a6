// The labels and fingerprints that a draft stores in place of the baseline.

import type { Form } from '../../core/tree/index.js';
import { isContainer } from '../../core/values/index.js';
import { fingerprint } from '../rows/fingerprint.js';
import { indexByValue, primitiveIdOf, type RowLabel } from '../rows/labels.js';
import { rowKeyOf } from '../rows/rowKey.js';
import { namesSecret } from '../secrets/secretKeys.js';
import type { ListLabels } from './edit.js';
import { findOmitted, matcherOf, without } from './omitted.js';
import type { Path } from './paths.js';
import type { IsExcluded } from './redact.js';

type Rows = readonly unknown[];

type Rules = Omit<ListLabels, 'rows'>;

/** Describes parts of a baseline, with nothing in it that comes from an excluded path. */
export interface Describer {
  fingerprintOf(base: unknown, path: Path): string;
  labelsOf(base: Rows, value: Rows, path: Path): ListLabels;
  contentsOf(base: Rows, labels: ListLabels): string[];
}

/** @param hasHiddenSecrets Whether data may hold a secret under another path than its field's. Only identities are safe then. */
export function createDescriber(form: Form, isExcluded: IsExcluded, hasHiddenSecrets = false): Describer {
  return {
    fingerprintOf(base, path) {
      const isUnsafe = endsInSecret(path) || (hasHiddenSecrets && isContainer(base));
      return isUnsafe
        ? ''
        : fingerprint(without(base, inner => endsInSecret(inner) || isExcluded([...path, ...inner])));
    },
    labelsOf(base, value, path) {
      const rules = {
        isKeyed: !!rowKeyOf(form, path, base, value),
        omitted: findOmitted([base, value], path, isExcluded),
      };
      const rows = labelsBy(rules, base, form, path);

      return { ...rules, rows: hasHiddenSecrets ? rows.map(({ identity }) => ({ identity })) : rows };
    },
    contentsOf: (base, labels) => (hasHiddenSecrets ? [] : contentsBy(labels, base)),
  };
}

/** Labels rows in the way that a stored list was labelled, so that the two can be matched. */
export function labelsBy(rules: Rules, rows: Rows, form: Form, path: Path): RowLabel[] {
  const identify = (rules.isKeyed && rowKeyOf(form, path, rows)) || primitiveIdOf;
  const visible = rules.omitted.length ? (without(rows, matcherOf(rules.omitted)) as Rows) : rows;

  const identities = Array.from(visible, row => {
    try {
      const identity = identify(row);
      return identity === undefined ? undefined : fingerprint(identity);
    } catch {
      // The `rowKey` reads what was left out.
      return undefined;
    }
  });
  const indexes = indexByValue(identities);
  let contents: string[] | undefined;

  return identities.map((identity, index) =>
    indexes.get(identity) === index || !isContainer(visible[index])
      ? { identity }
      : { identity, content: (contents ??= contentsBy(rules, rows))[index] }
  );
}

export function contentsBy({ omitted }: Rules, rows: Rows): string[] {
  const isOmitted = matcherOf(omitted);
  return Array.from(without(rows, path => endsInSecret(path) || isOmitted(path)) as Rows, row => fingerprint(row));
}

export function isBlank({ identity, content }: RowLabel): boolean {
  return identity === undefined && content === undefined;
}

// The baseline may hold a password whose input has never been shown.
function endsInSecret(path: Path): boolean {
  return namesSecret(path.at(-1));
}
