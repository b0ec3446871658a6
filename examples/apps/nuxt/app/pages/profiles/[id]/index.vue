<script setup lang="ts">
import { type Reply, toFormData } from 'fieldtree/plugins';
import { useReply } from 'fieldtree/vue';
import { COUNTRIES } from '#shared/profile';

const id = String(useRoute().params.id);
const { form, open } = useProfileStore();
const { data } = await useFetch(`/api/profiles/${id}`);

if (!data.value) {
  throw createError({ statusCode: 404 });
}
open(id, { ...data.value.profile, born: new Date(data.value.profile.born) });

// Nuxt writes this state into the page, so the browser hydrates with the reply that the server rendered.
const reply = useState<Reply | undefined>('reply', () => useRequestEvent()?.context.reply);

useReply(form, reply);

const submit = form.handleSubmit(async () => {
  reply.value = await $fetch<Reply | undefined>(`/profiles/${id}`, {
    method: 'POST',
    headers: { accept: 'application/json' },
    body: toFormData(form),
  });

  if (!reply.value) {
    await navigateTo(`/profiles/${id}/saved`);
    form.reset();
  }
});
</script>

<template>
  <div>
    <h1>Edit your profile</h1>
    <form method="post" enctype="multipart/form-data" novalidate @submit="submit">
      <FormInput :field="form.at('name')" title="Name" />
      <FormInput :field="form.at('born')" title="Born" type="date" />
      <FormTextArea :field="form.at('about')" title="About" />
      <FormInput :field="form.at('address').at('city')" title="City" />
      <FormSelect :field="form.at('address').at('country')" title="Country" :options="COUNTRIES" />
      <SkillList :field="form.at('skills')" />
      <FormInput :field="form.at('isPublic')" title="Public" type="checkbox" />
      <FormInput :field="form.at('photo')" title="Photo" type="file" />
      <FormInput :field="form.at('password')" title="Password" type="password" />
      <p role="alert">{{ form.error?.message }}</p>
      <button :aria-disabled="form.isSubmitting">Save</button>
    </form>
    <NuxtLink :to="`/profiles/${id}/saved`">See what is saved</NuxtLink>
  </div>
</template>
