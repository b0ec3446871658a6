export default defineEventHandler(event => {
  const id = getRouterParam(event, 'id') ?? '';

  return { profile: loadProfile(id), printed: printRow(id) };
});
