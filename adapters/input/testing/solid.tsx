/** @jsxImportSource solid-js */
import { useFieldSelector, useInput } from 'fieldtree/solid';
import { For, Match, Show, Switch, untrack } from 'solid-js';
import { Dynamic, hydrate, render } from 'solid-js/web';
import { type Item, itemsOf, kit, refProps, type Renderer, type Scene } from './scene.ts';

function Choices(props: { item: Item }) {
  const item = untrack(() => props.item);
  const choices = useFieldSelector(item.field, item.choices!);
  const chosen = [item.field.value].flat().map(String);

  return (
    <For each={choices()}>
      {choice => (
        <option value={choice} selected={chosen.includes(choice)}>
          {choice}
        </option>
      )}
    </For>
  );
}

function Control(props: { item: Item }) {
  const { input, label, message, error } = useInput(
    () => props.item.field,
    () => props.item.options ?? {}
  );
  const { title, tag, attributes } = untrack(() => props.item);
  kit.renders.push(title);

  return (
    <p>
      <label {...label}>{title}</label>
      <Switch fallback={<input {...input} {...attributes} />}>
        <Match when={tag === 'select'}>
          <select {...input} {...attributes}>
            <Choices item={props.item} />
          </select>
        </Match>
        <Match when={tag === 'textarea'}>
          <textarea {...input} {...attributes} />
        </Match>
        <Match when={tag}>
          <Dynamic component={tag as 'input'} {...input} {...attributes} />
        </Match>
      </Switch>
      <span {...message}>{error()?.message}</span>
    </p>
  );
}

function RefControl({ item }: { item: Item }) {
  const message = useFieldSelector(item.field, field => field.error?.message);

  return (
    <p>
      <label for={item.title}>{item.title}</label>
      <Dynamic component={(item.tag ?? 'input') as 'input'} {...refProps(item)}>
        {item.choices && <Choices item={item} />}
      </Dynamic>
      <span>{message()}</span>
    </p>
  );
}

function Form({ scene }: { scene: Scene }) {
  const getItems = itemsOf(scene);
  const byTitle = useFieldSelector(scene.form, () => new Map(getItems().map(item => [item.title, item])));

  const controls = () => (
    <For each={[...byTitle().keys()]}>
      {title => (
        <Show when={byTitle().get(title)}>
          {item => ('refFor' in scene.form ? <RefControl item={untrack(item)} /> : <Control item={item()} />)}
        </Show>
      )}
    </For>
  );
  return scene.isBare ? (
    controls()
  ) : (
    <form novalidate onSubmit={event => (event.preventDefault(), scene.save?.())}>
      {controls()}
      <button type="reset">Reset</button>
      <button>Save</button>
    </form>
  );
}

export function app(scenes: Scene[]) {
  return () => <For each={scenes}>{scene => <Form scene={scene} />}</For>;
}

export const renderer: Renderer = {
  mount: (scenes, container) => render(app(scenes), container),
  hydrate(scenes, container) {
    // What Solid's hydration script leaves in a page.
    Object.assign(window, { _$HY: { events: [], completed: new WeakSet(), r: {} } });
    hydrate(app(scenes), container);
  },
};
