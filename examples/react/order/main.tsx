import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { loadCart } from '../../shared/shop.js';
import { OrderForm } from './OrderForm.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <OrderForm cart={await loadCart()} />
  </StrictMode>
);
