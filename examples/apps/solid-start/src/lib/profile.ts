import { z } from 'zod';

export const COUNTRIES = ['France', 'Italy', 'Kenya'] as const;

export const profileSchema = z.object({
  name: z.string().min(1, 'Enter a name'),
  born: z.date('Enter a date'),
  about: z.string(),
  address: z.object({ city: z.string().min(1, 'Enter a city'), country: z.enum(COUNTRIES) }),
  skills: z.array(z.object({ title: z.string().min(1, 'Name the skill'), years: z.number().min(1, 'At least 1') })),
  isPublic: z.boolean(),
  photo: z.file().max(100_000, 'At most 100 kB').nullable(),
  password: z.string().min(1, 'Enter your password'),
});

export type ProfileInput = z.input<typeof profileSchema>;

export type Profile = Omit<ProfileInput, 'photo' | 'password'>;
