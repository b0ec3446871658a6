import { useFieldSelector, useReply } from 'fieldtree/vue';
import { createApp, nextTick, ref } from 'vue';
import { testReplies } from '../testing/replySuite.ts';
import { createContainer, disposeOnce, failOnWarnings } from '../testing/support.ts';

failOnWarnings();

testReplies((form, first) => {
  const element = createContainer();
  const reply = ref(first);
  const app = createApp({
    setup() {
      useReply(form, reply);

      const text = useFieldSelector(form.at('name'), name => `${name.value}: ${name.error?.message ?? ''}`);

      return () => text.value;
    },
  });
  app.mount(element);

  return {
    firstText: element.textContent,
    text: () => element.textContent,
    update(next) {
      reply.value = next;
      return nextTick();
    },
    unmount: disposeOnce(() => app.unmount()),
  };
});
