// Finds items by their names, whatever the letters' case and accents.

const folded = (text) => text.normalize("NFD").replace(/\p{Mn}/gu, "").toLowerCase();

class Search {
  constructor(items) {
    this.items = items;
  }

  // Three lists, each in the order given: the items that have the query as a whole name, those
  // that have each of its words as a whole word, and those that merely contain them.
  find(query, order) {
    const { items } = this;
    const namesOf = (item) => [items.name(item), items.label(item), items.id(item)];
    this.texts ??= range(0, items.count).map((item) =>
      folded(`\n${[item, ...items.ends(item)].flatMap(namesOf).join("\n")}\n`));
    const words = folded(query).split(/\s+/);
    const name = `\n${folded(query)}\n`;
    const wholeWords = words.map((word) => {
      const literal = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      return new RegExp(`[^\\p{L}\\p{N}]${literal}[^\\p{L}\\p{N}]`, "u");
    });
    const found = [[], [], []];
    for (const item of order) {
      const text = this.texts[item];
      if (!words.every((word) => text.includes(word))) continue;
      const rank = text.includes(name) ? 0 : wholeWords.every((word) => word.test(text)) ? 1 : 2;
      found[rank].push(item);
    }
    return found;
  }
}
