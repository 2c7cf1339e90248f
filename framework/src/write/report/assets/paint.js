// Paints the lines and the nodes in view on a canvas, by the rules of network_picture.cpp.

const usualSpacing = 30; // At this many pixels between lines, a stroke has its own width.
const linesInAPath = 200; // The time to stroke a path grows faster than its length.

const strokeOf = (view, line) => view.letters.charCodeAt(line) - "a".charCodeAt(0);

function paintLines(canvas, ratio, camera, view, lines, visibleLines, hasArrows) {
  [canvas.width, canvas.height] = [camera.width * ratio, camera.height * ratio].map(Math.round);
  const context = canvas.getContext("2d");
  context.scale(ratio, ratio);
  const room = Math.min(1, camera.width / 600); // A phone shows the same edges in less.
  const pen = clamp(camera.map.spacing * camera.scale / usualSpacing, 0.5 * room, 1.6);

  const byStroke = view.strokes.map(() => []);
  for (const line of visibleLines) byStroke[strokeOf(view, line)].push(line);
  view.strokes.forEach((stroke, index) => {
    const width = stroke.width * Math.max(pen, stroke.leastScale * room);
    context.strokeStyle = stroke.colour;
    context.lineWidth = width;
    context.lineJoin = "round";
    context.lineCap = stroke.dashed ? "butt" : "round";
    context.setLineDash(stroke.dashed ? [2.4 * width, 1.8 * width] : []);
    for (let first = 0; first < byStroke[index].length; first += linesInAPath) {
      context.beginPath();
      for (const line of byStroke[index].slice(first, first + linesInAPath)) {
        trace(context, camera, lines, line);
      }
      context.stroke();
    }
    context.setLineDash([]);
    context.lineWidth = Math.sqrt(width);
    for (const line of hasArrows ? byStroke[index] : []) {
      paintArrow(context, lines.onScreen(line, camera), 3 + 1.3 * width);
    }
  });
  return context;
}

function paintArrow(context, points, size) {
  const [[x, y], [backX, backY]] = along(points, [0.75, 0.74]);
  const back = Math.hypot(backX - x, backY - y);
  if (100 * back < 2.5 * size) return;
  const [right, down] = [(backX - x) * size / back, (backY - y) * size / back];
  context.beginPath();
  context.moveTo(x + right + 0.55 * down, y + down - 0.55 * right);
  context.lineTo(x, y);
  context.lineTo(x + right - 0.55 * down, y + down + 0.55 * right);
  context.stroke();
}

function paintDots(context, places, radius, fillStyle, strokeStyle) {
  Object.assign(context, { fillStyle, strokeStyle, lineWidth: Math.min(1.2, radius / 3) });
  for (const [x, y] of places) {
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

// Leaves out the points within a pixel of the one before. The last is moved by a hair, since a
// canvas draws nothing for a line without length.
function trace(context, camera, { points, starts }, line) {
  const [left, top] = camera.toScreen(0, 0);
  const last = starts[line + 1] - 2;
  let [lastX, lastY] = [0, 0];
  for (let at = starts[line]; at <= last; at += 2) {
    const x = points[at] * camera.scale + left;
    const y = points[at + 1] * camera.scale + top;
    if (at === starts[line]) context.moveTo(x, y);
    else if (at === last) context.lineTo(x + 0.01, y);
    else if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1) continue;
    else context.lineTo(x, y);
    lastX = x;
    lastY = y;
  }
}
