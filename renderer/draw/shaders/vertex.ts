import { lightingSource } from './lighting.ts';
import { WIDENING_SOURCE } from './widening.ts';

export const VARYINGS = /* glsl */ `
precision highp float;
varying vec4 frontColor;
#ifdef TWO_SIDED
  varying vec4 backColor;
#endif
#ifdef SEPARATE_SPECULAR
  varying vec3 frontHighlight, backHighlight;
#endif
#if defined(FOG) || defined(CLIPPED)
  varying vec4 inEye;
#endif
#ifdef TEXTURE
  varying vec4 inTexture;
#endif
#ifdef WIDE
  varying vec2 onScreen;
#endif
#ifdef SMOOTH
  #define FRINGE 0.5
#else
  #define FRINGE 0.0
#endif`;

const TEXTURE_COORDINATES = /* glsl */ `
attribute vec2 texCoord, texCoordRQ;
uniform mat4 textureMatrix, objectPlanes, eyePlanes;
// For each way of making coordinates, 1 where s, t, r or q is made that way.
uniform vec4 given, bySphere, byNormal, byReflection;

vec4 textureCoordinates(vec4 point, vec4 eye, vec3 n) {
  vec4 made = given * vec4(texCoord * texCoordRQ.y, texCoordRQ);
  #ifdef GENERATED
    vec3 reflected = reflect(unit(eye.xyz), n);
    made += point * objectPlanes + eye * eyePlanes;
    made += bySphere * vec4(0.5 * unit(reflected + vec3(0.0, 0.0, 1.0)).xy + 0.5, 0.0, 0.0);
    made += byNormal * vec4(n, 0.0) + byReflection * vec4(reflected, 0.0);
  #endif
  return textureMatrix * made;
}`;

export function vertexSource(lightCount: number): string {
  return /* glsl */ `${VARYINGS}
// Passes that draw the same vertices with other shaders must give the same depths.
invariant gl_Position;
attribute vec3 position, normal;
attribute vec4 color;
vec4 vertexColor;
#ifdef WEIGHTED
  attribute float weight;
#else
  #define weight 1.0
#endif
#ifdef FLAT
  // The vertex that gives the whole primitive its colour.
  attribute vec3 provoking;
#endif
uniform mat4 toEye, toClip;
uniform mat3 normalMatrix;
// The scale and shift from the view's viewport to the part of it that is on the canvas.
uniform vec4 crop;
uniform float pointSize;

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

bool isClipped(vec4 point) {
  return any(greaterThan(abs(point.xyz), vec3(point.w * 1.00001)));
}

vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-36));
}

#ifdef LIT
${lightingSource(lightCount)}
#endif
#ifdef WIDE
${WIDENING_SOURCE}
#endif
#ifdef TEXTURE
${TEXTURE_COORDINATES}
#endif

void main() {
  vec4 point = vec4(position, 1.0) * weight;
  vertexColor = color;
  #ifdef OUTLINE
    float face = faceOf(toClip * vec4(position, 1.0));
  #endif
  #if defined(WIDE) && defined(LINES)
    cutAtNearPlane(point);
  #endif
  vec4 eye = toEye * point;
  vec4 clip = toClip * point;
  #ifdef RASTER
    vec3 n = vec3(0.0);
  #else
    vec3 n = normalMatrix * normal;
  #endif
  #ifdef NORMALIZE
    n = unit(n);
  #endif

  #ifdef LIT
    #ifdef FLAT
      vec4 at = toEye * vec4(provoking, 1.0);
    #else
      vec4 at = eye;
    #endif
    #ifndef SEPARATE_SPECULAR
      vec3 frontHighlight, backHighlight;
    #endif
    shade(frontMaterial, frontTracking, shininess.x, at.xyz / at.w, n, frontColor, frontHighlight);
    #ifdef TWO_SIDED
      shade(backMaterial, backTracking, shininess.y, at.xyz / at.w, -n, backColor, backHighlight);
      #ifdef OUTLINE
        if (face < 0.0) frontColor = backColor, frontHighlight = backHighlight;
        backColor = frontColor, backHighlight = frontHighlight;
      #endif
    #endif
  #else
    frontColor = clamp(vertexColor, 0.0, 1.0);
  #endif
  #ifdef TEXTURE
    inTexture = textureCoordinates(point, eye, n);
  #endif
  #if defined(FOG) || defined(CLIPPED)
    inEye = eye;
  #endif

  #if defined(WIDE) && defined(LINES)
    clip = widenLine(clip);
  #elif defined(RASTER)
    clip = widenRaster(clip);
  #elif defined(WIDE)
    clip = widenPoint(clip);
  #endif
  gl_Position = vec4(clip.xy * crop.xy + crop.zw * clip.w, clip.zw);
  #ifdef REVERSED_DEPTH
    gl_Position.z = -gl_Position.z;
  #endif
  #ifdef WIDE
    if (clip == NOWHERE) gl_Position = NOWHERE;
  #endif
  #ifdef POINTS
    gl_PointSize = pointSize;
    if (isClipped(clip)) gl_Position = NOWHERE;
  #endif
  #ifdef OUTLINE
    if (face * faceSigns.y < 0.0) gl_Position = NOWHERE;
  #endif
}`;
}
