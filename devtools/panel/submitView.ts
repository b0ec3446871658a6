// Answers "why does it not submit?".

import type { Form } from '../../core/tree/index.js';
import { bindingsOf } from '../../plugins/elements/elements.js';
import type { FieldProblem, Findings } from '../findings.js';
import { fieldAt, nameOf, type Place } from '../places.js';
import { type Content, element, indexOfTarget, tag, updateChildren } from './elements.js';
import { pendingText, problemTags } from './tags.js';

const MAX_REASONS = 20;

type Path = readonly unknown[];

export class SubmitView {
  readonly verdict: HTMLElement = element('span', { class: 'verdict' });
  readonly reasons: HTMLElement = element('ul', { class: 'reasons', 'aria-label': 'Problems' });

  private paths: Path[] = [];

  constructor(reveal: (path: Path) => void) {
    this.reasons.addEventListener('click', event => {
      const path = this.paths[indexOfTarget(this.reasons, event)];

      if (path) {
        reveal(path);
      }
    });
  }

  draw(top: Place): void {
    const all = flatten(top.findings, top.path);
    const problems = all.flatMap(({ path, findings }) => findings.problems.map(problem => ({ path, problem })));
    const pending = all.flatMap(({ path, findings }) => findings.pending.map(check => ({ path, check })));

    problems.sort((a, b) => Number(b.problem.blocksSubmit) - Number(a.problem.blocksSubmit));

    const listed = [...problems, ...pending].slice(0, MAX_REASONS);
    const restCount = problems.length + pending.length - listed.length;

    const items = listed.map(reason =>
      element(
        'li',
        {},
        element('button', { type: 'button' }, nameOf(reason.path)),
        ...('check' in reason ? [pendingText(reason.check)] : problemContent(top.form, reason.path, reason.problem))
      )
    );
    if (restCount) {
      items.push(element('li', {}, element('i', {}, `and ${restCount} more`)));
    }
    this.paths = listed.map(({ path }) => path);
    this.verdict.textContent = verdictOf(top);
    this.verdict.classList.toggle('bad', top.findings.blockingCount > 0);
    updateChildren(this.reasons, items);
  }
}

function flatten(findings: Findings, path: Path): { path: Path; findings: Findings }[] {
  return [{ path, findings }, ...[...findings.children].flatMap(([key, child]) => flatten(child, [...path, key]))];
}

function problemContent(form: Form, path: Path, problem: FieldProblem): Content[] {
  const node = fieldAt(form, path);

  // Solid does not release an element that leaves the page.
  const hasElement = node && bindingsOf(node).some(({ area }) => !area || area.isConnected);

  return [problem.message, ...problemTags(problem), !hasElement && tag('no element', 'note')];
}

function verdictOf({ form, findings: { blockingCount, pendingCount } }: Place): string {
  const { isSubmitting, isSubmitted }: { isSubmitting?: boolean; isSubmitted?: boolean } = form.root.field as object;

  if (blockingCount) {
    return blockingCount === 1 ? '1 error blocks a submit' : `${blockingCount} errors block a submit`;
  }
  if (pendingCount) {
    return 'A submit has to wait for async checks';
  }
  if (isSubmitting) {
    return 'Submitting: the handler has not finished';
  }
  return isSubmitted ? 'Submitted' : 'Nothing blocks a submit';
}
