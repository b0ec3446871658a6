import type { TestProjectInlineConfiguration } from 'vitest/config';

export const adapterProjects: TestProjectInlineConfiguration[] = [];
