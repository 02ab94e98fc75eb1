// AssemblyScript. Linked lists. An item knows the address of the link to it, so it can leave at once.

/** Puts an item in front of whatever the link at the address `at` leads to. */
export function link<Item>(item: Item, at: u32): void {
  const next = load<Item>(at);
  item.next = next;
  item.linkedAt = at;
  if (changetype<u32>(next)) next.linkedAt = changetype<u32>(item) + offsetof<Item>("next");
  store<Item>(at, item);
}

export function unlink<Item>(item: Item): void {
  const next = item.next;
  store<u32>(item.linkedAt, changetype<u32>(next));
  if (next) next.linkedAt = item.linkedAt;
}
