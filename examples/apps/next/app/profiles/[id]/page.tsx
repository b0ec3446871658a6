import Link from 'next/link';
import { loadProfile } from '@/lib/database';
import { saveProfile } from './actions';
import { ProfileForm } from './ProfileForm';

export default async function Page({ params }: PageProps<'/profiles/[id]'>) {
  const { id } = await params;

  return (
    <>
      <h1>Edit your profile</h1>
      <ProfileForm profile={loadProfile(id)} action={saveProfile.bind(null, id)} />
      <Link href={`/profiles/${id}/saved`}>See what is saved</Link>
    </>
  );
}
