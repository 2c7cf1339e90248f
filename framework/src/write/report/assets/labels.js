// Places texts on the map one at a time, by the rules of labels.hpp, and tells what a tap on one
// means. A box is its centre and half its size. So is a segment, whose `up` is signed.

const boxAt = ([x, y], across, up = across) => ({ x, y, across, up });
const overlap = (a, b, gap = 0) => Math.abs(a.x - b.x) < a.across + b.across + gap &&
  Math.abs(a.y - b.y) < Math.abs(a.up) + Math.abs(b.up) + gap;

function segment([x1, y1], [x2, y2]) {
  return boxAt([(x1 + x2) / 2, (y1 + y2) / 2], Math.abs(x2 - x1) / 2,
               (x2 < x1 ? y1 - y2 : y2 - y1) / 2);
}

const crosses = (line, box) => overlap(line, box) &&
  Math.abs(line.across * (box.y - line.y) - line.up * (box.x - line.x)) <=
  box.across * Math.abs(line.up) + box.up * line.across;

// Some places on a line, the most central first.
function placesOn(points) {
  return along(points, [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85]);
}

function along(points, fractions) {
  if (points.length === 1) return points;
  const steps =
    points.slice(1).map(([x, y], at) => Math.hypot(x - points[at][0], y - points[at][1]));
  const length = steps.reduce((sum, step) => sum + step);
  return fractions.map((fraction) => {
    let [at, left] = [0, fraction * length];
    while (at + 1 < steps.length && left > steps[at]) left -= steps[at++];
    return points[at].map((from, axis) =>
      from + (points[at + 1][axis] - from) * left / (steps[at] || 1));
  });
}

class Labels {
  static halfHeight = 8;
  static longestName = 26;
  static ways = [[0, -1], [1, 0], [0, 1], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];
  static ruler = document.createElement("canvas").getContext("2d");

  // `taken` lists boxes to keep clear of, and `segments` the lines to avoid, each with its item.
  // With `isClose`, every node has a dot and every line is plain to see.
  constructor(camera, taken, segments, isClose) {
    Object.assign(this, { camera, taken, segments, isClose, dots: [], texts: [], shapes: [] });
    Labels.ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;
  }

  static clipped(name) {
    const letters = [...name];
    return letters.length > Labels.longestName
      ? `${letters.slice(0, Labels.longestName - 1).join("")}…` : name;
  }

  itemAt(point) {
    const isHit = (box) => overlap(box, boxAt(point, 1));
    return (this.texts.find(isHit) ?? this.dots.find(isHit))?.item;
  }

  addDot(item, point) {
    this.dots.push({ ...boxAt(point, 4), item });
  }

  // `gap` is the least distance to the dots of other items.
  isFree(box, item, gap = 0) {
    const sees = (sign) => this.camera.sees([box.x + sign * box.across, box.y + sign * box.up]);
    return sees(-1) && sees(1) && !this.taken.some((other) => overlap(box, other, 1)) &&
      !this.dots.some((dot) => dot.item !== item && overlap(box, dot, gap));
  }

  crossings(box, item) {
    return this.segments.reduce((sum, line) => sum + (line.item !== item && crosses(line, box)), 0);
  }

  // The free box at one of these distances that the fewest lines cross, with its leader's foot.
  beside(item, anchor, across, distances, gap) {
    const places = distances.flatMap((distance) => Labels.ways.map((way) => {
      const foot = anchor.map((from, axis) => from + way[axis] * distance / Math.hypot(...way));
      const centre = [foot[0] + way[0] * across, foot[1] + way[1] * Labels.halfHeight];
      return { ...boxAt(centre, across, Labels.halfHeight), foot };
    })).filter((box) => this.isFree(box, item, gap) &&
      !this.texts.some((text) => crosses(segment(anchor, box.foot), text)));
    const crossings = places.map((box) => this.crossings(box));
    return places[crossings.indexOf(Math.min(...crossings))];
  }

  write(item, box, text, kind, anchor, ...marks) {
    const group = shape("g", { class: kind });
    if (anchor) group.append(shape("path", { d: `M${anchor}L${box.foot}` }));
    group.append(...marks, shape("text", { x: box.x, y: box.y }, text));
    this.taken.push(box, ...anchor ? [segment(anchor, box.foot), boxAt(anchor, 3)] : []);
    this.texts.push({ ...box, item });
    this.shapes.push(group);
    return true;
  }

  addNode(item, point, name, kind) {
    const text = Labels.clipped(name);
    const across = Labels.ruler.measureText(text).width / 2 + 1;
    const near = this.isClose && this.beside(item, point, across, [6], 6);
    const box = near || this.beside(item, point, across, [16, 30], 3);
    if (!box) return false;
    if (!this.isClose) this.addDot(item, point);
    return this.write(item, box, text, kind, near ? null : point);
  }

  addEdge(item, points, text, colour) {
    const up = Labels.halfHeight;
    const across = Labels.ruler.measureText(text).width / 2 + 4;
    const anchors = placesOn(points).filter((point) => this.camera.sees(point));
    const plate = ({ x, y }) => shape("rect", { x: x - across, y: y - up, width: 2 * across,
                                                height: 2 * up, rx: 3, stroke: colour });
    const ends = [points[0], points.at(-1)].map((end) => boxAt(end, 9));
    const isPlain = (box) => this.segments.length > 0 && this.isFree(box, item) &&
      !ends.some((end) => overlap(box, end)) && this.crossings(box, item) === 0;
    const onLine = anchors.map((anchor) => boxAt(anchor, across, up)).find(isPlain);
    if (onLine) return this.write(item, onLine, text, "edge", null, plate(onLine));

    const isTiny = points.every((point) => overlap(boxAt(point, 5), boxAt(points[0], 5)));
    const clear = anchors.filter((anchor) => this.crossings(boxAt(anchor, 3), item) === 0);
    for (const anchor of clear.length > 0 ? clear : anchors.slice(0, 1)) {
      const box = this.beside(item, anchor, across, [14, 28], 3);
      if (!box || (this.isClose && this.crossings(box, item) > 0)) continue;
      const mark = shape("circle", { cx: anchor[0], cy: anchor[1], r: isTiny ? 6 : 3,
                                     class: isTiny ? "ring" : "" });
      return this.write(item, box, text, "edge", anchor, mark, plate(box));
    }
    return false;
  }
}
