import type { ErrorsPlugin, PluginInjector } from 'fieldtree';
import type { RefPlugin } from 'fieldtree/plugins';

/** Gives a field's element a class when an error is added. Put it after `errorsPlugin` and `refPlugin`. */
export function shakePlugin(): PluginInjector<ErrorsPlugin & RefPlugin> {
  return field => {
    const { ref, addError } = field;
    let current: Element | null = null;

    field.ref = element => {
      current?.classList.remove('shake');
      current = element;
      ref(element);
    };

    field.addError = error => {
      addError(error);
      current?.classList.add('shake');
    };
  };
}
