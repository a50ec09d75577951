// Where the pieces of a net lie while it unfolds.

/* global THREE */
/* exported Model, ease, CLOSING */
"use strict";

/** A pose is four vectors in a row: the place of the net's origin, its X and Y, and the outside. */
const POSE = { origin: 0, x: 3, y: 6, out: 9, size: 12 };

/**
 * The share of the motion in which the roots turn from their places on the solid into the plane. The
 * eye turns with the first, so a net in one piece needs no time for that.
 */
const TURNING = { one: 1e-9, several: 0.08 };

/** In this last share the net lies flat, and the eye moves to where it sees all of it. */
const CLOSING = 0.1;

/** How many folds in a row are on their way at one time. */
const FOLDS_AT_ONCE = 2;

/**
 * Rises smoothly from 0 to 1.
 * @param {number} t
 */
function ease(t) {
  const clamped = Math.min(Math.max(t, 0), 1);
  return clamped * clamped * (3 - 2 * clamped);
}

/**
 * The net, from the data that page.cpp writes. Lengths are measured from the first piece's corner.
 *
 *   pieces:       [panel, X, Y, width, height, colour, band or -1]
 *   panels:       [parent, depth, vertical, line, turn] as in folding.hpp, or for a root a point in
 *                 the net and in space with the directions of X and Y: {flat, space, a, b}
 *   cuts, folds:  [panel, X, Y, X, Y]. If they are missing, every side is a cut.
 *   overlaps:     like pieces, without the band
 *   long:         whether it unrolls from one end
 *   curve:        [panel, X, Y, X, Y, colour]. It is empty unless the net is that of ramps.
 */
class Model {
  /** @param {object} data */
  constructor(data) {
    this.pieces = data.pieces;
    this.panels = data.panels;
    this.depths = data.panels.map((panel) => (Array.isArray(panel) ? panel[1] : 0));
    this.depth = this.depths.reduce((a, b) => Math.max(a, b));

    // Each point is three numbers: its panel, and its place in the net.
    const cornersOf = (rectangles) => rectangles.flatMap(([panel, x, y, width, height]) =>
      [panel, x, y, panel, x + width, y, panel, x + width, y + height, panel, x, y + height]);
    const corners = cornersOf(data.pieces);
    const ends = (lines) => lines.flatMap(([panel, x0, y0, x1, y1]) => [panel, x0, y0, panel, x1, y1]);
    const sides = () => data.pieces.flatMap((piece, i) =>
      [0, 1, 1, 2, 2, 3, 3, 0].flatMap((k) => corners.slice(12 * i + 3 * k, 12 * i + 3 * k + 3)));
    this.corners = Float64Array.from(corners);
    this.overlaps = Float64Array.from(cornersOf(data.overlaps));
    this.overlapColours = data.overlaps.map((area) => area[5]);
    this.cuts = Float64Array.from(data.cuts ? ends(data.cuts) : sides());
    this.folds = Float64Array.from(ends(data.folds || []));
    this.curve = Float64Array.from(ends(data.curve));
    this.curveColours = data.curve.map((line) => line[5]);

    this.isLong = data.long;
    this.turning = this.depths.lastIndexOf(0) > 0 ? TURNING.several : TURNING.one;

    /** The panel that the eye keeps still: one that stays on the solid for as long as any does. */
    this.anchor = this.isLong ? this.depths.indexOf(this.depth) : 0;

    const widths = data.pieces.map((piece) => Math.min(Math.abs(piece[3]), Math.abs(piece[4])));
    /** The narrower side of a typical piece. It is the unit of all that is drawn. */
    this.unit = Float64Array.from(widths).sort()[widths.length >> 1] || 1;
  }

  /** The progress from one fold to the next. */
  get stride() {
    return (1 - CLOSING - this.turning) / (this.depth + FOLDS_AT_ONCE - 1);
  }

  /**
   * The depth up to which the folds have begun to open.
   * @param {number} progress From 0 for the solid to 1 for the flat net.
   */
  frontAt(progress) {
    return (progress - this.turning) / this.stride;
  }

  /**
   * The pose of each panel.
   * @param {number} progress
   * @returns {Float64Array}
   */
  posesAt(progress) {
    const poses = new Float64Array(POSE.size * this.panels.length);
    const front = this.frontAt(progress);
    const angles = Float64Array.from({ length: this.depth + 1 }, (_, depth) =>
      (Math.PI / 2) * (1 - ease((front - depth + 1) / FOLDS_AT_ONCE)));
    const cosines = angles.map(Math.cos);
    const sines = angles.map(Math.sin);
    for (let i = 0; i < this.panels.length; ++i) {
      const panel = this.panels[i];
      const own = POSE.size * i;
      if (this.depths[i] === 0) {
        poses.set(Model.rootPose(panel, ease(progress / this.turning)), own);
        continue;
      }
      const parent = POSE.size * panel[0];
      for (let k = 0; k < POSE.size; ++k) poses[own + k] = poses[parent + k];
      const cos = cosines[panel[1]];
      const across = own + (panel[2] ? POSE.x : POSE.y);
      const line = panel[3];
      const sin = panel[4] * sines[panel[1]];
      for (let k = 0; k < 3; ++k) {
        const before = poses[across + k];
        const out = poses[own + POSE.out + k];
        poses[across + k] = cos * before + sin * out;
        poses[own + POSE.out + k] = cos * out - sin * before;
        poses[own + POSE.origin + k] += line * (before - poses[across + k]);
      }
    }
    return poses;
  }

  /**
   * The motion that has taken the anchor from the solid to where it is, in the model's unit.
   * @param {Float64Array} poses
   * @returns {THREE.Matrix4}
   */
  anchorMotion(poses) {
    const matrixOf = (all) => {
      const vector = (field) => new THREE.Vector3().fromArray(all, POSE.size * this.anchor + field);
      return new THREE.Matrix4().makeBasis(vector(POSE.x), vector(POSE.y), vector(POSE.out))
        .setPosition(vector(POSE.origin).divideScalar(this.unit));
    };
    this.atRest = this.atRest || matrixOf(this.posesAt(0));
    // A piece whose directions are parallel has no motion to follow.
    if (Math.abs(this.atRest.determinant()) < 0.5) return new THREE.Matrix4();
    return matrixOf(poses).multiply(new THREE.Matrix4().getInverse(this.atRest));
  }

  /**
   * @param {{flat: number[], space: number[], a: number[], b: number[]}} root
   * @param {number} share How far it has come from the solid to the plane.
   * @returns {number[]}
   */
  static rootPose(root, share) {
    const vector = (numbers) => new THREE.Vector3(...numbers);
    const axes = [vector(root.a), vector(root.b), vector(root.a).cross(vector(root.b))];
    const flat = [vector([1, 0, 0]), vector([0, 1, 0]), vector([0, 0, 1])];
    const turned = new THREE.Quaternion()
      .setFromRotationMatrix(new THREE.Matrix4().makeBasis(...axes))
      .slerp(new THREE.Quaternion(), share);
    // In an invalid net, a and b may be parallel. No rotation leads from there to the plane.
    const isRigid = axes[2].lengthSq() > 0;
    const [x, y, out] = flat.map((axis, k) =>
      isRigid ? axis.applyQuaternion(turned) : axes[k].lerp(axis, share));
    const origin = vector(root.space).lerp(vector([...root.flat, 0]), share)
      .addScaledVector(x, -root.flat[0]).addScaledVector(y, -root.flat[1]);
    return [origin, x, y, out].flatMap((v) => v.toArray());
  }

  /**
   * Writes the places of points in space, in the model's unit.
   * @param {Float64Array} points
   * @param {Float64Array} poses
   * @param {Float32Array} places
   */
  place(points, poses, places) {
    const scale = 1 / this.unit;
    for (let i = 0; i < points.length; i += 3) {
      const pose = POSE.size * points[i];
      for (let k = 0; k < 3; ++k) {
        places[i + k] = scale * (poses[pose + POSE.origin + k] +
          points[i + 1] * poses[pose + POSE.x + k] + points[i + 2] * poses[pose + POSE.y + k]);
      }
    }
  }
}
