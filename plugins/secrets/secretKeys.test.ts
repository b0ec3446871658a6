import { expect, test } from 'vitest';
import { namesSecret } from './secretKeys.js';

test.each([
  ...['password', 'PASSWORD', 'PaSsWoRd', 'newPassword', 'newpassword', 'password_confirmation', 'password2'],
  ...['passwords', 'pwd', 'userPINCode', 'otp-code', 'clientSecret', 'API_TOKEN', 'cvv2', 'CVC'],
  ...['cardNumber', 'card_number', 'CARDNUMBER', 'credit card number', 'user.pin'],
])('%s names a secret', key => {
  expect(namesSecret(key)).toBe(true);
});

test.each(['shipping', 'opinion', 'pinned', 'secretary', 'tokenizer', 'passwordless', 'card', 'number', '', 0])(
  '%s names no secret',
  key => {
    expect(namesSecret(key)).toBe(false);
  }
);
