// The form posts to its own page. A script gets the reply as JSON, and a browser gets the page, rendered with it.

import { readForm, type Reply } from 'fieldtree/server';
import { profileSchema } from '#shared/profile';

export default defineEventHandler(async event => {
  const id = /^\/profiles\/(\w+)$/.exec(getRequestURL(event).pathname)?.[1];

  if (!id || event.method !== 'POST') {
    return;
  }
  const reply = await saveProfile(id, await readFormData(event));

  if (getHeader(event, 'accept') === 'application/json') {
    return reply;
  }
  if (!reply) {
    return sendRedirect(event, `/profiles/${id}/saved`, 303);
  }
  event.context.reply = reply;
});

async function saveProfile(id: string, data: FormData): Promise<Reply | null> {
  const form = await readForm(data, profileSchema);

  if (!form.ok) {
    return form.reply();
  }
  // A real app checks the password here.
  const { password, photo, ...profile } = form.output;

  if (isNameTaken(profile.name)) {
    return form.reply([{ path: ['name'], message: `${profile.name} is taken` }]);
  }
  storeProfile(id, profile, photo);
  return null;
}
