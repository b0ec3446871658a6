import { useFieldSelector, useReply } from 'fieldtree/solid';
import { createRoot, createSignal, untrack } from 'solid-js';
import { testReplies } from '../testing/replySuite.ts';
import { disposeOnce, failOnWarnings } from '../testing/support.ts';

failOnWarnings();

testReplies((form, first) => {
  const [reply, setReply] = createSignal(first);

  return createRoot(dispose => {
    useReply(form, reply);

    const text = useFieldSelector(form.at('name'), name => `${name.value}: ${name.error?.message ?? ''}`);

    return {
      firstText: untrack(text),
      text,
      async update(next) {
        setReply(next);
        await new Promise(resolve => setTimeout(resolve));
      },
      unmount: disposeOnce(dispose),
    };
  });
});
