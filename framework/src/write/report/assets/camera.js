// Which part of the map is in view. `scale` is in pixels for a unit of the map.

class Camera {
  static largestScale = 1; // Any closer, and the whole-number coordinates would show.
  static widestSpacing = 130; // A small network is not blown up past this many pixels an edge.

  constructor(map, margin) {
    this.map = map;
    this.margin = margin;
    this.scale = 0;
    this.least = 0;
    this.centre = [map.width / 2, map.height / 2];
  }

  get zoom() {
    return this.scale / this.least;
  }

  resize(width, height) {
    const scale = this.zoom > 1 ? this.scale : 0;
    [this.width, this.height] = [width, height];
    this.least = Math.min((width - 2 * this.margin) / this.map.width,
                          (height - 2 * this.margin) / this.map.height,
                          Camera.widestSpacing / this.map.spacing);
    this.look(this.centre, scale);
  }

  toScreen(x, y) {
    return [(x - this.centre[0]) * this.scale + this.width / 2,
            (y - this.centre[1]) * this.scale + this.height / 2];
  }

  toMap(x, y) {
    return [(x - this.width / 2) / this.scale + this.centre[0],
            (y - this.height / 2) / this.scale + this.centre[1]];
  }

  // As [left, top, right, bottom] on the map.
  get box() {
    return [...this.toMap(0, 0), ...this.toMap(this.width, this.height)];
  }

  sees([x, y]) {
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  allowed(scale) {
    return clamp(scale, this.least, Camera.largestScale);
  }

  // The map cannot be pushed out of sight, and returns to the middle as the view widens.
  look(centre, scale) {
    this.scale = this.allowed(scale);
    const freedom = Math.min(1, 2 * (this.zoom - 1));
    this.centre = [this.map.width, this.map.height].map((size, axis) =>
      clamp(centre[axis], size / 2 * (1 - freedom), size / 2 * (1 + freedom)));
  }

  pan(right, down) {
    this.look(this.toMap(this.width / 2 + right, this.height / 2 + down), this.scale);
  }

  // What is at the point stays there, unless that would push `kept`, a place in view, out of it.
  zoomAt(factor, point, kept) {
    const sizes = [this.width, this.height];
    const scale = this.allowed(this.scale * factor);
    const from = point ?? kept ?? sizes.map((size) => size / 2);
    const to = from.map((place, axis) => {
      if (!kept) return place;
      const aside = (kept[axis] - place) * scale / this.scale;
      const margin = Math.min(this.margin, kept[axis], sizes[axis] - kept[axis]);
      return clamp(place + aside, margin, sizes[axis] - margin) - aside;
    });
    const fixed = this.toMap(...from);
    this.look(fixed.map((place, axis) => place - (to[axis] - sizes[axis] / 2) / scale), scale);
  }

  // Shows a box with its surroundings, unless it is easily seen already.
  reveal([left, top, right, bottom]) {
    const leastPixels = 40;
    const size = Math.max(right - left, bottom - top) || this.map.spacing;
    const inView = this.sees(this.toScreen(left, top)) && this.sees(this.toScreen(right, bottom));
    if (inView && size * this.scale >= leastPixels) return;
    const filling = Math.min(this.width, this.height) / size;
    const usual = Camera.widestSpacing / 2 / this.map.spacing;
    const scale = clamp(leastPixels / size, usual, 8 * usual);
    this.look([(left + right) / 2, (top + bottom) / 2], Math.min(scale, 0.6 * filling));
  }
}
