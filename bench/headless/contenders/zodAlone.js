export function checkedForm(values, schema, { onError }) {
  return {
    validate() {
      const { success, error } = schema.safeParse(values);

      // Every field has one issue, so the issues are in the order of the fields.
      error?.issues.forEach((issue, index) => onError(index, issue.message));
      return success;
    },
  };
}
