/**
 * Turns the vertices of lines, points and rasters into the corners of quads on the screen.
 * WebGL promises only one-pixel lines and points, and has no polygon mode.
 */
export const WIDENING_SOURCE = /* glsl */ `
// x is -1 at a segment's start and 1 at its end, y is the side, and z counts the pixels since the strip began.
attribute vec3 corner;
// The segment's other end, and the remaining vertex of the triangle that it outlines.
attribute vec3 other, third;
uniform vec2 viewportSize;
uniform float width;
uniform vec4 rasterBox;
// The sign of a front face's area, and that of the faces to draw (0 for both).
uniform vec2 faceSigns;

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

vec2 pixelOf(vec4 clip) {
  return (clip.xy / clip.w + 1.0) * 0.5 * viewportSize;
}

vec4 movedTo(vec4 clip, vec2 pixel) {
  return vec4((2.0 * pixel / viewportSize - 1.0) * clip.w, clip.zw);
}

vec4 beyondNearPlane(vec4 end, vec4 opposite) {
  float here = end.z + end.w, there = opposite.z + opposite.w;
  return here < 0.0 && there > 0.0 ? mix(end, opposite, here / (here - there)) : end;
}

vec4 widenLine(vec4 here) {
  vec4 there = toClip * vec4(other, 1.0);
  if (here.z < -here.w && there.z < -there.w) return NOWHERE;
  vec4 end = beyondNearPlane(here, there);
  vec2 run = (pixelOf(end) - pixelOf(beyondNearPlane(there, here))) * corner.x;
  float reach = 0.5 * width + FRINGE;
  #ifdef SQUARE_ENDS
    vec2 across = unit(vec3(-run.y, run.x, 0.0)).xy;
  #else
    // An aliased line is a column of pixels, swept along its longer axis.
    vec2 across = abs(run.x) >= abs(run.y) ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
  #endif
  // Times w, so that the fragment shader can undo perspective correction.
  onScreen = vec2(corner.z, corner.y * reach) * end.w;
  return movedTo(end, pixelOf(end) + across * corner.y * reach);
}

vec4 widenPoint(vec4 here) {
  if (any(greaterThan(abs(here.xyz), vec3(here.w * 1.00001)))) return NOWHERE;
  #ifdef RASTER
    vec2 origin = floor(pixelOf(here) + rasterBox.xy + RASTER);
    onScreen = (corner.xy * 0.5 + 0.5) * here.w;
    return movedTo(here, origin + rasterBox.zw * (corner.xy * 0.5 + 0.5));
  #else
    vec2 shift = corner.xy * (0.5 * width + FRINGE);
    onScreen = shift * here.w;
    return movedTo(here, pixelOf(here) + shift);
  #endif
}

// 1 for a front face, -1 for a back face.
float faceOf(vec4 here) {
  float area = dot(here.xyw, cross((toClip * vec4(other, 1.0)).xyw, (toClip * vec4(third, 1.0)).xyw));
  #ifdef LINES
    area *= -corner.x;
  #endif
  return area * faceSigns.x > 0.0 ? 1.0 : -1.0;
}`;
