// The table, which has elements only for the rows in view.

class Table {
  static rowHeight = 34; // As in the style sheet.
  static mostInView = 24;
  static spareRows = 8;

  constructor(section, items) {
    this.items = items;
    this.search = new Search(items);
    this.scroller = section.querySelector(".scroll");
    this.table = section.querySelector("table");
    this.query = section.querySelector("[type=search]");
    this.exact = section.querySelector("[type=checkbox]");
    this.count = section.querySelector("output");
    this.more = section.querySelector(".more");
    this.sorted = items.rows;
    this.titles = items.columns.map(({ title, kind }, index) => {
      const header = this.table.tHead.rows[0].appendChild(element("th", "", kind));
      header.append(element("button", title));
      header.addEventListener("click", () => this.sortBy(index));
      return header;
    });

    this.query?.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && this.order.length > 0) items.choose(this.order[0], "table");
    });
    this.query?.addEventListener("input", () => this.filter());
    this.exact.addEventListener("change", () => this.redraw());
    this.scroller.addEventListener("scroll", () => this.draw());
    this.more.addEventListener("click", () => this.showMoreColumns());
    this.table.addEventListener("keydown", (event) => this.onKey(event));
    this.table.addEventListener("click", (event) => {
      const item = event.target.closest("tr")?.dataset.item;
      if (item) items.choose(Number(item), "table");
    });
    items.addEventListener("choose", () => this.showChosen());
    this.filter();
    new ResizeObserver(() => this.hintAtColumns()).observe(this.scroller);
  }

  // Figures first fall, and the rest first rise. Equal rows keep their ranks' order, and empty
  // cells come last either way.
  sortBy(index) {
    const title = this.titles[index];
    const column = this.items.columns[index];
    const order = title.getAttribute("aria-sort");
    const falls = order ? order === "ascending" : holdsNumbers(column) && column.kind !== "rank";
    for (const other of this.titles) other.removeAttribute("aria-sort");
    title.setAttribute("aria-sort", falls ? "descending" : "ascending");

    const { rows } = this.items;
    const cells = rows.map((item) => this.items.cells(item)[index]);
    const keys = holdsNumbers(column) ? cells.map(numberIn) : cells;
    const compare = holdsNumbers(column) ? (a, b) => a - b || 0
                                         : new Intl.Collator("en", { numeric: true }).compare;
    this.sorted = range(0, rows.length)
      .sort((a, b) => !cells[a] - !cells[b] || (falls ? -1 : 1) * compare(keys[a], keys[b]))
      .map((place) => rows[place]);
    this.filter();
  }

  // A search also finds the nodes, and the elements that the table does not list.
  filter() {
    const { items } = this;
    const query = this.query?.value.trim();
    const unlisted = (from, to) => range(from, to).filter((item) => !items.ranks.has(item));
    const everything = () =>
      unlisted(items.firstNode, items.count).concat(this.sorted, unlisted(0, items.firstNode));
    const found = query ? this.search.find(query, everything()) : [this.sorted];
    this.order = found.flat();
    this.firstOther = found[0].length || -1;
    this.count.textContent = query ? this.describe(found[0]) : counted(items.rows.length, "row");
    this.table.setAttribute("aria-rowcount", this.order.length + 1);
    this.scroller.scrollTop = 0;
    this.redraw();
    const best = query ? found.find((list) => list.length > 0) ?? [] : [];
    // A node's edges bear its name too, and their marks would hide it.
    const nodes = best.filter((item) => items.isNode(item));
    items.find(nodes.length > 0 ? nodes : best);
  }

  describe(named) {
    const first = named.length > 0 ? named : this.order;
    const nodes = first.filter((item) => this.items.isNode(item)).length;
    const { directed, ends } = this.items.data;
    const noun = directed ? "arc" : ends ? "edge" : "element";
    const kinds = [[nodes, "node"], [first.length - nodes, noun]].filter(([count]) => count > 0);
    const others = this.order.length - first.length;
    return `${kinds.map((kind) => counted(...kind)).join(" and ") || "Nothing"} found` +
      (others > 0 ? `, then ${others.toLocaleString("en")} with a similar name` : "");
  }

  redraw() {
    this.firstDrawn = null;
    this.draw();
  }

  draw() {
    const { rowHeight, mostInView, spareRows } = Table;
    const first = Math.max(0, Math.floor(this.scroller.scrollTop / rowHeight) - spareRows);
    if (first !== this.firstDrawn) {
      this.firstDrawn = first;
      const end = Math.min(this.order.length, first + mostInView + 2 * spareRows);
      const lines = range(Math.min(first, end), end).map((place) => this.line(place));
      this.table.tBodies[0].replaceChildren(
        this.gap(first), ...lines, this.gap(this.order.length - end));
      // Columns only grow, or they would jump about as the rows scroll by.
      const widths = this.titles.map((title) => title.offsetWidth);
      this.titles.forEach((title, index) => title.classList.contains("name") ||
        (title.style.minWidth = `${widths[index] - 1}px`));
    }
    this.hintAtColumns();
  }

  gap(rowCount) {
    const gap = element("tr");
    gap.setAttribute("aria-hidden", true);
    gap.style.height = `${rowCount * Table.rowHeight}px`;
    return gap;
  }

  line(place) {
    const { items } = this;
    const item = this.order[place];
    const line = element("tr", "", place === this.firstOther ? "first-other" : "");
    line.dataset.item = item;
    line.id = `item-${item}`;
    line.setAttribute("aria-rowindex", place + 2);
    line.setAttribute("aria-selected", item === items.chosen);
    items.cells(item).forEach((cell, index) => {
      const column = items.columns[index];
      const text = shown(cell, column, this.exact.checked);
      line.appendChild(element("td", text, column.kind)).title = shown(cell, column, true);
    });
    if (items.isNode(item) && !items.ranks.has(item)) {
      line.appendChild(element("td", items.describeNode(item))).colSpan = items.columns.length - 2;
    }
    return line;
  }

  hintAtColumns() {
    const { scrollLeft, scrollWidth, clientWidth } = this.scroller;
    const hasMore = scrollLeft + clientWidth < scrollWidth - 2;
    this.more.hidden = scrollWidth <= clientWidth + 2;
    this.more.textContent = hasMore ? "More columns →" : "← First columns";
    this.scroller.classList.toggle("has-more", hasMore);
  }

  showMoreColumns() {
    const { scrollLeft, clientWidth, classList } = this.scroller;
    const left = classList.contains("has-more") ? scrollLeft + clientWidth / 2 : 0;
    this.scroller.scrollTo({ left, behavior: "smooth" });
  }

  showChosen() {
    const item = this.items.chosen;
    this.table.removeAttribute("aria-activedescendant");
    if (this.items.ranks.has(item) && !this.order.includes(item)) {
      this.query.value = "";
      this.filter();
    }
    if (this.order.includes(item)) {
      const top = this.order.indexOf(item) * Table.rowHeight;
      const room = this.scroller.clientHeight - this.table.tHead.offsetHeight - Table.rowHeight;
      this.scroller.scrollTop = clamp(this.scroller.scrollTop, top - room, top);
      this.table.setAttribute("aria-activedescendant", `item-${item}`);
    }
    this.redraw();
  }

  onKey(event) {
    const page = Math.floor(this.scroller.clientHeight / Table.rowHeight) - 1;
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity,
                   End: Infinity, Enter: 0 }[event.key];
    if (step === undefined || event.target !== this.table || this.order.length === 0) return;
    event.preventDefault();
    const place = clamp(this.order.indexOf(this.items.chosen) + step, 0, this.order.length - 1);
    this.items.choose(this.order[place], step === 0 ? "table" : "keys");
  }
}
