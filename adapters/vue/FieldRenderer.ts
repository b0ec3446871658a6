import { defineComponent, type PublicProps, shallowRef, triggerRef, type VNodeChild, watchSyncEffect } from 'vue';
import type { Field } from '../../core/types/index.js';
import { listen, type RendererProps } from '../shared/renderer.js';
import { fieldOf } from '../shared/view.js';
import { isServerRender } from './observer.js';
import { useView } from './useFieldState.js';

/** The props of `FieldRenderer`. In a template, `onChange` is `@change`. */
export type FieldRendererProps<F extends Field = Field> = RendererProps<F>;

// The shape from which templates and JSX infer the type of a generic component's slot.
type FieldRendererComponent = new <F extends Field>(
  props: FieldRendererProps<F> & PublicProps
) => {
  $props: FieldRendererProps<F> & PublicProps;
  $slots: { default(view: F): VNodeChild };
};

/** Renders its default slot with a view of the field, and keeps it up to date without rendering the parent. */
export const FieldRenderer = /* @__PURE__ */ defineComponent({
  name: 'FieldRenderer',
  props: { field: { type: Object, required: true }, eagerlyUpdated: Boolean, onChange: Function },

  setup(props, { slots }) {
    const view = useView(() => props.field as Field, 'FieldRenderer');
    const lastEvent = shallowRef();

    if (!isServerRender()) {
      watchSyncEffect(onCleanup => {
        const { eagerlyUpdated, onChange } = props as FieldRendererProps;

        onCleanup(listen(fieldOf(view, 'FieldRenderer'), eagerlyUpdated && (() => triggerRef(lastEvent)), onChange));
      });
    }
    return () => {
      void lastEvent.value;
      return slots.default?.(view);
    };
  },
}) as unknown as FieldRendererComponent;
