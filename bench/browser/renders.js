/** Every component that a contender writes adds one here when it renders. */
export const renders = { count: 0 };
