import { expectArgument, expectFunction } from '../../core/calls/index.js';
import { defineMembers, install } from '../../core/plugin/index.js';
import { clearSubtree, type Form } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { elementInjectorOf } from '../elements/elements.js';
import { issueOptions, issuesFeature } from '../issues/issues.js';
import { listFeature } from '../list/listPlugin.js';
import { refFeature } from '../ref/refPlugin.js';
import { beforeReset, installReset } from '../reset/resetPlugin.js';
import { isValidFeature } from '../revalidation/isValid.js';
import { revalidate, revalidationFeature } from '../revalidation/revalidation.js';
import { triggers } from '../revalidation/triggers.js';
import { rowKeyFeatureOf } from '../rows/identityMoves.js';
import { blurFeature } from './blur.js';
import { serverErrorsFeature } from './serverErrors.js';
import { submitFeature } from './submit.js';
import { touchedFeature } from './touched.js';
import type { FormPlugin, FormPluginOptions } from './types.js';

/** Makes a whole form: errors, validation and its triggers, touched, reset, refs, lists, submit and server errors. */
export function formPlugin(options?: FormPluginOptions): PluginInjector<FormPlugin> {
  const { validateOn, revalidateOn, isEqual, rowKey } = options ?? {};
  const rowKeyFeature = rowKeyFeatureOf(rowKey, 'formPlugin');

  for (const trigger of [validateOn, revalidateOn]) {
    const isKnown = [undefined, 'blur', 'change', 'submit'].includes(trigger);
    expectArgument(isKnown, 'formPlugin', 'the trigger "blur", "change" or "submit"', trigger);
  }
  if (isEqual !== undefined) {
    expectFunction(isEqual, 'formPlugin');
  }
  return elementInjectorOf(form => {
    install(form, formFeature, rowKeyFeature);
    installReset(form, isEqual);
    Object.assign(triggers(form), validateOn && { validateOn }, revalidateOn && { revalidateOn });
  });
}

function formFeature(form: Form): void {
  install(form, issuesFeature, revalidationFeature, isValidFeature, listFeature, refFeature);
  install(form, touchedFeature, blurFeature, serverErrorsFeature, submitFeature);

  defineMembers(form.members, {}, { revalidate });
  triggers(form).validateOn = 'blur';
  issueOptions(form).defaultMessage = 'Invalid value';
  beforeReset.listen(form, clearSubtree);
}
