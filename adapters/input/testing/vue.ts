import { useFieldSelector, useInput } from 'fieldtree/vue';
import { createApp, createSSRApp, defineComponent, h, onBeforeUpdate, type PropType } from 'vue';
import { isBoundByRef, type Item, itemsOf, kit, refProps, type Renderer, type Scene } from './scene.ts';

const props = { item: { type: Object as PropType<Item>, required: true } } as const;

const Choices = defineComponent({
  props,
  setup: ({ item }) => ({
    choices: useFieldSelector(item.field, item.choices!),
    chosen: [item.field.value].flat().map(String),
  }),
  template: `
    <option v-for="choice in choices" :key="choice" :value="choice" :selected="chosen.includes(choice)">
      {{ choice }}
    </option>`,
});

const Control = defineComponent({
  props,
  components: { Choices },
  setup(props) {
    kit.renders.push(props.item.title);
    onBeforeUpdate(() => kit.renders.push(props.item.title));

    return {
      bound: useInput(
        () => props.item.field,
        () => props.item.options ?? {}
      ),
    };
  },
  template: `
    <p>
      <label v-bind="bound.label">{{ item.title }}</label>
      <select v-if="item.tag === 'select'" v-bind="{ ...bound.input, ...item.attributes }" :type="undefined">
        <Choices :item="item" />
      </select>
      <component :is="item.tag" v-else-if="item.tag" v-bind="{ ...bound.input, ...item.attributes }" />
      <input v-else v-bind="{ ...bound.input, ...item.attributes }" />
      <span v-bind="bound.message">{{ bound.error?.message }}</span>
    </p>`,
});

const RefControl = defineComponent({
  props,
  setup({ item }) {
    const message = useFieldSelector(item.field, field => field.error?.message);

    return () =>
      h('p', [
        h('label', { for: item.title }, item.title),
        h(item.tag ?? 'input', refProps(item), item.choices && [h(Choices, { item })]),
        h('span', message.value),
      ]);
  },
});

const Form = defineComponent({
  props: { scene: { type: Object as PropType<Scene>, required: true } },
  setup: ({ scene }) => ({
    items: useFieldSelector(scene.form, itemsOf(scene)),
    componentOf: (item: Item) => (isBoundByRef(item) ? RefControl : Control),
  }),
  template: `
    <div v-if="scene.isBare">
      <component :is="componentOf(item)" v-for="item in items" :key="item.title" :item="item" />
    </div>
    <form v-else novalidate @submit.prevent="scene.save?.()">
      <component :is="componentOf(item)" v-for="item in items" :key="item.title" :item="item" />
      <button type="reset">Reset</button>
      <button>Save</button>
    </form>`,
});

export function app(scenes: Scene[]) {
  return () => scenes.map(scene => h(Form, { scene }));
}

export const renderer: Renderer = {
  mount: (scenes, container) => createApp(app(scenes)).mount(container),
  hydrate: (scenes, container) => createSSRApp(app(scenes)).mount(container),
};
