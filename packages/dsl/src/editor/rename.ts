import { quote, refuse } from "@groupmatch/core";
import { tokensOf } from "../syntax/tokenize.ts";
import * as T from "../syntax/tokens.ts";
import { asMember, isVariableName, printName, unquote } from "../syntax/words.ts";
import { type Analysis, analyse } from "./analysis.ts";
import { applyEdits, type Edit } from "./edits.ts";
import { mentionAt } from "./mentions.ts";
import type { Entity } from "./name-recorder.ts";

/**
 * Gives the edits that rename what stands at `offset`. The new name may be typed with or without quotes. Throws an
 * `InputError` if the edits could change what the text means.
 */
export function renameAt(analysis: Analysis, offset: number, typed: string): Edit[] {
  const entity = mentionAt(analysis, offset)?.entity;
  if (!entity) {
    refuse(
      "rename",
      "this cannot be renamed",
      "choose a variable, a function, a vertex or a group",
    );
  }
  if (entity.kind === "function" && entity.importedFrom !== undefined) {
    const message = `${quote(entity.name)} is defined in ${entity.importedFrom}`;
    refuse("rename", message, "rename it there, and then in each file that imports it");
  }
  const name = readName(typed.trim(), entity);
  if (isInBrokenStatement(analysis, entity)) {
    refuse("rename", `${quote(entity.name)} is in a statement with an error`, "mend that first");
  }
  const edits = analysis.mentions
    .filter((mention) => mention.entity === entity)
    .map(({ start, end, suffix }) => {
      // Quotes stay, since they may be what tells a vertex from a variable.
      const spell = analysis.text[start] === '"' ? quote : printName;
      return { start, end, text: isPlainWord(entity) ? name : spell(name + suffix) };
    });
  const renamed = analyse(applyEdits(analysis.text, edits), analysis);
  if (renamed.faultCount > analysis.faultCount || shapeOf(renamed) !== shapeOf(analysis)) {
    refuse("rename", `${quote(name)} already means something else here`, "choose another name");
  }
  return edits;
}

const isPlainWord = ({ kind }: Entity): boolean => kind === "variable" || kind === "function";

function readName(typed: string, entity: Entity): string {
  if (isPlainWord(entity)) {
    if (isVariableName(typed)) return typed;
    const remedy = "use letters, digits and _, with no digit first, and no reserved word";
    refuse("rename", `${quote(typed)} cannot name a ${entity.kind}`, remedy);
  }
  const isQuoted = /^"(?:[^"\\]|\\.)*"$/.test(typed);
  const name = isQuoted ? unquote(typed) : typed.includes('"') ? undefined : typed;
  if (!name)
    refuse("rename", `${quote(typed)} is no name`, "give a word, or text in double quotes");
  if (asMember(name)) {
    refuse("rename", `${quote(name)} would be a member of a family`, "leave out the indices");
  }
  return name;
}

/**
 * Says whether the name may stand in a part of a faulty statement that the checker skipped, where a rename would
 * miss it.
 */
function isInBrokenStatement({ text, mentions, faultCount }: Analysis, { name }: Entity): boolean {
  if (faultCount === 0) return false;
  const understood = new Set(mentions.map(({ start }) => start));
  for (const { image, tokenType, startOffset } of tokensOf(text, false)) {
    if (understood.has(startOffset)) continue;
    const word = (tokenType === T.Quoted && unquote(image)) || image;
    if (word === name || asMember(word)?.family === name) return true;
  }
  return false;
}

/**
 * Gives a text that says which mentions mean the same thing. It changes if a rename makes two entities one, or
 * makes a mention mean another entity.
 */
function shapeOf({ mentions }: Analysis): string {
  const ids = new Map<Entity, number>();
  for (const { entity } of mentions) if (!ids.has(entity)) ids.set(entity, ids.size);
  return mentions.map(({ entity }) => ids.get(entity)).join();
}
