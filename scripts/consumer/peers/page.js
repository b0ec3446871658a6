export const createPage = () => document.body.appendChild(document.createElement('div'));

/** Uses the prototype's setter, as React ignores a value that was assigned to the element. */
export function type(input, text) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}
