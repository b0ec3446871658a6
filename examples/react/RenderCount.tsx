import { useLayoutEffect, useRef } from 'react';

/** Shows how often the component around it has rendered. */
export function RenderCount() {
  const element = useRef<HTMLSpanElement>(null);
  const counted = useRef({ count: 0, render: {} });
  const render = {};

  useLayoutEffect(() => {
    // StrictMode runs the effects of the first render twice.
    if (counted.current.render !== render) {
      counted.current = { count: counted.current.count + 1, render };
      element.current?.replaceChildren(String(counted.current.count));
    }
  });

  return <span ref={element} className="renders" />;
}
