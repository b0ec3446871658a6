import { action, query, redirect } from '@solidjs/router';
import type { Reply } from 'fieldtree/server';
import { getRequestEvent } from 'solid-js/web';
import { loadProfile, printRow } from './database';
import { saveProfile } from './saveProfile';

export const getProfile = query(async (id: string) => {
  'use server';
  const reply: Reply | undefined = getRequestEvent()?.locals.reply;

  return { profile: loadProfile(id), printed: printRow(id), reply };
}, 'profile');

export const saveAction = action(async (id: string, data: FormData) => {
  'use server';
  return (await saveProfile(id, data)) ?? redirect(`/profiles/${id}/saved`);
}, 'saveProfile');
