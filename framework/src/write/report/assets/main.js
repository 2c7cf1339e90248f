// Starts each part that the page has. The mark "ready" tells a benchmark that all is drawn.

async function start() {
  const data = await unpack(document.getElementById("data").content.textContent);
  for (const section of all("#table")) {
    const items = new Items(data, all(".still th", section));
    new Table(section, items);
    for (const network of all("#network")) new NetworkMap(network, items, data.map);
    addEventListener("keydown", (event) => event.key === "Escape" && items.choose(null, "map"));
  }
  for (const section of all("#curve")) addCurveReading(section, data.curve);
  requestAnimationFrame(() => setTimeout(() => performance.mark("ready")));
}

// A browser from before 2023 keeps the still picture and table, as one without scripts does.
if ("DecompressionStream" in window) {
  document.body.className = "scripted";
  start();
}
