'use server';

import { readForm } from 'fieldtree/server';
import { redirect } from 'next/navigation';
import { isNameTaken, storeProfile } from '@/lib/database';
import { profileSchema } from '@/lib/profile';

export async function saveProfile(id: string, _previous: unknown, data: FormData) {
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
  redirect(`/profiles/${id}/saved`);
}
