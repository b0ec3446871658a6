// Who is measured. `file` names a module in headless/contenders/, in browser/contenders/, or in both.

export const fieldtree = { name: 'Fieldtree', file: 'fieldtree' };
export const fieldtreeUncontrolled = { name: 'Fieldtree, uncontrolled', file: 'fieldtreeUncontrolled' };
export const released = { name: 'Fieldtree, last release', file: 'released' };
export const fieldtreeSolid = { name: 'Fieldtree in Solid', file: 'fieldtreeSolid' };
export const fieldtreeVue = { name: 'Fieldtree in Vue', file: 'fieldtreeVue' };

// Baselines: the same work with no form library.
export const bareSignal = { name: 'Bare signal', file: 'bareSignal' };
export const zodAlone = { name: 'zod alone', file: 'zodAlone' };
export const useState = { name: 'Plain useState', file: 'useState' };
export const plainSolid = { name: 'Plain Solid', file: 'plainSolid' };
export const plainVue = { name: 'Plain Vue', file: 'plainVue' };

export const finalForm = { name: 'Final Form', file: 'finalForm', isPeer: true };
export const formisch = { name: 'Formisch', file: 'formisch', isPeer: true };
export const reactHookForm = { name: 'React Hook Form', file: 'reactHookForm', isPeer: true };
export const reactHookFormRegister = { name: 'React Hook Form, register', file: 'reactHookFormRegister', isPeer: true };
export const roqueform = { name: 'Roqueform', file: 'roqueform', isPeer: true };
export const tanstackForm = { name: 'TanStack Form', file: 'tanstackForm', isPeer: true };
export const veeValidate = { name: 'vee-validate', file: 'veeValidate', isPeer: true };

export const peers = [formisch, roqueform, reactHookForm, finalForm, tanstackForm];
