// What is timed in Chromium, written once for all contenders. A contender's module exports:
//
//   mountForm(container, { names, values, schema })   returns the function that unmounts
//   mountList(container, { rows, columns, expose })   calls expose({ move, remove, append, read })
//
// A work returns `{ step, verify }`, and may add `prepare`, which runs untimed. Each gets the number of the step.

import { INITIAL_TEXT, messageFor, namesOf, valuesOf } from '../data.js';
import { formSchema } from '../schemas.js';
import { settle } from './settle.js';

// React hides this setter behind its own, and ignores an event whose value came through that one.
const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

function expectEqual(actual, expected, what) {
  if (actual !== expected) {
    throw new Error(
      `Expected ${what} to be ${String(expected).slice(0, 400)}, but got ${String(actual).slice(0, 400)}`
    );
  }
}

function type(input, text) {
  setText.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
}

/** Holds every contender to the same elements and attributes. */
function expectField(paragraph, name, text) {
  const [label, input, message] = paragraph.children;
  const error = messageFor(text);

  expectEqual(paragraph.querySelectorAll('*').length, 3, 'the number of elements');
  expectEqual(label.textContent, name, 'the label');
  expectEqual(label.htmlFor, input.id || 'an id', "the label's target");
  expectEqual(input.form?.localName, 'form', 'the owner of the input');
  expectEqual(input.name, name, 'the name');

  // Chromium indexes a form's controls by both, and has half the work where they are the same.
  expectEqual(input.id === name, false, 'whether the id is the name');
  expectEqual(input.value, text, 'the text');
  expectEqual(input.ariaInvalid, String(!!error), 'aria-invalid');
  expectEqual(input.getAttribute('aria-describedby'), error ? message.id : null, 'aria-describedby');
  expectEqual(message.ariaLive, 'polite', 'aria-live');
  expectEqual(message.textContent, error, 'the error');
}

function formProps(contender, width) {
  const names = namesOf(width);
  return { names, values: valuesOf(names), schema: (contender.formSchema ?? formSchema)(names) };
}

export async function keystroke(contender, container, { width, keepsError }) {
  const props = formProps(contender, width);

  contender.mountForm(container, props);
  await settle();

  const inputs = container.querySelectorAll('input');
  const button = container.querySelector('button');
  const index = width / 2;
  const textAt = step => (keepsError ? ['Adam', 'Adams'] : ['Ad', 'Adam'])[step % 2];

  // An earlier edit keeps the form dirty, as it is for all but the first of a person's keystrokes.
  expectEqual(button.disabled, true, 'the button of a clean form');
  type(inputs[0], 'Grace');

  return {
    step: step => type(inputs[index], textAt(step)),
    verify(step) {
      expectField(inputs[index].parentElement, props.names[index], textAt(step));
      expectEqual(button.disabled, false, 'the button of a dirty form');
    },
  };
}

export function mount(contender, container, { width }) {
  const props = formProps(contender, width);
  let unmount;

  return {
    prepare: () => unmount?.(),
    step: () => (unmount = contender.mountForm(container, props)),
    verify() {
      const paragraphs = container.querySelectorAll('p');

      expectEqual(paragraphs.length, width, 'the number of inputs');
      paragraphs.forEach((paragraph, index) => expectField(paragraph, props.names[index], INITIAL_TEXT));
    },
  };
}

/** Takes the first row away, so that every other row gets a new index. */
export async function rows(contender, container, { length, operation }) {
  const columns = namesOf(10);
  const rowAt = index => Object.fromEntries(columns.map(column => [column, `${column} of row ${index}`]));
  const model = Array.from({ length }, (_, index) => rowAt(index));
  let list;
  let removed;

  contender.mountList(container, { rows: structuredClone(model), columns, expose: methods => (list = methods) });
  await settle();

  return {
    prepare() {
      if (removed) {
        list.append({ ...removed });
        model.push(removed);
      }
    },
    step() {
      if (operation === 'move') {
        list.move(0, length - 1);
        model.push(model.shift());
      } else {
        list.remove(0);
        removed = model.shift();
      }
    },
    verify() {
      const textOf = rows => rows.flatMap(row => columns.map(column => row[column])).join();
      const shown = Array.from(container.querySelectorAll('input'), input => input.value).join();

      expectEqual(shown, textOf(model), 'the rows on the page');
      expectEqual(textOf(list.read()), shown, 'the rows in the form');
    },
  };
}
