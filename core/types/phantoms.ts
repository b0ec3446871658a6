// Keys that exist only in types. Each is a slot through which a plugin tells other plugins' members what to be, so
// that no type depends on the order of plugins.

/** The plugins of a field. */
export declare const PLUGIN: unique symbol;

/** The plugin and the value type of an injector. */
export declare const INJECTS: unique symbol;

/** Members that only fields holding arrays get. */
export declare const ARRAY_MEMBERS: unique symbol;

/** The error type that `errorsPlugin` was given. */
export declare const OWN_ERROR: unique symbol;

/** Present if text is turned into issues. Holds their type. */
export declare const ISSUE: unique symbol;

/** The issue type of the form's schema. */
export declare const SCHEMA_ISSUE: unique symbol;

/** The options of `validate`. */
export declare const OPTIONS: unique symbol;

/** What a submit handler gets. */
export declare const OUTPUT: unique symbol;

/** Present if a plugin needs `OUTPUT`, which is the root's value where no schema gives one. */
export declare const NEEDS_OUTPUT: unique symbol;
