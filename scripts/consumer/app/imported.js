export { resetPlugin } from 'fieldtree/plugins';
