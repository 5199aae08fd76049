// An axonometric camera that orbits a point. Z is up, and lengths are in metres.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

function enclosing(boxes) {
  const bound = (side, pick) => [0, 1, 2].map((axis) => (
    boxes.reduce((found, box) => pick(found, box[side][axis]), boxes[0]?.[side][axis] ?? 0)
  ));
  return [bound(0, Math.min), bound(1, Math.max)];
}

class Camera {
  // In radians. Off the diagonal, so that the columns of a square grid do not hide one another.
  static TURN = -1.01;
  static TILT = 0.36;
  static LEAST_FIT = 4;

  turn = Camera.TURN;
  tilt = Camera.TILT;
  target = [0, 0, 0];
  // Half of what the view spans from top to bottom.
  reach = 10;
  // Half of what it spans in depth.
  depth = 100;

  // Unit vectors to the viewer's right, upward, and toward the viewer.
  get axes() {
    const [cos, sin, level, rise] = [Math.cos(this.turn), Math.sin(this.turn), Math.cos(this.tilt), Math.sin(this.tilt)];
    return [[-sin, cos, 0], [-cos * rise, -sin * rise, level], [cos * level, sin * level, rise]];
  }

  // Box by box, since one box around an L-shaped site is mostly empty.
  fit(boxes, aspect) {
    const { axes } = this;
    const seen = boxes.map(([low, high]) => [Math.min, Math.max].map((pick) => (
      axes.map((axis) => axis.reduce((sum, share, i) => sum + pick(share * low[i], share * high[i]), 0))
    )));
    const [low, high] = enclosing(seen);
    const [wide, tall] = low.map((value, i) => (high[i] - value) / 2);
    const middle = low.map((value, i) => (high[i] + value) / 2);
    this.target = [0, 1, 2].map((i) => dot(axes.map((axis) => axis[i]), middle));
    this.reach = Math.max(1.12 * Math.max(tall, wide / aspect), Camera.LEAST_FIT);
  }

  orbit(across, down) {
    this.turn -= across;
    this.tilt = clamp(this.tilt + down, -Math.PI / 2, Math.PI / 2);
  }

  // By shares of the view's height.
  pan(across, down) {
    const [right, up] = this.axes;
    this.target = this.target.map((value, i) => value + 2 * this.reach * (up[i] * down - right[i] * across));
  }

  zoom(factor) {
    this.reach = clamp(this.reach / factor, 0.2, 5000);
  }

  matrix(aspect) {
    const scales = [1 / (this.reach * aspect), 1 / this.reach, -1 / this.depth];
    const rows = this.axes.map((axis, i) => [...axis, -dot(axis, this.target)].map((value) => value * scales[i]));
    return [0, 1, 2, 3].flatMap((column) => [...rows.map((row) => row[column]), column === 3 ? 1 : 0]);
  }
}
