// The map: a canvas for the lines, and above it an SVG for the labels and the marks.

class NetworkMap {
  static fewLines = 150; // With no more in view, nodes are drawn, and more is labelled.
  static labelRoom = 40000; // These three are as in network_picture.cpp.
  static labelRoomForFew = 14000;
  static labelDistance = 60;
  static avoidedLines = 1000; // Among more, no label could keep clear of them.
  static quickLines = 3000; // More are not repainted during a move; the old picture moves instead.
  static mostFound = 2000; // The matches that are marked.
  static restTime = 120; // Milliseconds without a move.
  static doubleClickTime = 500;

  constructor(section, items, map) {
    this.section = section;
    this.items = items;
    this.map = map;
    this.lines = new Lines(map.lines, items.count);
    this.view = map.views[0];
    this.camera = new Camera(map, this.view.letters.length <= NetworkMap.fewLines ? 36 : 16);
    this.surface = this.part(".map");
    const aspect = clamp(map.width / map.height || 4, 0.6, 4);
    this.surface.style.aspectRatio = aspect;

    addCard(this.part(".card"), items, this.lines);
    items.addEventListener("choose", (event) => this.showChosen(event.detail));
    items.addEventListener("find", () => this.reveal(items.found.slice(0, NetworkMap.mostFound)));
    this.listenToButtons();
    listenForGestures(this.surface, {
      pan: (right, down) => {
        this.camera.pan(right, down);
        this.moved();
      },
      zoom: (factor, point) => this.zoom(factor, point),
      tap: (point, byFinger) => items.choose(this.itemAt(point, byFinger ? 44 : 24), "map"),
      point: (point) => this.pointAt(point),
    });
    const fit = () =>
      this.isPrinting || this.resize(this.surface.clientWidth, this.surface.clientHeight);
    addEventListener("beforeprint", () => {
      this.isPrinting = true;
      this.resize(680, Math.round(clamp(680 / aspect, 300, 500)));
    });
    addEventListener("afterprint", () => {
      this.isPrinting = false;
      requestAnimationFrame(fit);
    });
    fit();
    new ResizeObserver(fit).observe(this.surface);
  }

  part(selector) {
    return this.section.querySelector(selector);
  }

  listenToButtons() {
    for (const button of all("[data-zoom]", this.section)) {
      button.addEventListener("click", () => this.zoom(button.dataset.zoom));
    }
    const buttons = all(".views button", this.section);
    buttons.forEach((button, chosen) => button.addEventListener("click", () => {
      buttons.forEach((other, index) => other.setAttribute("aria-pressed", index === chosen));
      all(".legend", this.section).forEach((legend, index) => (legend.hidden = index !== chosen));
      this.view = this.map.views[chosen];
      this.draw();
    }));
  }

  resize(width, height) {
    const { camera } = this;
    const isSame = width === camera.width && height === camera.height;
    if (isSame || Math.min(width, height) <= 2 * camera.margin) return;
    camera.resize(width, height);
    this.part(".overlay").setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.draw();
  }

  // Each of its lines, as points on the screen.
  shapeOf(item) {
    return this.lines.of(item).map((line) => this.lines.onScreen(line, this.camera));
  }

  zoom(factor, point) {
    const kept =
      this.shapeOf(this.items.chosen).flatMap(placesOn).find((at) => this.camera.sees(at));
    this.camera.zoomAt(factor, point, kept);
    this.moved();
  }

  // Without a point, at the centre.
  itemAt(point, pixels) {
    const { camera } = this;
    point ??= camera.toScreen(...camera.centre);
    return this.labels?.itemAt(point) ??
      this.lines.nearest(camera.toMap(...point), pixels / camera.scale);
  }

  mark(selector, items) {
    const outline = (points) => points.length > 1 ? `M${points}` : `M${points}m0-7a7 7 0 1 0 .01 0`;
    const paths = items.flatMap((item) => this.shapeOf(item)).map(outline);
    this.part(selector).setAttribute("d", paths.join(""));
  }

  drawMarks() {
    const { items } = this;
    this.mark(".found", items.found.slice(0, NetworkMap.mostFound));
    this.mark(".partner", items.partners(items.chosen));
    this.mark(".chosen", [items.chosen]);
  }

  pointAt(point) {
    const item = point && this.itemAt(point, 24);
    const tip = this.part(".tip");
    this.mark(".pointed", [item]);
    tip.hidden = item === null;
    if (tip.hidden) return;
    const first = this.items.figures(item).slice(0, 1)
      .map(([cell, column]) => `\n${column.title}: ${shown(cell, column)}`);
    tip.textContent = this.items.name(item) + first;
    tip.style.left = `${clamp(point[0] + 12, 0, this.camera.width - tip.offsetWidth)}px`;
    const above = point[1] - tip.offsetHeight - 10;
    tip.style.top = `${above < 0 ? point[1] + 20 : above}px`;
  }

  reveal(items) {
    const lines = items.flatMap((item) => this.lines.of(item));
    if (lines.length === 0) return this.drawMarks();
    this.camera.reveal(this.lines.boxOf(lines));
    this.draw();
  }

  showChosen(by) {
    const { chosen } = this.items;
    this.reveal(by === "map" ? [] : [chosen, ...this.items.partners(chosen)]);
    if (chosen === null || by === "keys") return;
    const before = scrollY;
    this.part(by === "map" ? ".card" : ".stage").scrollIntoView({ block: "nearest" });
    if (scrollY === before) return;
    // The second half of a double click would land on whatever has moved under the pointer.
    document.body.style.pointerEvents = "none";
    setTimeout(() => (document.body.style.pointerEvents = ""), NetworkMap.doubleClickTime);
  }

  moved() {
    this.pointAt(null);
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
    if (this.painted.lineCount <= NetworkMap.quickLines) {
      this.frame = requestAnimationFrame(() => this.draw());
      return;
    }
    const [x, y] = this.camera.toScreen(...this.painted.corner);
    const factor = this.camera.scale / this.painted.scale;
    this.part("canvas").style.transform = `translate(${x}px, ${y}px) scale(${factor})`;
    this.labels = null;
    this.part(".labels").replaceChildren();
    this.drawMarks();
    this.timer = setTimeout(() => this.draw(), NetworkMap.restTime);
  }

  draw() {
    const { camera, items } = this;
    const [edges, nodes] = [[], []];
    for (const line of this.lines.within(camera.box)) {
      const item = this.lines.items[line];
      if (items.isNode(item)) nodes.push(item);
      else edges.push(line);
    }
    const cutOff = nodes.filter((node) => items.isCutOff(node));
    this.labels = this.placeLabels(edges, nodes, cutOff);
    this.part(".labels").replaceChildren(...this.labels.shapes);
    const ratio = this.isPrinting ? 2 : devicePixelRatio;
    const context = paintLines(this.part("canvas"), ratio, camera, this.view, this.lines, edges,
                               items.data.directed);
    const plain = this.labels.dots.filter((dot) => !items.isCutOff(dot.item));
    paintDots(context, plain.map(({ x, y }) => [x, y]), 3, "#fff", "#1c2733");
    paintDots(context, cutOff.map((node) => this.placeOf(node)),
              clamp(60 / Math.sqrt(cutOff.length), 1.8, 5), "#7b2cbf", "#fff");
    this.painted = { corner: camera.toMap(0, 0), scale: camera.scale, lineCount: edges.length };
    this.part("canvas").style.transform = "";
    this.surface.classList.toggle("zoomed", camera.zoom > 1);
    this.drawMarks();
    this.drawScale();
  }

  placeOf(node) {
    return this.shapeOf(node)[0][0];
  }

  // First the nodes that are found or cut off, then the edges by rank, then the other nodes. The
  // closer the view, the more follow.
  placeLabels(edges, nodes, cutOff) {
    const { camera, items, lines } = this;
    const isClose = edges.length <= NetworkMap.fewLines;
    const segments = edges.length > NetworkMap.avoidedLines ? [] : edges.flatMap((line) =>
      lines.onScreen(line, camera).map((point, at, points) =>
        ({ ...segment(points[Math.max(at - 1, 0)], point), item: lines.items[line] })).slice(1));
    const scaleBar = this.map.mercator ? [boxAt([0, camera.height], 114, 28)] : [];
    const labels = new Labels(camera, scaleBar, segments, isClose);
    const dotted = isClose ? nodes : cutOff.slice(0, NetworkMap.fewLines);
    for (const node of dotted) labels.addDot(node, this.placeOf(node));

    const area = Math.min(camera.width, this.map.width * camera.scale + 100) *
                 Math.min(camera.height, this.map.height * camera.scale + 100);
    const room = isClose ? NetworkMap.labelRoomForFew : NetworkMap.labelRoom;
    const most = Math.ceil(area / room * (1 + Math.log2(camera.zoom) / 4));
    const addFirst = (candidates, wanted, apart, add) => {
      const placed = [];
      for (const item of candidates.slice(0, 20 * wanted)) {
        const box = boxAt(placesOn(this.shapeOf(item)[0])[0], 0);
        if (!placed.some((other) => overlap(box, other, apart)) && add(item)) placed.push(box);
        if (placed.length === wanted) break;
      }
    };
    const apart = isClose ? 0 : NetworkMap.labelDistance;
    const addNode = (node) => labels.addNode(node, this.placeOf(node), items.name(node),
                                             items.isCutOff(node) ? "node cut-off" : "node");
    const found = new Set(items.found);
    const first = new Set([...nodes.filter((node) => found.has(node)), ...cutOff]);
    addFirst([...first], isClose ? Infinity : 2 * most, first.size > 2 * most ? apart : 0, addNode);

    const [from, to] = this.map.labelled;
    const ranked = edges.map((line) => lines.items[line]).filter((at) => at >= from && at < to);
    const named = new Set(); // A street has many edges, and is named on the first.
    addFirst([...new Set(ranked)].sort((a, b) => a - b), most, apart, (item) => {
      const label = items.label(item);
      const value = shown(...items.figures(item)[0]);
      if (label && named.has(label) && !isClose) return false;
      const text = label && !named.has(label) ? `${Labels.clipped(label)}: ${value}` : value;
      const { colour } = this.view.strokes[strokeOf(this.view, lines.of(item)[0])];
      return labels.addEdge(item, this.shapeOf(item)[0], text, colour) && named.add(label);
    });
    // A node's mere number says little from afar.
    addFirst(nodes.filter((node) => !first.has(node)), isClose ? Infinity : most, apart,
             (node) => (isClose || /\p{L}/u.test(items.name(node))) && addNode(node));
    return labels;
  }

  // True at the middle of the view.
  drawScale() {
    const { mercator } = this.map;
    if (!mercator) return;
    const earthRadius = 6371009;
    const metresInAPixel = earthRadius * mercator.unit / this.camera.scale /
      Math.cosh(mercator.top + this.camera.centre[1] * mercator.unit);
    const most = 100 * metresInAPixel;
    const power = 10 ** Math.floor(Math.log10(most));
    const metres = power * [5, 2, 1].find((factor) => factor * power <= most);
    const [width, y] = [metres / metresInAPixel, this.camera.height - 8];
    const text = metres >= 1000 ? `${rounded(metres / 1000)} km` : `${rounded(metres)} m`;
    this.part(".scale").replaceChildren(shape("path", { d: `M10 ${y - 4}v4h${width}v-4` }),
                                        shape("text", { x: 10 + width / 2, y: y - 10 }, text));
  }
}
