/** @jsxImportSource solid-js */
import { render } from 'solid-js/web';
import { loadCart } from '../../shared/shop.js';
import { OrderForm } from './OrderForm.js';

const cart = await loadCart();

render(() => <OrderForm cart={cart} />, document.getElementById('root')!);
