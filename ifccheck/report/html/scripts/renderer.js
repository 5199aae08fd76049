// Draws all the solids in a few calls. Each solid's colour and mode are one texel.

// A veil lets what is solid show through it. CUT is added for a solid that is kept between two levels.
// So is a multiple of RANK: of two faces in one plane, that of the higher rank is seen.
const [HIDDEN, SOLID, VEIL, CUT, RANK] = [0, 1, 2, 4, 8];
const TEXELS_ACROSS = 1024;

const VERTEX_SHADER = `#version 300 es
uniform mat4 view;
uniform sampler2D looks;
uniform vec2 levels;
uniform float lift;
uniform bool isEdge;
layout(location = 0) in vec3 point;
layout(location = 1) in float owner;
out vec3 at;
flat out vec3 colour;
flat out vec3 name;
void main() {
  int solid = int(owner);
  vec4 look = texelFetch(looks, ivec2(solid % ${TEXELS_ACROSS}, solid / ${TEXELS_ACROSS}), 0);
  int flags = int(look.a * 255.0 + 0.5);
  at = point;
  if ((flags & ${CUT}) != 0) at.z = clamp(at.z, levels.x, levels.y);
  colour = look.rgb;
  name = vec3(ivec3(solid + 1, (solid + 1) >> 8, (solid + 1) >> 16) & 255) / 255.0;
  gl_Position = view * vec4(at, 1.0);
  // Equal ranks are told apart by the solid's number, so that no face flickers.
  gl_Position.z -= lift * (float(flags / ${RANK}) + 0.8 * fract(owner * 0.618) + (isEdge ? 4.0 : 0.0));
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform int job;
uniform float opacity;
uniform vec3 light;
in vec3 at;
flat in vec3 colour;
flat in vec3 name;
out vec4 result;
void main() {
  vec3 normal = normalize(cross(dFdx(at), dFdy(at)));
  if (job == 0) result = vec4(colour * (0.8 + 0.2 * dot(normal, light)), opacity);
  else if (job == 1) result = vec4(colour * 0.5, opacity);
  else result = vec4(name, 1.0);
}`;
const [FACES, EDGES, NAMES] = [0, 1, 2];

class Renderer {
  // In metres: how far a face is drawn forward for each step of rank.
  static LIFT = 0.0004;

  constructor(gl, solids) {
    Object.assign(this, { gl, solids, batches: {} });
    this.program = gl.createProgram();
    for (const [kind, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
      const shader = gl.createShader(kind);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(this.program, shader);
    }
    gl.linkProgram(this.program);
    gl.useProgram(this.program);
    for (const [location, size, values] of [[0, 3, solids.points], [1, 1, solids.owners]]) {
      this.#buffer(gl.ARRAY_BUFFER, values);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
    }
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.polygonOffset(1, 1);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
  }

  // `looks` has [red, green, blue, mode] for each solid.
  dress(looks, levels) {
    const { gl } = this;
    const rows = Math.ceil((looks.length + 1) / TEXELS_ACROSS);
    const texels = new Uint8Array(4 * rows * TEXELS_ACROSS);
    looks.forEach((look, solid) => texels.set(look, 4 * solid));
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, TEXELS_ACROSS, rows, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    gl.uniform2fv(this.#uniform("levels"), levels);
    Object.values(this.batches).flat().forEach((batch) => gl.deleteBuffer(batch.buffer));
    const modes = Uint8Array.from(looks, (look) => look[3] % CUT);
    const { triangles, edges, owners } = this.solids;
    for (const mode of [SOLID, VEIL]) {
      this.batches[mode] = [triangles, edges].map((indexes) => {
        const own = indexes.filter((point) => modes[owners[point]] === mode);
        return { buffer: this.#buffer(gl.ELEMENT_ARRAY_BUFFER, own), count: own.length };
      });
    }
  }

  // One pass with no edges, backs or blending, for a machine that cannot keep up while the view moves.
  sketch(camera) {
    const { gl } = this;
    this.#begin(camera, 1);
    gl.disable(gl.BLEND);
    gl.enable(gl.CULL_FACE);
    this.#pass(VEIL, FACES, 1);
    this.#pass(SOLID, FACES, 1);
    gl.disable(gl.CULL_FACE);
  }

  draw(camera) {
    const { gl } = this;
    // Edges would turn a distant tower black.
    const edges = clamp(gl.canvas.clientHeight / camera.reach / 50, 0.15, 0.7);
    this.#begin(camera, 1);
    gl.enable(gl.BLEND);
    this.#pass(SOLID, FACES, 1);
    this.#pass(SOLID, EDGES, edges);
    // Only the veil's nearest face is drawn, however many lie behind it.
    gl.colorMask(false, false, false, false);
    this.#pass(VEIL, FACES, 1);
    gl.colorMask(true, true, true, true);
    this.#pass(VEIL, FACES, 0.55);
    this.#pass(VEIL, EDGES, 0.7 * edges);
  }

  // The solid at a pixel, or else the veil, or else -1. The picture must be drawn again afterwards.
  pick(camera, x, y) {
    const { gl } = this;
    const target = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, target);
    const stores = [[gl.RGBA8, gl.COLOR_ATTACHMENT0], [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT]].map(([format, use]) => {
      const store = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, store);
      gl.renderbufferStorage(gl.RENDERBUFFER, format, gl.drawingBufferWidth, gl.drawingBufferHeight);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, use, gl.RENDERBUFFER, store);
      return store;
    });
    this.#begin(camera, 0);
    gl.disable(gl.BLEND);
    this.#pass(VEIL, NAMES, 1);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    this.#pass(SOLID, NAMES, 1);
    const pixel = new Uint8Array(4);
    gl.readPixels(x, gl.drawingBufferHeight - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    gl.deleteFramebuffer(target);
    stores.forEach((store) => gl.deleteRenderbuffer(store));
    return pixel[0] + (pixel[1] << 8) + (pixel[2] << 16) - 1;
  }

  #begin(camera, background) {
    const { gl } = this;
    const [right, up, toward] = camera.axes;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clearColor(background, background, background, 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniformMatrix4fv(this.#uniform("view"), false, camera.matrix(gl.drawingBufferWidth / gl.drawingBufferHeight));
    gl.uniform3fv(this.#uniform("light"), toward.map((value, i) => 0.6 * value + 0.75 * up[i] - 0.35 * right[i]));
    gl.uniform1f(this.#uniform("lift"), Renderer.LIFT / camera.depth);
  }

  #pass(mode, job, opacity) {
    const { gl } = this;
    const [shape, indexes] = job === EDGES ? [gl.LINES, this.batches[mode][1]] : [gl.TRIANGLES, this.batches[mode][0]];
    if (!indexes.count) return;
    gl.uniform1i(this.#uniform("job"), job);
    gl.uniform1i(this.#uniform("isEdge"), job === EDGES);
    gl.uniform1f(this.#uniform("opacity"), opacity);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indexes.buffer);
    gl.drawElements(shape, indexes.count, gl.UNSIGNED_INT, 0);
  }

  #buffer(kind, values) {
    const buffer = this.gl.createBuffer();
    this.gl.bindBuffer(kind, buffer);
    this.gl.bufferData(kind, values, this.gl.STATIC_DRAW);
    return buffer;
  }

  #uniform(name) {
    return this.gl.getUniformLocation(this.program, name);
  }
}
