import { InputError, refuse } from "@groupmatch/core";
import sax, { type Tag } from "sax";
import { placeAt } from "../containers/decode-text.ts";
import { LIMITS, pastLimit } from "../limits.ts";

/** This is an element of the document's own vocabulary. Those of others, such as yEd's, give only their text. */
export interface XmlElement {
  /** The name comes without the document's own namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  /** This is all the text inside the element. */
  text: string;
  /** This is the position of the element's `<` in the document. */
  readonly offset: number;
}

/** At most so many elements may be held in memory until the one around them ends. */
const MOST_HELD = 1_000_000;

const QUOTED = /"[^"]*"|'[^']*'/g;

/**
 * Gives `visit` each element with one of `names` as it ends, and then forgets it, so that memory does not
 * grow with the document. `visit` also gets the element around it that has one of `names`. The lines of
 * `document` must end in line feeds alone.
 */
export function forEachElement(
  document: string,
  file: string,
  names: ReadonlySet<string>,
  visit: (element: XmlElement, around: XmlElement | undefined) => void,
): void {
  const options = { position: true, strictEntities: true };
  const parser = sax.parser(true, options);
  const open: XmlElement[] = [];
  /** This says, for each open element, how many elements were held when it started. */
  const heldBefore: number[] = [];
  /** These are references to the entities that the document declares. */
  const declared = new Set<string>();
  let held = 0;
  let ownPrefix: string | undefined;

  function fail(cause: string): never {
    const place = placeAt(document, parser.position - 1, file);
    const latest = document.slice(document.lastIndexOf("&", parser.position - 1), parser.position);
    if (declared.has(latest)) {
      const message = `the file declares the entity ${latest} itself, and such entities are not expanded here`;
      const remedy = "write out its text, as `xmllint --noent` does";
      throw new InputError({ code: "bad-xml", message, remedy, place });
    }
    const message = `this is not well-formed XML: ${cause.split("\n")[0].slice(0, 200)}`;
    throw new InputError({
      code: "bad-xml",
      message,
      remedy: "correct it, or export the graph again",
      place,
    });
  }

  function addText(text: string): void {
    const element = open.at(-1);
    if (element) element.text += text;
  }

  parser.onopentag = (tag) => {
    if (open.length > LIMITS.nesting) throw new InputError(pastLimit("nesting"));
    heldBefore.push(held++);
    if (held > MOST_HELD) {
      const message =
        "this goes past the limit of 1 million XML elements that are neither nodes nor edges";
      refuse("limit", message, "export the graph without its drawing");
    }
    ownPrefix ??= tag.name.slice(0, tag.name.indexOf(":") + 1);
    const name = tag.name.startsWith(ownPrefix) ? tag.name.slice(ownPrefix.length) : tag.name;
    const offset = parser.startTagPosition - 1;
    const { attributes } = tag as Tag;
    // sax passes over a repeated attribute, and keeps the line breaks that XML reads as spaces.
    const written = document.slice(offset, parser.position).match(QUOTED) ?? [];
    const keys = Object.keys(attributes);
    if (keys.length < written.length) fail(`this ${name} has an attribute twice`);
    for (const [i, key] of keys.entries()) {
      if (/[\t\n]/.test(written[i])) attributes[key] = attributes[key].replace(/[\t\n]/g, " ");
    }
    open.push({ name, attributes, children: [], text: "", offset });
  };
  parser.onclosetag = () => {
    const element = open.pop() as XmlElement;
    const before = heldBefore.pop() as number;
    if (names.has(element.name)) {
      held = before;
      visit(
        element,
        open.findLast(({ name }) => names.has(name)),
      );
    } else {
      open.at(-1)?.children.push(element);
      addText(element.text);
    }
  };
  parser.ontext = addText;
  parser.oncdata = addText;
  parser.onerror = ({ message }) => fail(message);
  parser.ondoctype = (doctype) => {
    for (const [, name] of doctype.matchAll(/<!ENTITY\s+([\w.:-]+)/g)) declared.add(`&${name};`);
  };
  parser.write(document).close();
}

/** Gives the elements called `name` at any depth inside `parent`. */
export const elementsIn = (parent: XmlElement, name: string): XmlElement[] =>
  parent.children.flatMap((child) => (child.name === name ? [child] : elementsIn(child, name)));
