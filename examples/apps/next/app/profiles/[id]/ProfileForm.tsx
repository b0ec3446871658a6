'use client';

import { type FormField, formPlugin, hintsPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useFormAction } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { useEffect, useState } from 'react';
import { COUNTRIES, type Profile, type ProfileInput, profileSchema } from '@/lib/profile';
import { Input, Select, TextArea } from './controls';

interface ProfileFormProps {
  profile: Profile;
  action: (previous: unknown, data: FormData) => Promise<unknown>;
}

export function ProfileForm({ profile, action }: ProfileFormProps) {
  const form = useField({ ...profile, photo: null, password: '' }, [
    zodPlugin(profileSchema),
    formPlugin(),
    hintsPlugin(),
  ]);
  const props = useFormAction(form, action);
  const { error, isSubmitting } = useFieldState(form);

  return (
    <form {...props}>
      <Input field={form.at('name')} title="Name" />
      <Input field={form.at('born')} title="Born" type="date" />
      <TextArea field={form.at('about')} title="About" />
      <Input field={form.at('address').at('city')} title="City" />
      <Select field={form.at('address').at('country')} title="Country" options={COUNTRIES} />
      <Skills field={form.at('skills')} />
      <Input field={form.at('isPublic')} title="Public" type="checkbox" />
      <Input field={form.at('photo')} title="Photo" type="file" />
      <Input field={form.at('password')} title="Password" type="password" />
      <p role="alert">{error?.message}</p>
      <button aria-disabled={isSubmitting}>Save</button>
    </form>
  );
}

function Skills({ field }: { field: FormField<ProfileInput['skills']> }) {
  const skills = useFieldState(field);
  const [isHydrated, setHydrated] = useState(false);

  useEffect(() => setHydrated(true), []);

  return (
    <fieldset>
      <legend>Skills</legend>
      {skills.items.map(row => (
        <div key={row.id}>
          <Input field={row.at('title')} title="Skill" />
          <Input field={row.at('years')} title="Years" type="number" />
          <button type="button" disabled={!isHydrated} onClick={() => skills.remove(row.key)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" disabled={!isHydrated} onClick={() => skills.push({ title: '', years: 1 })}>
        Add a skill
      </button>
    </fieldset>
  );
}
