import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FirstForm } from './FirstForm.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <FirstForm />
  </StrictMode>
);
