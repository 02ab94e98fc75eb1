/** Writes an option with its value, as the reader would give it. The command line writes it as a flag. */
export type OptionText = (option: string, value: number) => string;

/** A page may come from the command or from a program, so its words suit both. */
export const plainOption: OptionText = (option, value) => `the option "${option}" at ${value}`;
