export type { Account, LeftOut } from "./account.ts";
export { decodeText } from "./containers/decode-text.ts";
export { formatNamedBy } from "./containers/detect-format.ts";
export type {
  ReadFormat,
  ReadOptions,
  ReadResult,
  Understanding,
  WriteFormat,
  WriteResult,
} from "./options.ts";
export { READ_FORMATS, TIME_UNITS, WRITE_FORMATS } from "./options.ts";
export { type ColumnOptions, readColumn } from "./read-column.ts";
export { readInstance } from "./read-instance.ts";
export { trueOrderOf } from "./true-order.ts";
export { writeInstance } from "./write-instance.ts";
