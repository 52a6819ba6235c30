// Each vertex names its shape, and a texture holds each shape's appearance. So a new selection or
// filter changes one small texture and no geometry.

/** An appearance is its face colour, its line colour, and (pass, pattern, rank). */
export const TEXELS_PER_SHAPE = 3;
export const APPEARANCES_PER_ROW = 512;
export const HIGHLIGHT_PATTERN = 3;

export const vertexShader = /* glsl */ `
  attribute float shape;
  uniform sampler2D appearances;
  uniform int wanted;  // the pass; when picking, the rank
  varying vec3 place;
  flat varying vec4 colour;
  flat varying int pattern;

  void main() {
    int index = int(shape);
    ivec2 first = ivec2(index % ${APPEARANCES_PER_ROW} * ${TEXELS_PER_SHAPE}, index / ${APPEARANCES_PER_ROW});
    ivec3 traits = ivec3(round(255.0 * texelFetch(appearances, first + ivec2(2, 0), 0).rgb));
    #if defined(PICK)
      bool shown = traits.x != 0 && traits.z == wanted;
      colour = vec4((ivec3(index + 1) >> ivec3(0, 8, 16)) & 255, 255) / 255.0;
    #elif defined(LINES)
      bool shown = traits.x != 0;
      colour = texelFetch(appearances, first + ivec2(1, 0), 0);
    #elif defined(THROUGH)
      bool shown = traits.y == ${HIGHLIGHT_PATTERN} ? traits.x != 0 : traits.x == wanted && traits.y != 0;
      colour = texelFetch(appearances, first, 0);
      colour.a = traits.y == ${HIGHLIGHT_PATTERN} ? min(colour.a, 0.3) : 0.22;
    #else
      bool shown = traits.x == wanted;
      colour = texelFetch(appearances, first, 0);
    #endif
    pattern = traits.y;
    place = (modelViewMatrix * vec4(position, 1.0)).xyz;
    // A highlight lies on its object, but for rounding, so it comes a little towards the eye.
    if (pattern == ${HIGHLIGHT_PATTERN}) place *= 0.9995 - min(0.002 / length(place), 0.01);
    gl_Position = shown ? projectionMatrix * vec4(place, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
  }
`;

export const fragmentShader = /* glsl */ `
  uniform float pixelRatio;
  varying vec3 place;
  flat varying vec4 colour;
  flat varying int pattern;

  void main() {
    gl_FragColor = colour;
    #if !defined(PICK) && !defined(LINES)
      vec3 across = cross(normalize(dFdx(place)), normalize(dFdy(place)));
      vec3 normal = across / max(length(across), 1e-6);
      float light = 0.84 + 0.2 * dot(normal, normalize(vec3(-0.35, 0.75, 0.55)));
      vec2 pixel = gl_FragCoord.xy / pixelRatio;
      bool stripe = pattern == 1 && mod(pixel.x - pixel.y, 9.0) < 2.0;
      bool spot = pattern == 2 && length(mod(pixel, 8.0) - 4.0) < 1.2;
      bool grid = pattern == ${HIGHLIGHT_PATTERN} && any(lessThan(mod(pixel, 8.0), vec2(1.0)));
      gl_FragColor.rgb = mix(colour.rgb * light, vec3(1.0), stripe || spot || grid ? 0.35 : 0.0);
    #endif
  }
`;
