// The camera of one view: where it stands while the net unfolds, and how the user moves it.

/* global THREE, ease, CLOSING */
/* exported Eye, closingAt */
"use strict";

const DEGREE = Math.PI / 180;

/** The eye looks at the solid as in the printed pictures. */
const EYE = { azimuth: 242 * DEGREE, elevation: 38 * DEGREE };

/**
 * A net that is `least` times the solid's size would be a hairline. While it unrolls, the picture shows
 * only `room` times that size, from the share `from` of the motion on.
 */
const FOLLOWING = { least: 8, room: 1.3, from: 0.05 };

/** The room round the net. */
const FRAME = 1.12;

const ZOOM = { least: 0.5, most: 1e5 };

/**
 * How far the eye has come from the solid to its place above the flat net.
 * @param {number} progress
 */
function closingAt(progress) {
  return ease((progress - 1) / CLOSING + 1);
}

/**
 * The box round those points that pass a test, as the eye sees it.
 * @param {Float32Array} points
 * @param {THREE.Quaternion} eye
 * @param {function(number): boolean} counts Gets the index of a point's first number.
 */
function boxAround(points, eye, counts) {
  const axes = new THREE.Matrix4().makeRotationFromQuaternion(eye).elements;
  const low = [];
  const high = [];
  for (let axis = 0; axis < 3; ++axis) {
    const [x, y, z] = axes.slice(4 * axis);
    let least = Infinity;
    let most = -Infinity;
    for (let i = 0; i < points.length; i += 3) {
      const along = x * points[i] + y * points[i + 1] + z * points[i + 2];
      if (along < least && counts(i)) least = along;
      if (along > most && counts(i)) most = along;
    }
    low.push(least);
    high.push(most);
  }
  return new THREE.Box3(new THREE.Vector3(...low), new THREE.Vector3(...high));
}

class Eye {
  /**
   * @param {Model} model
   * @param {{turns: number, below: boolean}} place As `draw --turn` and `--below` give it.
   */
  constructor(model, { turns, below }) {
    this.model = model;
    this.camera = new THREE.OrthographicCamera();
    const tilt = Math.PI / 2 - (below ? -1 : 1) * EYE.elevation;
    const spin = EYE.azimuth + (turns - 3) * Math.PI / 2;
    this.upright = new THREE.Quaternion().setFromEuler(new THREE.Euler(tilt, 0, spin, "ZYX"));
    const cornersAt = (progress) => {
      const places = new Float32Array(model.corners.length);
      model.place(model.corners, model.posesAt(progress), places);
      return places;
    };
    const sizeOf = (places) => new THREE.Box3().setFromArray(places).getSize(new THREE.Vector3()).length();
    this.atRest = cornersAt(0);
    this.follows = model.isLong && sizeOf(cornersAt(1)) > FOLLOWING.least * sizeOf(this.atRest);
    this.reset();
  }

  reset() {
    this.turning = new THREE.Quaternion();
    this.zoom = 1;
    this.shift = new THREE.Vector2();
  }

  /**
   * @param {number} right In pixels.
   * @param {number} down
   */
  turn(right, down) {
    const perPixel = -0.5 * DEGREE;
    this.turning.multiply(new THREE.Quaternion().setFromEuler(new THREE.Euler(down * perPixel, right * perPixel)));
  }

  /**
   * @param {number} right In pixels.
   * @param {number} down
   */
  move(right, down) {
    this.shift.addScaledVector(new THREE.Vector2(-right, down), this.unitsPerPixel || 0);
  }

  /** @param {number} factor */
  magnify(factor) {
    this.zoom = THREE.Math.clamp(this.zoom * factor, ZOOM.least, ZOOM.most);
  }

  /**
   * The box round the solid, as an eye sees it after both have moved with the anchor.
   * @param {THREE.Matrix4} motion
   * @param {THREE.Quaternion} eye
   */
  solidBox(motion, eye) {
    const moved = new THREE.Quaternion().setFromRotationMatrix(motion).inverse();
    const offset = new THREE.Vector3().setFromMatrixPosition(motion).applyQuaternion(eye.clone().inverse());
    return boxAround(this.atRest, moved.multiply(eye), () => true).translate(offset);
  }

  /**
   * The eye moves with the anchor, so the solid stands upright while the net comes off it. Of a very long net
   * the picture shows only what is near the solid, until it closes on all of it. Zooming closes in on the
   * part that is still folded.
   * @param {{progress: number, poses: Float64Array, corners: Float32Array}} net
   * @param {number} width In pixels.
   * @param {number} height
   */
  aim({ progress, poses, corners }, width, height) {
    const { camera, model } = this;
    const closing = closingAt(progress);
    const motion = model.anchorMotion(poses);
    camera.quaternion.setFromRotationMatrix(motion).multiply(this.upright)
      .slerp(new THREE.Quaternion(), closing).multiply(this.turning).normalize();

    const all = boxAround(corners, camera.quaternion, () => true);
    const size = all.getSize(new THREE.Vector3());
    const centre = all.getCenter(new THREE.Vector3());
    const scaleFor = ({ x, y }) => Math.max(x / width, y / height) || 1;
    let scale = scaleFor(size);
    if (this.follows && closing < 1) {
      const solid = this.solidBox(motion, camera.quaternion);
      const room = THREE.Math.lerp(1, FOLLOWING.room, ease(progress / FOLLOWING.from));
      const near = room * scaleFor(solid.getSize(new THREE.Vector3()));
      const whole = scale;
      scale = near * (whole / near) ** closing;
      // It moves over no faster than the picture widens, so the end of the net stays in it.
      const share = whole > 2 * near ? (scale - near) / (whole - near) : closing;
      centre.lerp(solid.getCenter(new THREE.Vector3()), 1 - share);
    }
    // A net that lies flat has no such part, so there the zoom stays on its middle.
    if (this.zoom > 1 && closing < 1) {
      const front = Math.min(model.frontAt(progress) - 1, model.depth);
      const folded = boxAround(corners, camera.quaternion, (i) => model.depths[model.corners[i]] >= front);
      centre.lerp(folded.getCenter(new THREE.Vector3()), (1 - closing) * (1 - this.zoom ** -2));
    }
    this.unitsPerPixel = FRAME * scale / this.zoom;
    const slack = size.length() / 100 + 1;
    camera.position.set(centre.x + this.shift.x, centre.y + this.shift.y, all.max.z + slack)
      .applyQuaternion(camera.quaternion);
    camera.right = this.unitsPerPixel * width / 2;
    camera.top = this.unitsPerPixel * height / 2;
    Object.assign(camera, { left: -camera.right, bottom: -camera.top, near: 0, far: size.z + 2 * slack });
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }
}
