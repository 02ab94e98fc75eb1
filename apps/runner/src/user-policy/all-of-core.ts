// Taken whole from here, not from the package itself: the bundler would then load graphology for
// every command that uses any part of core.
export * from "@groupmatch/core";
