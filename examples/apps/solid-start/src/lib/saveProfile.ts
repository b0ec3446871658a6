import { readForm, type Reply } from 'fieldtree/server';
import { isNameTaken, storeProfile } from './database';
import { profileSchema } from './profile';

export async function saveProfile(id: string, data: FormData): Promise<Reply | undefined> {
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
}
