const SECRET = /^(\w*passwords?|pwd|pin|otp|secrets?|tokens?|cvv|cvc|cardnumbers?)$/;

/** A secret spelled in alternating case falls into this many words at most. */
const MAX_WORDS = 10;

/** Whether a key has a word such as `password`, `pin` or `cardNumber` in it, in any letter case. `shipping` has none. */
export function namesSecret(key: unknown): boolean {
  const words = typeof key === 'string' ? (key.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})/gu) ?? []) : [];

  return words.some((_, start) => {
    let joined = '';

    return words.slice(start, start + MAX_WORDS).some(word => SECRET.test((joined += word.toLowerCase())));
  });
}
