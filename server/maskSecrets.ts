// Valibot and ArkType quote the value in their messages, which would send a password back after all.

const QUOTED_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|\d{3,}/g;

/**
 * Replaces each secret that a message quotes. Looking the quotes up, and not the secrets, keeps the time linear.
 *
 * @param own The secret that the message is about. It may hold a quote that Valibot does not escape.
 */
export function maskSecrets(message: string, secrets: ReadonlySet<string | undefined>, own?: string): string {
  const masked = own ? message.replaceAll(`"${own}"`, '"…"') : message;

  return masked.replace(QUOTED_OR_NUMBER, found => {
    const isQuoted = found.startsWith('"');

    return secrets.has(isQuoted ? unquote(found) : found) ? (isQuoted ? '"…"' : '…') : found;
  });
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted.slice(1, -1);
  }
}
