import { createApp } from 'vue';
import { loadCart } from '../../shared/shop.js';
import OrderForm from './OrderForm.vue';

createApp(OrderForm, { cart: await loadCart() }).mount('#root');
