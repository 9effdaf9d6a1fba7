// Finding and making elements. A string that is given as a child always becomes a text node.

type Tags = HTMLElementTagNameMap;
export type Child = Node | string;

/** An element of index.html. */
export function find<Tag extends keyof Tags>(tag: Tag, id: string): Tags[Tag] {
  const found = document.querySelector<Tags[Tag]>(`${tag}#${id}`);
  if (!found) throw new Error(`The page has no ${tag}#${id}.`);
  return found;
}

export function make<Tag extends keyof Tags>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): Tags[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(label: string, act: () => void): HTMLButtonElement {
  const made = make("button", { type: "button" }, label);
  made.addEventListener("click", act);
  return made;
}

export function downloadButton(label: string, name: string, contents: BlobPart): HTMLButtonElement {
  const made = button(label, () => {
    const address = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
    make("a", { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  });
  made.className = "download";
  return made;
}

/** A sentence that stands where a result would be. */
export function remark(text: string): HTMLElement {
  return make("p", { class: "remark" }, text);
}

/** "1 token", "1,200 tokens" */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function kilobytes(bytes: number): string {
  return `${Math.ceil(bytes / 1000).toLocaleString("en")} KB`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
