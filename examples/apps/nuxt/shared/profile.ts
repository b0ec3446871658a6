import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';

export const COUNTRIES = ['France', 'Italy', 'Kenya'] as const;

const text = (message: string) => v.pipe(v.string(), v.nonEmpty(message));

const fields = v.object({
  name: text('Enter a name'),
  born: v.date('Enter a date'),
  about: v.string(),
  address: v.object({ city: text('Enter a city'), country: v.picklist(COUNTRIES) }),
  skills: v.array(v.object({ title: text('Name the skill'), years: v.pipe(v.number(), v.minValue(1, 'At least 1')) })),
  isPublic: v.boolean(),
  photo: v.nullable(v.pipe(v.file(), v.maxSize(100_000, 'At most 100 kB'))),
  password: text('Enter your password'),
});

export const profileSchema = toStandardJsonSchema(fields);

export type ProfileInput = v.InferInput<typeof fields>;

export type Profile = Omit<ProfileInput, 'photo' | 'password'>;
