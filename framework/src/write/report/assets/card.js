// The chosen item's exact figures.

function addCard(card, items, lines) {
  card.querySelector("button").addEventListener("click", () => items.choose(null, "map"));
  items.addEventListener("choose", () => {
    const item = items.chosen;
    if (!card.classList.toggle("open", item !== null)) return;
    const hasPartner = items.partners(item).length > 0;
    card.querySelector("h3").textContent = items.name(item);
    card.querySelector("dl").replaceChildren(...items.figures(item).map(([cell, column]) => {
      const pair = element("div");
      pair.append(element("dt", column.title),
                  element("dd", shown(cell, column, true), hasPartner ? column.kind : ""));
      return pair;
    }));
    card.querySelector(".note").textContent =
      (items.isNode(item) ? `${items.describeNode(item)}. ` : "") +
      (lines.of(item).length === 0 ? "It is not in the part that is drawn." : "");
  });
}
