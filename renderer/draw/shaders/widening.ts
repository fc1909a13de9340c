/**
 * Turns the vertices of lines, points and rasters into the corners of quads on the screen.
 * WebGL promises only one-pixel lines and points, and has no polygon mode.
 */
export const WIDENING_SOURCE = /* glsl */ `
// x is -1 at a segment's start and 1 at its end, y is the side, and z is the stipple's counter at the start.
attribute vec3 corner;
// The segment's other end, and the remaining vertex of the triangle that it outlines.
attribute vec3 other, third;
uniform vec2 viewportSize;
uniform float width;
attribute vec4 otherColor;
uniform vec4 toWindow;
// The sign of a front face's area, and that of the faces to draw (0 for both).
uniform vec2 faceSigns;

vec2 pixelOf(vec4 clip) {
  return (clip.xy / clip.w + 1.0) * 0.5 * viewportSize;
}

vec4 movedTo(vec4 clip, vec2 pixel) {
  return vec4((2.0 * pixel / viewportSize - 1.0) * clip.w, clip.zw);
}

// How far along a segment it passes the near plane, if it starts before that.
float nearCut(vec4 from, vec4 to) {
  float here = from.z + from.w, there = to.z + to.w;
  return here < 0.0 && there > 0.0 ? here / (here - there) : 0.0;
}

// An end behind the eye has no place on the screen.
void cutAtNearPlane(inout vec4 point) {
  float cut = nearCut(toClip * point, toClip * vec4(other, 1.0));
  if (cut == 0.0) return;
  point = mix(point, vec4(other, 1.0), cut);
  vertexColor = mix(color, otherColor, cut);
}

// Where a segment enters the view, which is where its stipple starts.
vec4 entryOf(vec4 from, vec4 to) {
  vec3 below = max(-from.w - from.xyz, 0.0) / max(to.xyz + to.w - from.xyz - from.w, 1e-30);
  vec3 above = max(from.xyz - from.w, 0.0) / max(from.xyz - from.w - to.xyz + to.w, 1e-30);
  vec3 cuts = min(max(below, above), 1.0);
  return mix(from, to, max(max(cuts.x, cuts.y), cuts.z));
}

vec4 widenLine(vec4 here) {
  vec4 uncut = toClip * vec4(position, 1.0), there = toClip * vec4(other, 1.0);
  if (uncut.z < -uncut.w && there.z < -there.w) return NOWHERE;
  there = mix(there, uncut, nearCut(there, uncut));
  vec2 run = (pixelOf(here) - pixelOf(there)) * corner.x;
  bool isLevel = abs(run.x) >= abs(run.y);
  float reach = 0.5 * width + FRINGE;
  #ifdef SQUARE_ENDS
    vec2 across = unit(vec3(-run.y, run.x, 0.0)).xy;
  #else
    // An aliased line is a column of pixels, swept along its longer axis.
    vec2 across = isLevel ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
  #endif
  float counter = corner.z;
  #ifdef LINE_STIPPLE
    vec4 entry = corner.x < 0.0 ? entryOf(here, there) : entryOf(there, here);
    vec2 travelled = (pixelOf(here) - pixelOf(entry)) * sign(run) * toWindow.xy;
    counter += isLevel ? travelled.x : travelled.y;
  #endif
  // Times w, so that the fragment shader can undo perspective correction.
  onScreen = vec2(counter, corner.y * reach) * here.w;
  return movedTo(here, pixelOf(here) + across * corner.y * reach);
}

vec4 widenPoint(vec4 here) {
  if (isClipped(here)) return NOWHERE;
  vec2 shift = corner.xy * (0.5 * width + FRINGE);
  onScreen = shift * here.w;
  return movedTo(here, pixelOf(here) + shift);
}

#ifdef RASTER
  // Pixels from the anchor to the image's lower left corner, and from there to this one.
  attribute vec4 rasterBox;
  attribute vec2 texCoord;

  vec4 widenRaster(vec4 here) {
    if (isClipped(here)) return NOWHERE;
    onScreen = texCoord * here.w;
    return movedTo(here, floor(pixelOf(here) + rasterBox.xy + RASTER) + rasterBox.zw);
  }
#endif

// 1 for a front face, -1 for a back face.
float faceOf(vec4 here) {
  float area = dot(here.xyw, cross((toClip * vec4(other, 1.0)).xyw, (toClip * vec4(third, 1.0)).xyw));
  #ifdef LINES
    area *= -corner.x;
  #endif
  return area * faceSigns.x > 0.0 ? 1.0 : -1.0;
}`;
