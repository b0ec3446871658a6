// Stands in for a database. Each id starts as the same profile.

import { inspect } from 'node:util';
import type { Profile } from './profile';

const FIRST: Profile = {
  name: 'Ada',
  born: new Date('1990-12-10'),
  about: 'Writes programs.',
  address: { city: 'Turin', country: 'Italy' },
  skills: [
    { title: 'Algebra', years: 9 },
    { title: 'Music', years: 4 },
  ],
  isPublic: true,
};

const rows = new Map<string, { profile: Profile; photo: { name: string; size: number } | null }>();

export function loadProfile(id: string): Profile {
  return rows.get(id)?.profile ?? FIRST;
}

export function storeProfile(id: string, profile: Profile, photo: File | null): void {
  rows.set(id, { profile, photo: photo && { name: photo.name, size: photo.size } });
}

/** The row as text that shows its types. */
export function printRow(id: string): string {
  return inspect(rows.get(id), { depth: null, sorted: true, compact: true, breakLength: Infinity });
}

export function isNameTaken(name: string): boolean {
  return name.includes('Grace');
}
