// Where the text is kept: in a link, and in the browser between visits. Both carry a version.
const LINK = "#v1=";
const KEY = "groupmatch/v1/text";

const through = (bytes: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

export async function linkTo(text: string): Promise<string> {
  const bytes = new Uint8Array(await through(text, new CompressionStream("deflate")).arrayBuffer());
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(
    LINK + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""),
    location.href,
  ).href;
}

/** The text that the address asks for, if any. Throws if the link is damaged. */
export async function linkedText(): Promise<string | undefined> {
  const { hash } = location;
  // Otherwise a reload would bring the link's text back over later edits.
  history.replaceState(null, "", location.pathname + location.search);
  if (hash === "#open") {
    const response = await fetch("opened.gm");
    return response.ok ? response.text() : undefined;
  }
  if (!hash.startsWith(LINK)) return undefined;
  const code = atob(hash.slice(LINK.length).replaceAll("-", "+").replaceAll("_", "/"));
  return through(
    Uint8Array.from(code, (character) => character.charCodeAt(0)),
    new DecompressionStream("deflate"),
  ).text();
}

/** A tab's own store comes first, so that two tabs each keep their text. */
const STORES = [() => sessionStorage, () => localStorage];

export function storedText(): string | undefined {
  try {
    return STORES.map((store) => store().getItem(KEY)).find((text) => text !== null);
  } catch {
    return undefined;
  }
}

/** False if the browser refuses, as it does when the text is too long. */
export function storeText(text: string): boolean {
  try {
    for (const store of STORES) store().setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}
