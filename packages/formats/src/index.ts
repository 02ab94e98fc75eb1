export type { Account, LeftOut } from "./account.ts";
export { decodeText } from "./containers/decode-text.ts";
export type {
  ReadFormat,
  ReadOptions,
  ReadResult,
  Understanding,
  WriteFormat,
  WriteResult,
} from "./options.ts";
export { type ColumnOptions, readColumn } from "./read-column.ts";
export { readInstance } from "./read-instance.ts";
export { writeInstance } from "./write-instance.ts";
