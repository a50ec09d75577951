// The page: its texts, its player, and what the pointer and the keys do.

/* global Model, View */
/* exported page */
"use strict";

/** A whole play takes this long for each fold in a row, within limits. */
const PLAY_SECONDS = { aFold: 0.3, least: 4, most: 90 };

/** What one press of a key or a button does. */
const PRESS = { pixels: 20, zoom: 1.5 };

const MOST_RINGS = 50;

/** @param {string} id */
function element(id) {
  return document.getElementById(id);
}

/**
 * Whatever comes from the data is set as text, and never as HTML.
 * @param {object} data
 */
function writeTexts(data) {
  document.title = [data.solid, data.maker].filter(Boolean).join(", ") || "A net";
  element("title").textContent = document.title;
  for (const [name, value] of Object.entries(data.figures)) {
    const pair = element("figures").appendChild(document.createElement("div"));
    pair.appendChild(document.createElement("dt")).textContent = name;
    pair.appendChild(document.createElement("dd")).textContent = value;
  }
  element("colours").textContent = data.colours;
  element("warning").textContent = data.warning;
  element("warning").hidden = !data.warning;
}

class Player {
  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.slider = element("progress");
    this.button = element("play");
    this.direction = 0;
    this.request = 0;
    this.slider.addEventListener("input", () => this.jumpTo(this.slider.valueAsNumber));
    this.button.addEventListener("click", () => this.toggle());
  }

  /** @param {number} progress */
  jumpTo(progress) {
    this.direction = 0;
    this.show(progress);
  }

  /** @param {number} folds */
  stepBy(folds) {
    this.jumpTo(this.view.progress + folds * this.view.model.stride);
  }

  /** At the far end it folds the net up again. */
  toggle() {
    const { progress, model } = this.view;
    const seconds = Math.min(Math.max(PLAY_SECONDS.aFold * model.depth, PLAY_SECONDS.least), PLAY_SECONDS.most);
    const start = performance.now();
    const advance = () => {
      if (this.direction === 0) return;
      this.show(progress + this.direction * (performance.now() - start) / (1000 * seconds));
      this.request = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(this.request);
    const onward = progress < 1 ? 1 : -1;
    this.direction = this.direction === 0 ? onward : 0;
    this.show(progress);
    advance();
  }

  /** @param {number} wanted */
  show(wanted) {
    const progress = Math.min(Math.max(wanted, 0), 1);
    if (progress === (this.direction > 0 ? 1 : 0)) this.direction = 0;
    this.slider.value = progress;
    this.view.show(progress);
    const action = progress < 1 ? "Unfold" : "Fold";
    this.button.textContent = this.direction === 0 ? action : "Pause";
  }
}

class Page {
  /** @param {object} data */
  constructor(data) {
    this.model = new Model(data);
    const faults = { ...data, failing: data.failing.slice(0, MOST_RINGS) };
    this.views = ["moving", "solid", "flat"].map((id) => new View(element(id), this.model, faults));
    const [moving, , flat] = this.views;
    flat.show(1);
    this.player = new Player(moving);
    for (const view of this.views) {
      this.followPointers(view);
      this.followKeys(view);
      new ResizeObserver(() => view.redraw()).observe(view.canvas);
      view.canvas.addEventListener("webglcontextlost", () => { element("no-webgl").hidden = false; });
      view.canvas.addEventListener("webglcontextrestored", () => {
        element("no-webgl").hidden = true;
        view.redraw();
      });
    }
    element("zoom-in").addEventListener("click", () => moving.steer((eye) => eye.magnify(PRESS.zoom)));
    element("zoom-out").addEventListener("click", () => moving.steer((eye) => eye.magnify(1 / PRESS.zoom)));
    element("reset").addEventListener("click", () => this.views.forEach((view) => view.steer((eye) => eye.reset())));
    this.mark(-1);
  }

  /** @param {number} piece Or -1 for none. */
  mark(piece) {
    if (piece === this.marked) return;
    this.marked = piece;
    for (const view of this.views) view.markPiece(piece);
    let words = "Point at a piece to find it in all three views.";
    if (piece >= 0) {
      const [, , , width, height, , band] = this.model.pieces[piece];
      const short = (length) => Number(length.toPrecision(4));
      words = `Piece ${piece}${band < 0 ? "" : ` of band ${band}`}: ${short(width)} by ${short(height)}`;
    }
    element("pointed").textContent = words;
  }

  /** @param {View} view */
  followPointers(view) {
    const { canvas } = view;
    const held = new Map();
    const point = (event) => this.mark(view.pieceAt(event.clientX, event.clientY));
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      held.set(event.pointerId, event);
      if (held.size === 1) point(event);
    });
    canvas.addEventListener("lostpointercapture", (event) => held.delete(event.pointerId));
    canvas.addEventListener("pointermove", (event) => {
      const before = held.get(event.pointerId);
      if (!before) {
        point(event);
        return;
      }
      held.set(event.pointerId, event);
      const [right, down] = [event.clientX - before.clientX, event.clientY - before.clientY];
      const other = [...held.values()].find((known) => known !== event);
      if (other) {
        const gap = (own) => Math.max(Math.hypot(own.clientX - other.clientX, own.clientY - other.clientY), 1);
        view.steer((eye) => eye.magnify(gap(event) / gap(before)));
        view.steer((eye) => eye.move(right / 2, down / 2));
      } else if (event.shiftKey) {
        view.steer((eye) => eye.move(right, down));
      } else {
        view.steer((eye) => eye.turn(right, down));
      }
    });
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      view.steer((eye) => eye.magnify(Math.exp(-pixels / 400)));
    }, { passive: false });
  }

  /** @param {View} view */
  followKeys(view) {
    const count = this.model.pieces.length;
    const arrow = (right, down) => (event) =>
      view.steer((eye) => eye[event.shiftKey ? "move" : "turn"](right * PRESS.pixels, down * PRESS.pixels));
    const actions = new Map(Object.entries({
      "arrowleft": arrow(-1, 0),
      "arrowright": arrow(1, 0),
      "arrowup": arrow(0, -1),
      "arrowdown": arrow(0, 1),
      "+": () => view.steer((eye) => eye.magnify(PRESS.zoom)),
      "=": () => view.steer((eye) => eye.magnify(PRESS.zoom)),
      "-": () => view.steer((eye) => eye.magnify(1 / PRESS.zoom)),
      "r": () => view.steer((eye) => eye.reset()),
      "n": () => this.mark((this.marked + 1) % count),
      "p": () => this.mark((this.marked > 0 ? this.marked : count) - 1),
      " ": () => this.player.toggle(),
      ",": () => this.player.stepBy(-1),
      ".": () => this.player.stepBy(1),
    }));
    view.canvas.addEventListener("keydown", (event) => {
      const action = actions.get(event.key.toLowerCase());
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action(event);
    });
  }
}

/** @returns {?Page} */
function openPage() {
  const data = JSON.parse(element("data").textContent);
  writeTexts(data);
  const hasWebGl = Boolean(document.createElement("canvas").getContext("webgl"));
  element("no-webgl").hidden = hasWebGl;
  document.querySelector("main").hidden = !hasWebGl;
  return hasWebGl ? new Page(data) : null;
}

const page = openPage();
