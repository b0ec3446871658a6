/** A method of an element that may be a `<form>`, whose controls hide those of its members that they are named like. */
export function builtIn<E extends Element, Name extends keyof E>(element: E, name: Name): E[Name] {
  return Object.getPrototypeOf(element)[name];
}
