import { effect, signal } from '@preact/signals-core';

export function watchedForm(values, onValue) {
  const signals = Object.values(values).map(value => signal(value));

  signals.forEach(source => effect(() => void onValue(source.value)));

  return {
    write: (index, value) => (signals[index].value = value),
    read: () => Object.fromEntries(Object.keys(values).map((name, index) => [name, signals[index].value])),
  };
}
