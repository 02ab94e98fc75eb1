import { characterEntitiesHtml4 } from "character-entities-html4";

const ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));

/** GML and Pajek write characters as HTML does. A reference to no character stays as it is written. */
export const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (written, code?: string, name = "") => {
    const point = Number(code?.replace(/^x/i, "0x"));
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? written);
  });
