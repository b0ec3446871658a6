import Link from 'next/link';
import { printRow } from '@/lib/database';

export default async function Page({ params }: PageProps<'/profiles/[id]/saved'>) {
  const { id } = await params;

  return (
    <>
      <h1>Saved</h1>
      <p>
        <code>{printRow(id)}</code>
      </p>
      <Link href={`/profiles/${id}`}>Edit</Link>
    </>
  );
}
