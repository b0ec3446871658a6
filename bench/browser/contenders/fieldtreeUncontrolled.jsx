import { formMounter } from './fieldtree.jsx';

export const mountForm = formMounter({ uncontrolled: true });
