// The map's geometry. A line is an edge, one part of it, or a node's single point. Flat arrays keep
// a pass over all of them to a few milliseconds, so they need no index.

class Lines {
  // `packed` has, for each line, its item, its number of points, and a step to each point.
  constructor(packed, itemCount) {
    this.items = [];
    this.firstOf = new Int32Array(itemCount).fill(-1);
    this.starts = [0];
    this.points = new Int32Array(packed.length);
    const boxes = [];
    let [x, y, end] = [0, 0, 0];
    for (let at = 0; at < packed.length;) {
      const item = packed[at++];
      if (this.firstOf[item] < 0) this.firstOf[item] = this.items.length;
      this.items.push(item);
      let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let count = packed[at++]; count > 0; --count) {
        this.points[end++] = x += packed[at++];
        this.points[end++] = y += packed[at++];
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x);
        bottom = Math.max(bottom, y);
      }
      this.starts.push(end);
      boxes.push(left, top, right, bottom);
    }
    this.boxes = Int32Array.from(boxes);
  }

  // The lines whose boxes meet this one.
  within([left, top, right, bottom]) {
    const { boxes } = this;
    const found = [];
    for (let line = 0, at = 0; at < boxes.length; ++line, at += 4) {
      if (boxes[at] <= right && boxes[at + 1] <= bottom && boxes[at + 2] >= left &&
          boxes[at + 3] >= top) found.push(line);
    }
    return found;
  }

  of(item) {
    const found = [];
    for (let line = this.firstOf[item] ?? -1; this.items[line] === item; ++line) found.push(line);
    return found;
  }

  boxOf(lines) {
    const side = (index) => lines.map((line) => this.boxes[4 * line + index]);
    return [Math.min(...side(0)), Math.min(...side(1)), Math.max(...side(2)), Math.max(...side(3))];
  }

  onScreen(line, camera) {
    const points = [];
    for (let at = this.starts[line]; at < this.starts[line + 1]; at += 2) {
      points.push(camera.toScreen(this.points[at], this.points[at + 1]));
    }
    return points;
  }

  distance(line, x, y) {
    const { points } = this;
    let least = Infinity;
    for (let at = this.starts[line]; at + 2 < this.starts[line + 1]; at += 2) {
      const [dx, dy] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
      const [px, py] = [x - points[at], y - points[at + 1]];
      const part = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
      least = Math.min(least, Math.hypot(px - part * dx, py - part * dy));
    }
    return least;
  }

  // The edge of the nearest line within `reach`, or null. Of lines on top of each other, it is
  // the one that the table has first.
  nearest([x, y], reach) {
    let [best, least] = [null, reach];
    for (const line of this.within([x - reach, y - reach, x + reach, y + reach])) {
      const distance = Math.round(this.distance(line, x, y));
      if (distance < least || (distance === least && this.items[line] < best)) {
        [best, least] = [this.items[line], distance];
      }
    }
    return best;
  }
}
