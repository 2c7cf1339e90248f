// The page's data, as page_data.cpp writes it. All these files make one script. Text only ever
// enters the page through textContent, so that it cannot become markup.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function shape(tag, attributes = {}, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return Object.assign(made, { textContent: text });
}

function unpack(base64) {
  const packed = atob(base64);
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < bytes.length; ++index) bytes[index] = packed.charCodeAt(index);
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(text).json();
}

// All that a reader can find and choose, numbered from 0: the table's rows by rank, the other
// elements, and then the nodes. It fires "choose" and "find".
class Items extends EventTarget {
  chosen = null;
  found = [];

  // `titles` are the table's headers, each with the kind of its column as its class.
  constructor(data, titles) {
    super();
    this.data = data;
    this.firstNode = data.cells.length;
    this.nodeCells = new Map(data.nodeRows?.map(([node, cells]) => [this.firstNode + node, cells]));
    this.rows = [...range(0, data.listed), ...this.nodeCells.keys()];
    this.ranks = new Map(this.rows.map((item, index) => [item, `${index + 1}`]));
    this.count = this.firstNode + (data.nodeIds?.length ?? 0);
    this.columns = titles.map((title) => ({ title: title.textContent, kind: title.className }));
  }

  isNode(item) {
    return item >= this.firstNode;
  }

  // One for each column, and exact: a decimal, a fraction or words.
  cells(item) {
    const cells = (this.data.cells[item] ?? this.nodeCells.get(item))?.split("\t") ?? [];
    if (this.columns[0].kind !== "rank") return cells;
    const named = (cell, index) =>
      this.columns[index + 2].kind === "element" && isNumber(cell) ? this.name(Number(cell)) : cell;
    return [this.ranks.get(item) ?? "", this.name(item), ...cells.map(named)];
  }

  // The cells that follow the name and are not empty, each with its column.
  figures(item) {
    return this.cells(item).map((cell, index) => [cell, this.columns[index]]).slice(2)
      .filter(([cell]) => cell);
  }

  // The elements that its cells name, such as its replacement.
  partners(item) {
    const kind = (index) => this.columns[index + 2].kind;
    return (this.data.cells[item]?.split("\t") ?? [])
      .filter((cell, index) => kind(index) === "element" && isNumber(cell)).map(Number);
  }

  label(item) {
    return this.data.labels?.[item] ?? "";
  }

  id(item) {
    if (this.isNode(item)) return this.data.nodeIds[item - this.firstNode];
    return this.data.ids?.[item] ?? "";
  }

  ends(item) {
    return this.data.ends?.slice(2 * item, 2 * item + 2).map((node) => this.firstNode + node) ?? [];
  }

  // As the program's text has it.
  name(item) {
    if (this.isNode(item)) return this.data.nodeLabels?.[item - this.firstNode] ?? this.id(item);
    const own = this.label(item) || this.id(item);
    const link = this.data.directed ? " -> " : " - ";
    const ends = this.ends(item).map((node) => this.name(node)).join(link);
    return own && ends ? `${own} (${ends})` : own || ends;
  }

  isCutOff(item) {
    return this.isNode(item) && item < this.firstNode + (this.data.map?.cutOff ?? 0);
  }

  describeNode(item) {
    const id = this.id(item) === this.name(item) ? "" : ` ${this.id(item)}`;
    return `Node${id}${this.isCutOff(item) ? `, which ${this.data.map.markedAs}` : ""}`;
  }

  // `by` is "map", "table", or "keys" while they run through the table. Null clears the choice.
  choose(item, by) {
    this.chosen = item;
    this.dispatchEvent(new CustomEvent("choose", { detail: by }));
  }

  find(found) {
    this.found = found;
    this.dispatchEvent(new Event("find"));
  }
}
