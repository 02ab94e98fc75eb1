// Where the text is kept: in a link, and in the browser between visits. Both carry a version.
const LINK = "#v1=";
const LINK_WITH_POLICY = "#v2=";
const KEY = "groupmatch/v1/text";
const POLICY_KEY = "groupmatch/v1/policy";

/** What a link holds: an instance, and perhaps the code of a policy. */
export interface Shared {
  readonly text: string;
  readonly code?: string;
}

const through = (bytes: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

export async function linkTo({ text: plain, code: policy }: Shared): Promise<string> {
  const [prefix, text] =
    policy === undefined ? [LINK, plain] : [LINK_WITH_POLICY, JSON.stringify([plain, policy])];
  const bytes = new Uint8Array(await through(text, new CompressionStream("deflate")).arrayBuffer());
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(
    prefix + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""),
    location.href,
  ).href;
}

/** What the address asks for, if any. Throws if the link is damaged. */
export async function linked(): Promise<Shared | undefined> {
  const { hash } = location;
  // Otherwise a reload would bring the link's text back over later edits.
  history.replaceState(null, "", location.pathname + location.search);
  if (hash === "#open") {
    const response = await fetch("opened.gm");
    return response.ok ? { text: await response.text() } : undefined;
  }
  if (!hash.startsWith(LINK) && !hash.startsWith(LINK_WITH_POLICY)) return undefined;
  const code = atob(hash.slice(LINK.length).replaceAll("-", "+").replaceAll("_", "/"));
  const text = await through(
    Uint8Array.from(code, (character) => character.charCodeAt(0)),
    new DecompressionStream("deflate"),
  ).text();
  if (hash.startsWith(LINK)) return { text };
  const [instance, policy] = JSON.parse(text);
  return { text: String(instance), code: String(policy) };
}

/** A tab's own store comes first, so that two tabs each keep their text. */
const STORES = [() => sessionStorage, () => localStorage];

export function storedText(key = KEY): string | undefined {
  try {
    return STORES.map((store) => store().getItem(key)).find((text) => text !== null);
  } catch {
    return undefined;
  }
}

/** False if the browser refuses, as it does when the text is too long. */
export function storeText(text: string, key = KEY): boolean {
  try {
    for (const store of STORES) store().setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const storedPolicy = (): string | undefined => storedText(POLICY_KEY);
export const storePolicy = (code: string): boolean => storeText(code, POLICY_KEY);
