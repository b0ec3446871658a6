import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { SignUp } from './SignUp.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <SignUp />
  </StrictMode>
);
