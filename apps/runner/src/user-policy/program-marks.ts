// What a program's parent writes between the program's replies. No JSON has these bytes.

/** Ten times a second, so that a blocking read returns and can look at the clock. */
export const TICK = "\0";
/** Starts the last line, which says how the program ended. It goes on from "the policy X …". */
export const ENDED = "\x01";
