type Tags = HTMLElementTagNameMap;

/** Strings become text nodes, and nothing on the page is parsed as HTML. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

let lastId = 0;

export function freshId(): string {
  return `element-${++lastId}`;
}
