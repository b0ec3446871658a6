import { formPlugin, hintsPlugin, schemaPlugin } from 'fieldtree/plugins';
import { useField, vuePlugin } from 'fieldtree/vue';
import { type Profile, type ProfileInput, profileSchema } from '#shared/profile';

const EMPTY: ProfileInput = {
  name: '',
  born: new Date(0),
  about: '',
  address: { city: '', country: 'France' },
  skills: [],
  isPublic: false,
  photo: null,
  password: '',
};

/** Keeps the edits while the person visits other pages. */
export const useProfileStore = defineStore('profile', () => {
  // Not in a ref: Pinia would take that for state, and try to write it into the page.
  const form = useField(EMPTY, [schemaPlugin(profileSchema), formPlugin(), hintsPlugin(), vuePlugin()]);
  let openId: string | undefined;

  function open(id: string, profile: Profile): void {
    form.rebase({ ...EMPTY, ...profile });

    if (id !== openId) {
      form.reset();
    }
    openId = id;
  }
  return { form, open };
});
