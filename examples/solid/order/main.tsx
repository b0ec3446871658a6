/** @jsxImportSource solid-js */
import { render } from 'solid-js/web';
import { OrderForm } from './OrderForm.js';

render(() => <OrderForm />, document.getElementById('root')!);
