import { useFieldSelector, useInput } from 'fieldtree/react';
import {
  createContext,
  createElement,
  memo,
  StrictMode,
  type SyntheticEvent,
  useContext,
  useMemo,
  version,
} from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { isBoundByRef, type Item, itemsOf, kit, refProps, type Renderer, type Scene } from './scene.ts';

const IsUncontrolled = createContext(false);

const Choices = memo(({ item }: { item: Item }) =>
  useFieldSelector(item.field, item.choices!).map(choice => (
    <option key={choice} value={choice}>
      {choice}
    </option>
  ))
);

function element(item: Item, props: object) {
  return createElement(item.tag ?? 'input', props, item.choices && <Choices item={item} />);
}

const RefControl = memo(({ item }: { item: Item }) => (
  <p>
    <label htmlFor={item.title}>{item.title}</label>
    {element(item, refProps(item))}
    <span>{useFieldSelector(item.field, field => field.error?.message)}</span>
  </p>
));

const Control = memo(({ item }: { item: Item }) => {
  const options = useContext(IsUncontrolled) ? { ...item.options, uncontrolled: true } : item.options;
  const { input, label, message, error } = useInput(item.field, options);
  const ref = item.hasInlineRef ? (control: Element | null) => input.ref(control) : input.ref;

  kit.renders.push(item.title);

  return (
    <p>
      <label {...label}>{item.title}</label>
      {element(item, { ...input, ref, ...item.attributes })}
      <span {...message}>{error?.message}</span>
    </p>
  );
});

/** React 18 has no form actions. */
function submitProps({ save }: Scene) {
  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    void save?.();
  }
  return save && !version.startsWith('18.') ? { action: async () => void (await save()) } : { onSubmit };
}

function Form({ scene }: { scene: Scene }) {
  const items = useFieldSelector(
    scene.form,
    useMemo(() => itemsOf(scene), [scene])
  );
  const controls = items.map(item =>
    createElement(isBoundByRef(item) ? RefControl : Control, { key: item.title, item })
  );

  return scene.isBare ? (
    controls
  ) : (
    <form noValidate {...submitProps(scene)}>
      {controls}
      <button type="reset">Reset</button>
      <button>Save</button>
    </form>
  );
}

export function app(scenes: Scene[], isUncontrolled = false) {
  return (
    <StrictMode>
      <IsUncontrolled.Provider value={isUncontrolled}>
        {scenes.map((scene, index) => (
          <Form key={index} scene={scene} />
        ))}
      </IsUncontrolled.Provider>
    </StrictMode>
  );
}

export const renderer: Renderer = {
  mount: (scenes, container) => createRoot(container).render(app(scenes)),
  hydrate: (scenes, container) => hydrateRoot(container, app(scenes)),
};

export const uncontrolledRenderer: Renderer = {
  mount: (scenes, container) => createRoot(container).render(app(scenes, true)),
  hydrate: (scenes, container) => hydrateRoot(container, app(scenes, true)),
};
