// One picture of the net.

/* global THREE, Eye, closingAt */
/* exported View */
"use strict";

/** Cuts fade where a typical piece is narrower than this many pixels, so as not to black it out. */
const ROOMY_PIXELS = 7;

/** The least opacity of cuts. A net that is as thin as a thread would vanish without them. */
const FAINTEST = { dense: 0.1, thread: 0.7 };

/** @param {number} points */
function movingGeometry(points) {
  const places = new THREE.BufferAttribute(new Float32Array(3 * points), 3);
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute("position", places.setUsage(THREE.DynamicDrawUsage));
  geometry.boundingSphere = new THREE.Sphere(new THREE.Vector3(), Infinity);
  return geometry;
}

/** @param {number} count */
function rectangles(count) {
  const geometry = movingGeometry(4 * count);
  const corners = [0, 1, 2, 0, 2, 3];
  geometry.setIndex(Array.from({ length: 6 * count }, (_, i) => 4 * Math.floor(i / 6) + corners[i % 6]));
  return geometry;
}

/**
 * @param {THREE.BufferGeometry} geometry
 * @param {function(number): number} colourOf Gets the index of a point.
 */
function paint(geometry, colourOf) {
  const { count } = geometry.attributes.position;
  const colours = new Float32Array(3 * count);
  const colour = new THREE.Color();
  for (let i = 0; i < count; ++i) colour.setHex(colourOf(i)).toArray(colours, 3 * i);
  geometry.setAttribute("color", new THREE.BufferAttribute(colours, 3));
}

class View {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Model} model
   * @param {{failing: number[], hidden: number[], eye: {turns: number, below: boolean}}} faults The pieces
   *   that get a red ring, those of them that the solid hides, and from where it hides the fewest.
   */
  constructor(canvas, model, { failing, hidden, eye }) {
    this.hidden = hidden;
    this.canvas = canvas;
    this.model = model;
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    this.renderer.setClearColor(0xffffff);
    this.eye = new Eye(model, eye);
    this.camera = this.eye.camera;
    this.scene = new THREE.Scene();
    this.addLights();
    this.addNet();
    this.rings = failing.map((piece) => this.addRing(piece, "ring failing"));
    this.marked = this.addRing(-1, "ring");
    this.rings.push(this.marked);
    this.progress = 0;
    this.poses = null;
    this.isWaiting = false;
    this.redraw();
  }

  addLights() {
    const lamp = new THREE.DirectionalLight(0xffffff, 0.335);
    lamp.position.set(0.25, 0.45, 1);
    this.camera.add(lamp, lamp.target);
    this.scene.add(this.camera, new THREE.AmbientLight(0xffffff, 0.7));
  }

  addNet() {
    const { pieces, cuts, folds, curve, curveColours, overlapColours } = this.model;
    const faces = rectangles(pieces.length);
    paint(faces, (i) => pieces[i >> 2][5]);
    const paper = (side, color) => new THREE.Mesh(faces, new THREE.MeshPhongMaterial({
      side, color, vertexColors: THREE.VertexColors, flatShading: true, specular: 0,
      polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2,
    }));
    const lines = (points) => new THREE.LineSegments(movingGeometry(points.length / 3),
      new THREE.LineBasicMaterial({ color: 0x111111, transparent: true }));
    this.outside = paper(THREE.FrontSide, 0xffffff);
    this.inside = paper(THREE.BackSide, 0xb4b4b4);
    this.overlaps = new THREE.Mesh(rectangles(overlapColours.length), new THREE.MeshBasicMaterial({
      side: THREE.DoubleSide, vertexColors: THREE.VertexColors,
      polygonOffset: true, polygonOffsetFactor: 0.5, polygonOffsetUnits: 1,
    }));
    paint(this.overlaps.geometry, (i) => overlapColours[i >> 2]);
    this.cuts = lines(cuts);
    this.folds = lines(folds);
    this.curve = lines(curve);
    this.curve.material.setValues({ color: 0xffffff, vertexColors: THREE.VertexColors });
    this.curve.renderOrder = 1;
    paint(this.curve.geometry, (i) => curveColours[i >> 1]);
    this.mark = new THREE.Mesh(rectangles(1), new THREE.MeshBasicMaterial({
      color: 0xc400a8, side: THREE.DoubleSide, depthTest: false, transparent: true, opacity: 0.7,
    }));
    for (const object of [this.outside, this.inside, this.overlaps, this.cuts, this.folds, this.curve, this.mark]) {
      object.frustumCulled = false;
      this.scene.add(object);
    }
  }

  /**
   * A ring shows where a piece is, even if that is thinner than a pixel.
   * @param {number} piece
   * @param {string} className
   */
  addRing(piece, className) {
    const element = Object.assign(document.createElement("div"), { className });
    this.canvas.after(element);
    return { piece, element };
  }

  /** The four corners of each piece, as they are drawn. */
  get corners() {
    return this.outside.geometry.attributes.position.array;
  }

  /** @param {number} progress From 0 for the solid to 1 for the flat net. */
  show(progress) {
    this.progress = progress;
    this.poses = null;
    this.redraw();
  }

  /** @param {number} piece Or -1 for none. */
  markPiece(piece) {
    this.marked.piece = piece;
    this.redraw();
  }

  /** @param {function(Eye)} change */
  steer(change) {
    change(this.eye);
    this.redraw();
  }

  /**
   * The piece under a point of the window, or -1.
   * @param {number} x
   * @param {number} y
   */
  pieceAt(x, y) {
    const box = this.canvas.getBoundingClientRect();
    const rays = new THREE.Raycaster();
    rays.setFromCamera({ x: 2 * (x - box.left) / box.width - 1, y: 1 - 2 * (y - box.top) / box.height }, this.camera);
    const [hit] = rays.intersectObjects([this.outside, this.inside]);
    return hit ? hit.faceIndex >> 1 : -1;
  }

  redraw() {
    if (this.isWaiting) return;
    this.isWaiting = true;
    requestAnimationFrame(() => {
      this.isWaiting = false;
      this.arrange();
      this.renderer.render(this.scene, this.camera);
    });
  }

  /** All the work for one picture, but the painting. */
  arrange() {
    if (!this.poses) this.placeNet();
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const size = this.renderer.getSize(new THREE.Vector2());
    if (size.x !== width || size.y !== height) {
      this.renderer.setPixelRatio(Math.min(window.devicePixelRatio, 2));
      this.renderer.setSize(width, height, false);
    }
    const { eye } = this;
    eye.aim(this, Math.max(width, 1), Math.max(height, 1));
    const unrolled = eye.follows ? closingAt(this.progress) : 0;
    const faintest = THREE.Math.lerp(FAINTEST.dense, FAINTEST.thread, unrolled);
    this.cuts.material.opacity = THREE.Math.clamp(1 / (ROOMY_PIXELS * eye.unitsPerPixel), faintest, 1);
    this.folds.material.opacity = 0.25 * this.cuts.material.opacity;
    this.placeMarks();
  }

  placeNet() {
    const { model } = this;
    this.poses = model.posesAt(this.progress);
    const moving = [[model.corners, this.outside], [model.cuts, this.cuts], [model.folds, this.folds],
      [model.curve, this.curve], [model.overlaps, this.overlaps]];
    for (const [points, object] of moving) {
      const places = object.geometry.attributes.position;
      model.place(points, this.poses, places.array);
      places.needsUpdate = true;
    }
  }

  placeMarks() {
    const cornersOf = (piece) => this.corners.subarray(12 * piece, 12 * piece + 12);
    for (const { piece, element } of this.rings) {
      const isUnturned = this.progress === 0 && this.eye.turning.w === 1;
      element.hidden = piece < 0 || (element !== this.marked.element && isUnturned && this.hidden.includes(piece));
      if (element.hidden) continue;
      const middle = new THREE.Box3().setFromArray(cornersOf(piece)).getCenter(new THREE.Vector3());
      middle.project(this.camera);
      element.style.left = `${50 + 50 * middle.x}%`;
      element.style.top = `${50 - 50 * middle.y}%`;
    }
    this.mark.visible = this.marked.piece >= 0;
    if (!this.mark.visible) return;
    const places = this.mark.geometry.attributes.position;
    places.copyArray(cornersOf(this.marked.piece)).needsUpdate = true;
  }
}
