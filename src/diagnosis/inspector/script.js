const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent), { draws, sections, thumbnails } = data.details;
const [slider, tint, canvas] = ["slider", "tint", "picture"].map(byId);
// In the order of `Fate`.
const FATES = ["failed the scissor test", "was discarded by its shader", "failed the alpha test",
  "failed the stencil test", "failed the depth test", "was drawn in the clear colour", "was drawn"];
const FIRST_DRAWN = 5, ONE_COLOR = 128;

function decode(base64) {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

const logs = data.fragments.map(decode);
const outside = new Outside(byId("outside"), data.outside, new Float32Array(decode(data.outside.edges).buffer));
const [columns, rows] = [canvas.width, canvas.height].map(side => Math.ceil(side / data.spacing));
const pictures = [data.start, data.end].map(src => Object.assign(new Image(), { src, onload: () => paint() }));
let chosen = -1;

// Calls `visit` with each run of a draw: its first pixel, its length, its fate, and a function from a
// place in the run to the colour there.
function eachRun(place, visit) {
  const log = logs[place], view = new DataView(log.buffer);
  for (let at = 0; at < log.length; ) {
    const length = view.getUint16(at + 4, true), fate = log[at + 6] % ONE_COLOR, colors = at + 7;
    const step = log[at + 6] < ONE_COLOR ? 3 : 0;
    const color = i => log[colors + step * i] | log[colors + step * i + 1] << 8 | log[colors + step * i + 2] << 16;
    visit(view.getUint32(at, true), length, fate, color);
    at = colors + (fate < FIRST_DRAWN ? 0 : step * length || 3);
  }
}

// Lays over the canvas what `fill` puts in a clear grid, whose rows come from the bottom.
function overlay(fill) {
  const image = new ImageData(columns, rows), pen = canvas.getContext("2d");
  const layer = Object.assign(element("canvas"), { width: columns, height: rows });
  fill(new Uint32Array(image.data.buffer));
  layer.getContext("2d").putImageData(image, 0, 0);
  pen.save();
  pen.imageSmoothingEnabled = false;
  pen.setTransform(data.spacing, 0, 0, -data.spacing, 0, canvas.height);
  pen.drawImage(layer, 0, 0);
  pen.restore();
}

// Draws and clears again, as far as the first `count` draws go.
function buildUp(count, grid) {
  const OPAQUE = 0xff000000, cell = pixels => Math.ceil(pixels / data.spacing);
  for (let place = 0, next = 0; place < count; place++) {
    for (; data.clears[next]?.[0] <= place; next++) {
      const [, x0, y0, x1, y1, color] = data.clears[next];
      for (let y = cell(y0); y < cell(y1); y++) grid.fill(color | OPAQUE, y * columns + cell(x0), y * columns + cell(x1));
    }
    eachRun(place, (first, length, fate, color) => {
      for (let i = 0; fate >= FIRST_DRAWN && i < length; i++) grid[first + i] = color(i) | OPAQUE;
    });
  }
}

function paint() {
  const count = Number(slider.value), isWhole = count === draws.length && pictures[1].complete;
  const pen = canvas.getContext("2d");
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(pictures[Number(isWhole)], 0, 0);
  if (!isWhole) overlay(grid => buildUp(count, grid));
  if (chosen >= 0 && tint.checked) {
    const [PINK, BLUE] = [0x50ff40ff, 0x50ffa040];
    overlay(grid => eachRun(chosen, (first, length, fate) => grid.fill(fate < FIRST_DRAWN ? BLUE : PINK, first, first + length)));
  }
  byId("position").textContent = `after ${count} of ${draws.length} draws`;
}

function showDetails(place) {
  const row = ([name, value, remark, thumbnail]) => {
    const cells = [name, value, remark].map(text => element("td", text));
    if (thumbnail !== undefined) cells[1].append(Object.assign(new Image(), { src: thumbnails[thumbnail], alt: name }));
    return element("tr", ...cells);
  };
  const shown = (draws[place]?.sections ?? []).map(it => sections[it]).filter(it => it.rows.length);
  byId("details").replaceChildren(
    element("h2", draws[place]?.label ?? "Before any draw"),
    ...shown.flatMap(({ title, rows }) => [element("h3", title), element("table", ...rows.map(row))]),
  );
}

// Shows the first `count` draws. The last of them is marked, if `marks`.
function step(count, marks) {
  slider.value = count;
  chosen = marks ? count - 1 : -1;
  document.querySelector("nav [aria-current]")?.removeAttribute("aria-current");
  document.querySelector(`nav [data-place="${count - 1}"]`)?.setAttribute("aria-current", "true");
  showDetails(count - 1);
  paint();
  outside.show(count, chosen);
}

// `x` and `y` count from the top left.
function showPixel(x, y) {
  const MOST = 200, touches = [];
  const pixel = Math.floor((canvas.height - 1 - y) / data.spacing) * columns + Math.floor(x / data.spacing);
  draws.forEach((_, place) => eachRun(place, (first, length, fate, color) => {
    if (pixel >= first && pixel < first + length) touches.push({ place, fate, color: color(pixel - first) });
  }));
  const item = ({ place, fate, color }) => {
    const link = Object.assign(element("a", draws[place].label), { href: "#picture" });
    link.dataset.place = place;
    const line = element("li", link, `: ${FATES[fate]}`), rgb = [0, 8, 16].map(shift => color >> shift & 255).join(", ");
    if (fate >= FIRST_DRAWN) {
      line.append(`, leaving (${rgb})`, Object.assign(element("span"), { className: "swatch", style: `background: rgb(${rgb})` }));
    }
    return line;
  };
  const count = touches.length > MOST ? `the last ${MOST} of ${touches.length} draws` : touches.length ? "" : "no draw touched it";
  byId("pixel").replaceChildren(element("h3", `Pixel ${x},${y}${count && ": "}${count}`), element("ul", ...touches.slice(-MOST).map(item)));
}

slider.oninput = () => step(Number(slider.value), true);
tint.onchange = paint;
canvas.onclick = event => {
  const box = canvas.getBoundingClientRect(), along = (offset, shown, side) => Math.max(0, Math.min(side - 1, Math.floor(offset * side / shown)));
  showPixel(along(event.clientX - box.left, box.width, canvas.width), along(event.clientY - box.top, box.height, canvas.height));
};
document.onclick = event => {
  const place = event.target.closest("a[data-place]")?.dataset.place;
  if (place === undefined) return;
  event.preventDefault();
  step(Number(place) + 1, true);
};
step(draws.length, false);
