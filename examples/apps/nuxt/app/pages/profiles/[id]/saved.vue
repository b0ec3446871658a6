<script setup lang="ts">
const id = String(useRoute().params.id);
const { data } = await useFetch(`/api/profiles/${id}`);
</script>

<template>
  <div>
    <h1>Saved</h1>
    <p>
      <code>{{ data?.printed }}</code>
    </p>
    <NuxtLink :to="`/profiles/${id}`">Edit</NuxtLink>
  </div>
</template>
