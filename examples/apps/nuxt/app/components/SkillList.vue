<script setup lang="ts">
import type { FormField } from 'fieldtree/plugins';
import type { ProfileInput } from '#shared/profile';

const props = defineProps<{ field: FormField<ProfileInput['skills']> }>();
const skills = toRef(() => props.field);
const isHydrated = ref(false);

onMounted(() => (isHydrated.value = true));
</script>

<template>
  <fieldset>
    <legend>Skills</legend>
    <div v-for="row in skills.items" :key="row.id">
      <FormInput :field="row.at('title')" title="Skill" />
      <FormInput :field="row.at('years')" title="Years" type="number" />
      <button type="button" :disabled="!isHydrated" @click="skills.remove(row.key)">Remove</button>
    </div>
    <button type="button" :disabled="!isHydrated" @click="skills.push({ title: '', years: 1 })">Add a skill</button>
  </fieldset>
</template>
