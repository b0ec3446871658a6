import { useFieldSelector, useInput } from 'fieldtree/react';
import { memo, StrictMode, useMemo } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { type Item, itemsOf, kit, type Renderer, type Scene } from './scene.ts';

const Choices = memo(({ item }: { item: Item }) =>
  useFieldSelector(item.field, item.choices!).map(choice => (
    <option key={choice} value={choice}>
      {choice}
    </option>
  ))
);

const Control = memo(({ item }: { item: Item }) => {
  const { input, label, message, error } = useInput(item.field, item.options);
  kit.renders.push(item.title);

  return (
    <p>
      <label {...label}>{item.title}</label>
      {item.tag === 'select' ? (
        <select {...input} {...item.attributes}>
          <Choices item={item} />
        </select>
      ) : item.tag === 'textarea' ? (
        <textarea {...input} {...item.attributes} />
      ) : (
        <input {...input} {...item.attributes} />
      )}
      <span {...message}>{error?.message}</span>
    </p>
  );
});

function Form({ scene }: { scene: Scene }) {
  const items = useFieldSelector(
    scene.form,
    useMemo(() => itemsOf(scene), [scene])
  );
  const controls = items.map(item => <Control key={item.title} item={item} />);

  return scene.isBare ? (
    controls
  ) : (
    <form noValidate action={scene.save && (async () => void (await scene.save!()))}>
      {controls}
      <button type="reset">Reset</button>
      <button>Save</button>
    </form>
  );
}

export function app(scenes: Scene[]) {
  return (
    <StrictMode>
      {scenes.map((scene, index) => (
        <Form key={index} scene={scene} />
      ))}
    </StrictMode>
  );
}

export const renderer: Renderer = {
  mount: (scenes, container) => createRoot(container).render(app(scenes)),
  hydrate: (scenes, container) => hydrateRoot(container, app(scenes)),
};
