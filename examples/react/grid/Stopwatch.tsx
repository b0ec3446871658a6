import { useEffect, useState } from 'react';

/** Times each keystroke: until the write, validation and render are done, and until the browser has drawn the frame. */
export function Stopwatch() {
  const [times, setTimes] = useState<{ script: number; frame: number }>();

  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    let startedAt = 0;

    function finish() {
      const start = startedAt;
      const script = performance.now() - start;

      requestAnimationFrame(() => setTimeout(() => setTimes({ script, frame: performance.now() - start })));
    }

    // An event passes the window before React hears of it, and again after React has rendered.
    addEventListener('input', () => (startedAt = performance.now()), { capture: true, signal });
    addEventListener('input', finish, { signal });

    return () => listeners.abort();
  }, []);

  return (
    <>
      <div>
        <dt>Keystroke</dt>
        <dd>{times ? `${times.script.toFixed(1)} ms` : '–'}</dd>
      </div>
      <div>
        <dt>Until drawn</dt>
        <dd>{times ? `${times.frame.toFixed(0)} ms` : '–'}</dd>
      </div>
    </>
  );
}
