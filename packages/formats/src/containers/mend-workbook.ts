// SheetJS 0.20.3 misreads a few things that the standard allows. Each is rewritten here as its equal that
// SheetJS reads rightly.

import { strFromU8, strToU8, type Unzipped } from "fflate";

/** SheetJS cuts a reference to 16 bits. pandas writes every character beyond ASCII as one. */
const LONG_REFERENCE = /&#(\d{5,}|x[\da-f]{5,});/gi;

/** SheetJS unescapes the text of a formula twice, and that of an inline string once. */
const FORMULA_TEXT =
  /(<(?:\w+:)?c\s[^>]*?\bt=["'])str(["'][^>]*(?<!\/)>\s*(?:<(?:\w+:)?f\b[^>]*(?:\/>|>[^<]*<\/[^>]*>))?\s*)<(?:\w+:)?v(?:\s[^>]*)?(?<!\/)>([^<]*)<\/[^>]*>/g;

/** The built-in formats of dates and times in East Asia and Thailand. SheetJS gives no pattern for them. */
const LOCAL_DATE = /^(2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01])$/;
const [THAI_DURATIONS, DURATION, DATE] = [["79", "80"], "46", "22"];

export function mendWorkbook(parts: Unzipped): Unzipped {
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => {
      const isUtf16 = part[0] >= 0xfe;
      if (!name.endsWith(".xml") || isUtf16) return [name, part];
      const xml = strFromU8(part);
      const mended = /styles\.xml$/.test(name) ? withUsualDates(xml) : withPlainText(xml);
      return [name, mended === xml ? part : strToU8(mended)];
    }),
  );
}

const withPlainText = (xml: string): string =>
  xml
    .replace(LONG_REFERENCE, (written, code: string) => {
      const point = Number(code.replace(/^x/i, "0x"));
      return point > 0xffff && point <= 0x10ffff ? String.fromCodePoint(point) : written;
    })
    .replace(FORMULA_TEXT, '$1inlineStr$2<is><t xml:space="preserve">$3</t></is>');

function withUsualDates(styles: string): string {
  const declared = [...styles.matchAll(/numFmt\s[^>]*numFmtId=["'](\d+)/g)].map(([, id]) => id);
  return styles.replace(/(?<=numFmtId=["'])\d+/g, (id) => {
    if (!LOCAL_DATE.test(id) || declared.includes(id)) return id;
    return THAI_DURATIONS.includes(id) ? DURATION : DATE;
  });
}

/** Libraries that write formulas without working them out ask for this, and store 0 meanwhile. */
export const asksForRecalculation = (parts: Unzipped): boolean =>
  /fullCalcOnLoad=["'](1|true)/.test(strFromU8(parts["xl/workbook.xml"] ?? new Uint8Array()));
