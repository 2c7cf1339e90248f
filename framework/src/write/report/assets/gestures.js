// Reads the mouse, fingers and keys. `on` hears of `pan(right, down)`, of `zoom(factor, point)`, of
// `tap(point, byFinger)`, and of `point(point)` while a mouse hovers. A key gives no point.

function listenForGestures(surface, on) {
  const tapSlack = 8; // Pixels that a tap may wander.
  const doubleTapTime = 350; // Milliseconds.
  const pointers = new Map();
  let wandered = 0;
  let lastTap = null;

  const pointOf = (event) => {
    const { left, top } = surface.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const grip = () => {
    const [first, second = first] = pointers.values();
    return { centre: [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2],
             span: distance(first, second) };
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    wandered = pointers.size === 1 ? 0 : Infinity;
  });

  surface.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return on.point(pointOf(event));
    const before = grip();
    pointers.set(event.pointerId, pointOf(event));
    const after = grip();
    wandered += distance(before.centre, after.centre);
    if (wandered <= tapSlack) return;
    if (before.span > 0) on.zoom(after.span / before.span, before.centre);
    on.pan(before.centre[0] - after.centre[0], before.centre[1] - after.centre[1]);
  });

  // A finger's double tap fires no dblclick everywhere, so both kinds are told apart here.
  surface.addEventListener("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || wandered > tapSlack) return;
    const point = pointOf(event);
    const isSecond = lastTap && event.timeStamp - lastTap.time < doubleTapTime &&
      distance(point, lastTap.point) < 3 * tapSlack;
    lastTap = isSecond ? null : { time: event.timeStamp, point };
    if (isSecond) on.zoom(event.shiftKey ? 0.5 : 2, point);
    else on.tap(point, event.pointerType === "touch");
  });

  surface.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  surface.addEventListener("pointerleave", () => on.point(null));

  // The wheel alone scrolls the page. A touchpad's pinch comes as a wheel with Ctrl.
  surface.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 40);
    const pixelsToDouble = 100;
    on.zoom(2 ** clamp(-pixels / pixelsToDouble, -1, 1), pointOf(event));
  }, { passive: false });

  surface.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-80, 0], ArrowRight: [80, 0], ArrowUp: [0, -80],
                   ArrowDown: [0, 80] }[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5, 0: 0 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) on.pan(...step);
    else if (factor !== undefined) on.zoom(factor);
    else if (event.key === "Enter") on.tap(null, true);
    else return;
    event.preventDefault();
  });
}
