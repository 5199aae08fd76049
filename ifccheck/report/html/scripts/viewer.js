// The 3D view: a canvas that mouse, touch and keyboard can turn, move and zoom.

class Viewer {
  // In pixels. A press that moves less than this is a click.
  static CLICK = 5;
  static STEP = 1.25;
  // In milliseconds: the time for two frames past which a moving view is sketched, and the pause that ends that.
  static SLOW = 120;
  static REST = 400;
  static SKETCH_DENSITY = 0.5;

  camera = new Camera();
  #pointers = new Map();
  #travel = 0;
  #frame;
  #rest;
  #isSlow = false;

  // `onPick` is given the index of the solid that was clicked, or -1.
  constructor(canvas, gl, solids, onPick) {
    Object.assign(this, { canvas, solids, onPick, renderer: new Renderer(gl, solids) });
    new ResizeObserver(() => this.#resize()).observe(canvas);
    canvas.addEventListener("pointerdown", (event) => this.#press(event));
    canvas.addEventListener("pointermove", (event) => this.#drag(event));
    canvas.addEventListener("pointerup", (event) => this.#release(event));
    canvas.addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    canvas.addEventListener("keydown", (event) => this.#key(event));
    canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    canvas.addEventListener("webglcontextrestored", () => {
      this.renderer = new Renderer(gl, solids);
      this.show(this.dress);
    });
  }

  // `dress` is what looks.js gives. The camera stays where it is until `fit` is called.
  show(dress) {
    this.dress = dress;
    this.renderer.dress(dress.looks, dress.levels);
    const [low, high] = enclosing(this.solids.boxes.filter((_, solid) => dress.looks[solid][3] !== HIDDEN));
    this.camera.depth = 2 * Math.hypot(...low.map((value, axis) => high[axis] - value)) + 50;
    this.#redraw();
  }

  fit() {
    this.camera.fit(this.dress.focus, this.canvas.clientWidth / this.canvas.clientHeight || 1);
    this.isFitted = true;
    this.#redraw();
  }

  zoom(factor) {
    this.camera.zoom(factor);
    this.#moved();
  }

  #moved() {
    this.isFitted = false;
    this.#redraw(this.#isSlow);
  }

  // A sketch is drawn properly once the view has come to rest.
  #redraw(isSketch = false) {
    clearTimeout(this.#rest);
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      if (!isSketch) return this.#draw();
      this.#size(Viewer.SKETCH_DENSITY);
      this.renderer.sketch(this.camera);
      this.#rest = setTimeout(() => this.#redraw(), Viewer.REST);
    });
  }

  // The card works on after the calls return, so the time that it took shows in when later frames come.
  #draw() {
    const start = performance.now();
    this.#size(Math.min(devicePixelRatio, 2));
    this.renderer.draw(this.camera);
    requestAnimationFrame(() => requestAnimationFrame(() => {
      this.#isSlow = performance.now() - start > Viewer.SLOW;
    }));
  }

  #size(density) {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(Math.round(side * density), 1));
    if (width !== canvas.width || height !== canvas.height) Object.assign(canvas, { width, height });
  }

  #resize() {
    if (this.isFitted) this.fit();
    else this.#redraw();
  }

  #press(event) {
    this.canvas.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, [event.clientX, event.clientY]);
    this.#travel = this.#pointers.size > 1 ? Infinity : 0;
  }

  #drag(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    const now = [event.clientX, event.clientY];
    const [across, down] = now.map((value, axis) => (value - before[axis]) / this.canvas.clientHeight);
    const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== before);
    this.#pointers.set(event.pointerId, now);
    this.#travel += apart(now, before);
    if (other) {
      this.camera.zoom((apart(now, other) + 1) / (apart(before, other) + 1));
      this.camera.pan(across / 2, down / 2);
    } else if (event.shiftKey || event.buttons > 1) {
      this.camera.pan(across, down);
    } else {
      this.camera.orbit(4 * across, 4 * down);
    }
    this.#moved();
  }

  #release(event) {
    if (this.#pointers.delete(event.pointerId) && event.button === 0 && this.#travel < Viewer.CLICK) {
      const density = this.canvas.width / this.canvas.clientWidth;
      this.onPick(this.renderer.pick(this.camera, event.offsetX * density, event.offsetY * density));
    }
  }

  // The wheel scrolls the page until the view has been clicked. It zooms toward the pointer.
  #wheel(event) {
    if (document.activeElement !== this.canvas && !event.ctrlKey) return;
    event.preventDefault();
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const [across, down] = [(event.offsetX - width / 2) / height, (event.offsetY - height / 2) / height];
    this.camera.pan(-across, -down);
    this.zoom(Viewer.STEP ** clamp(-event.deltaY / (event.deltaMode ? 3 : 100), -1, 1));
    this.camera.pan(across, down);
  }

  #key(event) {
    const arrow = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": Viewer.STEP, "=": Viewer.STEP, "-": 1 / Viewer.STEP }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || factor || event.key === "Home")) return;
    event.preventDefault();
    if (factor) this.zoom(factor);
    else if (!arrow) this.fit();
    else {
      if (event.shiftKey) this.camera.pan(0.05 * arrow[0], 0.05 * arrow[1]);
      else this.camera.orbit(0.15 * arrow[0], 0.15 * arrow[1]);
      this.#moved();
    }
  }
}
