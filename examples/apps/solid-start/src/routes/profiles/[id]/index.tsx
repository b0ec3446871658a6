import { createAsync, useParams } from '@solidjs/router';
import { Show } from 'solid-js';
import { ProfileForm } from '~/components/ProfileForm';
import { getProfile } from '~/lib/api';

export default function Page() {
  const params = useParams<{ id: string }>();
  const data = createAsync(() => getProfile(params.id));

  return (
    <>
      <h1>Edit your profile</h1>
      <Show when={data()}>{data => <ProfileForm id={params.id} profile={data().profile} reply={data().reply} />}</Show>
      <a href={`/profiles/${params.id}/saved`}>See what is saved</a>
    </>
  );
}
