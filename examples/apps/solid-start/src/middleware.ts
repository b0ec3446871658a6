// With no JavaScript the form posts to its own page, which is then rendered with the reply. An action would do that
// through a cookie, which holds all that was posted, the password too, and is dropped past 4 kB.

import { redirect } from '@solidjs/router';
import { createMiddleware } from '@solidjs/start/middleware';
import { saveProfile } from '~/lib/saveProfile';

export default createMiddleware({
  async onRequest({ request, locals }) {
    const id = /^\/profiles\/(\w+)$/.exec(new URL(request.url).pathname)?.[1];

    if (!id || request.method !== 'POST') {
      return;
    }
    locals.reply = await saveProfile(id, await request.formData());

    if (!locals.reply) {
      return redirect(`/profiles/${id}/saved`, 303);
    }
  },
});
