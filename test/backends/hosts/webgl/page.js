// Draws one fragment shader over an RGBA32UI target, with an R32UI texture for its input.
/* global document, fetch, window */

const gl = document.createElement("canvas").getContext("webgl2");

const COVER = `#version 300 es
void main() { gl_Position = vec4((gl_VertexID & 1) * 4 - 1, (gl_VertexID & 2) * 2 - 1, 0, 1); }`;

function link(source) {
  const program = gl.createProgram();
  const stages = [
    [gl.VERTEX_SHADER, COVER],
    [gl.FRAGMENT_SHADER, source],
  ];
  for (const [stage, text] of stages) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    const log = gl.getShaderInfoLog(shader);
    if (log) throw new Error(log);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS))
    throw new Error(gl.getProgramInfoLog(program));
  return program;
}

function createTexture(format, width, height) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
  return texture;
}

function checkErrors() {
  if (gl.isContextLost()) throw new Error("the driver crashed, and WebGL lost its context");
  const error = gl.getError();
  if (error !== gl.NO_ERROR) throw new Error(`WebGL error 0x${error.toString(16)}`);
}

/** Gives the sampler `image` a texture of any format. */
function upload(program, { internalFormat, width, height, format, type, view }, buffer) {
  gl.activeTexture(gl.TEXTURE1);
  const texture = createTexture(internalFormat, width, height);
  gl.texSubImage2D(
    gl.TEXTURE_2D,
    0,
    0,
    0,
    width,
    height,
    gl[format],
    gl[type],
    new window[view](buffer),
  );
  gl.uniform1i(gl.getUniformLocation(program, "image"), 1);
  gl.activeTexture(gl.TEXTURE0);
  return texture;
}

/** The words travel over HTTP at `path`, which is far quicker than the debugging protocol. */
window.draw = async ({ path, source, width, height, unwritten, image }) => {
  const input = new Uint32Array(await (await fetch(path)).arrayBuffer());
  if (!gl) throw new Error("this browser has no WebGL 2");
  const program = link(source);
  const target = createTexture(gl.RGBA32UI, width, height);
  const inputs = createTexture(gl.R32UI, width, input.length / width);
  gl.texSubImage2D(
    gl.TEXTURE_2D,
    0,
    0,
    0,
    width,
    input.length / width,
    gl.RED_INTEGER,
    gl.UNSIGNED_INT,
    input,
  );
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);
  gl.clearBufferuiv(gl.COLOR, 0, new Uint32Array(4).fill(unwritten));
  gl.viewport(0, 0, width, height);
  gl.useProgram(program);
  const sampled = image && upload(program, image, input.buffer);
  // A shader that loops on an input which it never got would not end.
  checkErrors();
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const output = new Uint32Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, output);
  gl.deleteFramebuffer(framebuffer);
  for (const texture of [target, inputs, sampled ?? null]) gl.deleteTexture(texture);
  gl.deleteProgram(program);
  checkErrors();
  await fetch(path, { method: "POST", body: new globalThis.Blob([output]) });
};
