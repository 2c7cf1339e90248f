// Reads the curve at any budget, by pointer or by keys. A point is [cost, increase, error].

function addCurveReading(section, { points, goesOn, lowers }) {
  const plot = section.querySelector(".plot");
  const typed = section.querySelector("input");
  const reading = section.querySelector("output");
  const end = points.at(-1)[0];
  // The plot has a picture for a desktop and one for a phone.
  const pictures = all("svg", plot).map((svg) => {
    const marker = svg.appendChild(shape("path", { class: "marker" }));
    const frame = svg.querySelector("[data-cost]");
    const [x, y, width, height] =
      ["x", "y", "width", "height"].map((key) => frame[key].baseVal.value);
    return { marker, frame, x, y, width, height, most: frame.dataset };
  });
  let budget = 0;

  const read = (cost) => {
    budget = clamp(cost, 0, goesOn ? Infinity : end);
    const next = points.findIndex((point) => point[0] > budget);
    const [from, to] = next < 0 ? points.slice(-2) : points.slice(next - 1);
    const slope = (to[1] - from[1]) / (to[0] - from[0]);
    const increase = from[1] + slope * (budget - from[0]);
    const price =
      slope > 0 ? `each further unit costs about ${rounded(1 / slope)}` : "more adds nothing";
    const gain = `${from[2] > 0 ? "at least " : ""}about +${rounded(increase)}`;
    reading.textContent = (cost > budget ? `The curve was traced only to ${rounded(end)}. ` : "") +
      `A budget of ${rounded(budget)} ` + (lowers
        ? `saves from about ${rounded(next < 0 ? to[1] : from[1])} to ${rounded(increase + from[2])}.`
        : `buys ${gain} with fractional raises; ${price}.`);
    plot.setAttribute("aria-valuenow", budget);
    plot.setAttribute("aria-valuetext", reading.textContent);
    for (const { marker, x, y, width, height, most } of pictures) {
      const across = x + width * budget / most.cost;
      const up = y + height * (1 - increase / most.increase);
      marker.setAttribute("d", `M${across} ${y + height}V${up + 5}a5 5 0 1 1 .01 0`);
    }
  };

  const point = (cost) => {
    typed.value = "";
    read(clamp(cost, 0, end));
  };
  typed.addEventListener("input", () => {
    const cost = Number(typed.value.replace(/[,\s](?=\d{3}(\D|$))/g, ""));
    if (typed.value.trim() && cost >= 0 && cost < Infinity) read(cost);
    else reading.textContent = "Type a number from 0 up, such as 1,500 or 2.5.";
  });
  const follow = (event) => {
    const { frame, most } = pictures.find((picture) => picture.frame.getClientRects().length > 0);
    const { left, width } = frame.getBoundingClientRect();
    // A mouse that merely passes by does not undo what was typed.
    if (event.buttons || !typed.value) point((event.clientX - left) / width * most.cost);
  };
  plot.addEventListener("pointerdown", follow);
  plot.addEventListener("pointermove", follow);
  plot.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -0.01, ArrowDown: -0.01, ArrowRight: 0.01, ArrowUp: 0.01,
                   PageDown: -0.1, PageUp: 0.1, Home: -1, End: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    point(budget + step * end);
  });
  plot.setAttribute("aria-valuemax", end);
}
