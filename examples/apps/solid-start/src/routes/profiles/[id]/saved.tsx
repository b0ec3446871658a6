import { createAsync, useParams } from '@solidjs/router';
import { getProfile } from '~/lib/api';

export default function Page() {
  const params = useParams<{ id: string }>();
  const data = createAsync(() => getProfile(params.id));

  return (
    <>
      <h1>Saved</h1>
      <p>
        <code>{data()?.printed}</code>
      </p>
      <a href={`/profiles/${params.id}`}>Edit</a>
    </>
  );
}
