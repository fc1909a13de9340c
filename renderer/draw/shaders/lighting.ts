/** OpenGL 1.1's lighting equation (section 2.13.1), for each vertex, in eye space. */
export function lightingSource(lightCount: number): string {
  const each = (line: (index: number) => string): string =>
    Array.from({ length: lightCount }, (_, index) => line(index)).join('\n');
  return /* glsl */ `
// A material's columns: ambient, diffuse, specular, emission.
uniform mat4 frontMaterial, backMaterial;
// 1 for each column that follows the vertex colour.
uniform vec4 frontTracking, backTracking;
uniform vec2 shininess;
uniform vec3 sceneAmbient;
// A light's columns: position, ambient, diffuse, specular. A spot is its direction and the cosine of its cutoff.
// A falloff is the three attenuations and the spot's exponent.
${each((i) => `uniform mat4 light${i}; uniform vec4 spot${i}, falloff${i};`)}

// GLSL leaves pow(0, 0) undefined; OpenGL wants 1.
float power(float base, float exponent) {
  return pow(max(base, 1e-30), exponent);
}

// Adds the ambient, diffuse and specular light that arrives to the columns of the sum.
void shine(mat4 light, vec4 spot, vec4 falloff, vec3 at, vec3 n, float exponent, inout mat3 sum) {
  vec3 toLight = light[0].xyz;
  float strength = 1.0;
  #ifdef LOCAL_LIGHTS
    if (light[0].w != 0.0) {
      toLight = toLight / light[0].w - at;
      float away = length(toLight);
      toLight = unit(toLight);
      strength = 1.0 / dot(falloff.xyz, vec3(1.0, away, away * away));
    }
    float aim = dot(-toLight, spot.xyz);
    if (spot.w > -1.0) strength *= aim < spot.w ? 0.0 : power(aim, falloff.w);
  #endif
  #ifdef LOCAL_VIEWER
    vec3 toEye = unit(-at);
  #else
    vec3 toEye = vec3(0.0, 0.0, 1.0);
  #endif
  float facing = dot(n, toLight);
  sum[0] += strength * light[1].rgb;
  sum[1] += strength * max(facing, 0.0) * light[2].rgb;
  sum[2] += strength * (facing > 0.0 ? power(dot(n, unit(toLight + toEye)), exponent) : 0.0) * light[3].rgb;
}

void shade(mat4 material, vec4 tracking, float exponent, vec3 at, vec3 n, out vec4 lit, out vec3 highlight) {
  mat3 sum = mat3(sceneAmbient, vec3(0.0), vec3(0.0));
  ${each((i) => `shine(light${i}, spot${i}, falloff${i}, at, n, exponent, sum);`)}
  lit = mix(material[1], vertexColor, tracking[1]);
  lit.rgb *= sum[1];
  lit.rgb += sum[0] * mix(material[0], vertexColor, tracking[0]).rgb + mix(material[3], vertexColor, tracking[3]).rgb;
  highlight = sum[2] * mix(material[2], vertexColor, tracking[2]).rgb;
  #ifndef SEPARATE_SPECULAR
    lit.rgb += highlight;
  #endif
  lit = clamp(lit, 0.0, 1.0);
  highlight = clamp(highlight, 0.0, 1.0);
}`;
}
