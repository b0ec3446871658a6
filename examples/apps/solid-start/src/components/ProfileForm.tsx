import { useAction } from '@solidjs/router';
import { type FormField, formPlugin, hintsPlugin, type Reply, toFormData } from 'fieldtree/plugins';
import { solidPlugin, useField, useReply } from 'fieldtree/solid';
import { zodPlugin } from 'fieldtree/zod';
import { createSignal, For, onMount } from 'solid-js';
import { saveAction } from '~/lib/api';
import { COUNTRIES, type Profile, type ProfileInput, profileSchema } from '~/lib/profile';
import { Input, Select, TextArea } from './controls';

export function ProfileForm(props: { id: string; profile: Profile; reply: Reply | undefined }) {
  const form = useField({ ...props.profile, photo: null, password: '' }, [
    zodPlugin(profileSchema),
    formPlugin(),
    hintsPlugin(),
    solidPlugin(),
  ]);
  const save = useAction(saveAction);

  useReply(form, props.reply);

  const submit = form.handleSubmit(async () => {
    const reply = await save(props.id, toFormData(form));

    form.setServerErrors(reply?.errors ?? []);
  });

  return (
    <form method="post" enctype="multipart/form-data" noValidate onSubmit={submit}>
      <Input field={form.at('name')} title="Name" />
      <Input field={form.at('born')} title="Born" type="date" />
      <TextArea field={form.at('about')} title="About" />
      <Input field={form.at('address').at('city')} title="City" />
      <Select field={form.at('address').at('country')} title="Country" options={COUNTRIES} />
      <Skills field={form.at('skills')} />
      <Input field={form.at('isPublic')} title="Public" type="checkbox" />
      <Input field={form.at('photo')} title="Photo" type="file" />
      <Input field={form.at('password')} title="Password" type="password" />
      <p role="alert">{form.error?.message}</p>
      <button aria-disabled={form.isSubmitting}>Save</button>
    </form>
  );
}

function Skills(props: { field: FormField<ProfileInput['skills']> }) {
  const [isHydrated, setHydrated] = createSignal(false);

  onMount(() => setHydrated(true));

  return (
    <fieldset>
      <legend>Skills</legend>
      <For each={props.field.items}>
        {(row, index) => (
          <div>
            <Input field={row.at('title')} title="Skill" />
            <Input field={row.at('years')} title="Years" type="number" />
            <button type="button" disabled={!isHydrated()} onClick={() => props.field.remove(index())}>
              Remove
            </button>
          </div>
        )}
      </For>
      <button type="button" disabled={!isHydrated()} onClick={() => props.field.push({ title: '', years: 1 })}>
        Add a skill
      </button>
    </fieldset>
  );
}
