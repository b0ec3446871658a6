import { createField, errorsPlugin, validationPlugin } from 'fieldtree';
import * as plugins from 'fieldtree/plugins';
import { useField, useFieldModel } from 'fieldtree/vue';
import * as v from 'valibot';
import type { Ref } from 'vue';

const schema = v.object({ name: v.string(), tags: v.array(v.string()) });

export const useProfile = () =>
  useField({ name: '', tags: [] }, [plugins.schemaPlugin(schema), plugins.formPlugin(), plugins.rulesPlugin()]);

export const useName = (): Ref<string> => useFieldModel(useProfile().at('name'));

// Their types are inferred and exported, so every type in them must have a public name.
export const useTags = () => useProfile().at('tags');
export const everything = () =>
  createField({ tags: [''] }, [
    validationPlugin(errorsPlugin<string>(), { validate() {} }),
    plugins.annotationsPlugin({ isDisabled: false }),
    plugins.constraintValidationPlugin(),
    plugins.formPlugin(),
    plugins.historyPlugin(),
    plugins.scrollToErrorPlugin(),
    plugins.uncontrolledPlugin(),
  ]).at('tags');
