"use strict";

// Draws the edges, the frustum and the lights from a point of view that can be dragged about.
// `edges` has 7 floats for each: the place of its draw, and its two ends.
class Outside {
  constructor(canvas, { draws, frusta, lights }, edges) {
    Object.assign(this, { canvas, draws, frusta, lights, edges, yaw: -1.2, pitch: 0.35, zoom: 1 });
    // With no draw chosen, it shows the camera that most of the scene is drawn with.
    const counts = new Map();
    for (let i = 0; i < edges.length; i += 7) counts.set(edges[i], (counts.get(edges[i]) ?? 0) + 1);
    this.main = [...counts].reduce((most, it) => (it[1] > most[1] ? it : most), [0, 0])[0];
    canvas.onpointerdown = event => canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove = event => {
      if (!event.buttons) return;
      this.yaw += event.movementX / 150;
      this.pitch = Math.max(-1.57, Math.min(1.57, this.pitch + event.movementY / 150));
      this.paint();
    };
    canvas.onwheel = event => {
      event.preventDefault();
      this.zoom *= Math.exp(-event.deltaY / 500);
      this.paint();
    };
  }

  // Shows the first `count` draws. `chosen` is the place of one, or -1.
  show(count, chosen) {
    const [frustum, lights] = this.draws[chosen < 0 ? this.main : chosen] ?? [];
    Object.assign(this, { count, chosen, frustum, positions: this.lights[lights] ?? [] });
    this.paint();
  }

  // Calls `visit` with the place and the ends of each edge that is drawn with the same camera.
  eachEdge(visit) {
    for (let i = 0, edges = this.edges; i < edges.length; i += 7) {
      if (this.draws[edges[i]][0] === this.frustum) visit(edges[i], edges.subarray(i + 1, i + 4), edges.subarray(i + 4, i + 7));
    }
  }

  paint() {
    const { canvas } = this, pen = canvas.getContext("2d"), corners = this.frusta[this.frustum] ?? [];
    const between = (a, b, share) => a.map((from, i) => from + (b[i] - from) * share);
    const distance = (a, b) => Math.hypot(...a.map((from, i) => b[i] - from));
    const low = [Infinity, Infinity, Infinity], high = low.map(it => -it);
    const include = point => point.forEach((it, i) => { low[i] = Math.min(low[i], it); high[i] = Math.max(high[i], it); });
    this.eachEdge((_, from, to) => { include(from); include(to); });
    const near = corners.slice(0, 4), eye = corners[8];
    [...near, ...corners.slice(8)].forEach(include);
    pen.clearRect(0, 0, canvas.width, canvas.height);
    if (!(low[0] <= high[0])) return;

    // A far plane much further off than the scene would leave the scene a speck.
    const share = near.length && Math.min(1, 1.2 * distance(low, high) / distance(near[0], corners[4]));
    const far = near.map((corner, i) => between(corner, corners[i + 4], share));
    const reach = distance(low, high), sceneCentre = between(low, high, 0.5);
    const lights = this.positions.map(([x, y, z, w]) => {
      const place = w ? [x / w, y / w, z / w] : null, way = place?.map((it, i) => it - sceneCentre[i]) ?? [x, y, z];
      const length = Math.hypot(...way) || 1, isFar = !place || length > 2 * reach;
      return { isFar, place: isFar ? sceneCentre.map((it, i) => it + way[i] * 0.6 * reach / length) : place };
    });
    const [sy, cy, sp, cp] = [Math.sin(this.yaw), Math.cos(this.yaw), Math.sin(this.pitch), Math.cos(this.pitch)];
    const turn = ([x, y, z]) => [cy * x + sy * z, sp * (cy * z - sy * x) - cp * y];
    const box = [0, 1, 2, 3, 4, 5, 6, 7].map(corner => low.map((it, i) => (corner >> i & 1 ? high[i] : it)));
    const shown = [...box, ...far, ...lights.map(it => it.place)].map(turn), size = [canvas.width, canvas.height];
    const [least, most] = [Math.min, Math.max].map(pick => size.map((_, i) => pick(...shown.map(it => it[i]))));
    const scale = this.zoom * 0.88 * Math.min(...size.map((side, i) => side / (most[i] - least[i] || 1)));
    const project = point => turn(point).map((it, i) => size[i] / 2 + scale * (it - (least[i] + most[i]) / 2));
    const stroke = (color, addLines) => {
      pen.beginPath();
      addLines((from, to) => { pen.moveTo(...project(from)); pen.lineTo(...project(to)); });
      Object.assign(pen, { strokeStyle: color, fillStyle: color, lineCap: "square" }).stroke();
    };
    const label = (text, point) => pen.fillText(text, ...project(point).map(it => it + 7));
    const edgesOf = holds => line => this.eachEdge((place, from, to) => holds(place) && line(from, to));
    pen.font = "13px sans-serif";
    stroke("#ccc8", edgesOf(place => place < this.count && place !== this.chosen));
    stroke("#f6f", edgesOf(place => place === this.chosen));
    stroke("#5af", line => near.forEach((corner, i) => {
      line(eye ?? corner, far[i]);
      line(corner, near[(i + 1) % 4]);
      if (share === 1) line(far[i], far[(i + 1) % 4]);
    }));
    if (near.length) label(eye ? "camera" : "near", eye ?? near[0]);
    if (near.length) label(share === 1 ? "far" : "to the far plane", far[0]);
    for (const { place, isFar } of lights) {
      stroke("#fd4", line => isFar && line(place, between(place, sceneCentre, 0.25)));
      pen.fillRect(...project(place).map(it => it - 4), 8, 8);
      label(isFar ? "distant light" : "light", place);
    }
  }
}

