import { useFieldSelector, useInput } from 'fieldtree/vue';
import { createApp, createSSRApp, defineComponent, h, onBeforeUpdate, type PropType } from 'vue';
import { type Item, itemsOf, kit, type Renderer, type Scene } from './scene.ts';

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
      <select v-if="item.tag === 'select'" v-bind="{ ...bound.input, ...item.attributes }">
        <Choices :item="item" />
      </select>
      <textarea v-else-if="item.tag === 'textarea'" v-bind="{ ...bound.input, ...item.attributes }" />
      <input v-else v-bind="{ ...bound.input, ...item.attributes }" />
      <span v-bind="bound.message">{{ bound.error?.message }}</span>
    </p>`,
});

const Form = defineComponent({
  props: { scene: { type: Object as PropType<Scene>, required: true } },
  components: { Control },
  setup: ({ scene }) => ({ items: useFieldSelector(scene.form, itemsOf(scene)) }),
  template: `
    <div v-if="scene.isBare">
      <Control v-for="item in items" :key="item.title" :item="item" />
    </div>
    <form v-else novalidate @submit.prevent="scene.save?.()">
      <Control v-for="item in items" :key="item.title" :item="item" />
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
