// OpenGL's materials as the nearest of glTF's.
import { type Document, type GLTF, type Material, type Texture, TextureInfo } from '@gltf-transform/core';
import { Numbering } from '../../numbering.ts';
import { type Color, type Image, WHITE, type Wrap } from '../../scene/appearance.ts';
import type { ExportMaterial } from '../export-material.ts';
import { encodePng } from '../png.ts';
import type { Part } from './part.ts';

const { MagFilter, MinFilter, WrapMode } = TextureInfo;

/** OpenGL's colours go to the screen as they are, so they are sRGB. glTF's are linear. */
export function linear([r, g, b, alpha]: Color): [number, number, number, number] {
  const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return [decode(r), decode(g), decode(b), alpha];
}

/** Blinn and Phong's exponent n matches a microfacet slope of √(2 / (n + 2)), which is the roughness squared. */
const roughnessOf = ({ specular, shininess }: ExportMaterial): number =>
  specular.slice(0, 3).some(Boolean) ? (2 / (Math.max(shininess, 0) + 2)) ** 0.25 : 1;

const wrapMode = (wrap: Wrap): GLTF.TextureWrapMode =>
  wrap === 'repeat' ? WrapMode.REPEAT : wrap === 'mirrored-repeat' ? WrapMode.MIRRORED_REPEAT : WrapMode.CLAMP_TO_EDGE;

/** Gives each part its material. Parts that look alike share one. */
export function materialMaker(document: Document): (part: Part) => Material {
  const materials = new Map<string, Material>();
  const images = new Numbering<Image>();
  const textures: Texture[] = [];

  function applyTexture(material: Material, texture: NonNullable<ExportMaterial['texture']>): void {
    const { image, wrap, magFilter, minFilter, mipmapFilter } = texture;
    const number = images.numberOf(image);
    textures[number] ??= document.createTexture().setImage(encodePng(image)).setMimeType('image/png');
    material
      .setBaseColorTexture(textures[number])
      .getBaseColorTextureInfo()!
      .setWrapS(wrapMode(wrap[0]))
      .setWrapT(wrapMode(wrap[1]))
      .setMagFilter(MagFilter[magFilter.toUpperCase()])
      .setMinFilter(MinFilter[(mipmapFilter ? `${minFilter}_mipmap_${mipmapFilter}` : minFilter).toUpperCase()]);
  }

  return ({ exportMaterial, vertices, object: { appearance } }) => {
    const { texture, ...colors } = exportMaterial;
    const { cull, blend, alphaTest } = appearance;
    const base = vertices[0].color ? WHITE : exportMaterial.diffuse;
    const sampler = texture && { ...texture, image: images.numberOf(texture.image) };
    const key = JSON.stringify([colors, base, sampler, cull, blend, alphaTest]);
    if (materials.has(key)) return materials.get(key)!;
    const [r, g, b] = linear(exportMaterial.emission);
    const material = document
      .createMaterial(`Material ${materials.size + 1}`)
      .setBaseColorFactor(linear(base))
      .setEmissiveFactor([r, g, b])
      .setMetallicFactor(0)
      .setRoughnessFactor(roughnessOf(exportMaterial))
      .setDoubleSided(cull !== 'back');
    if (blend?.source === 'src-alpha') material.setAlphaMode('BLEND');
    else if (alphaTest) material.setAlphaMode('MASK').setAlphaCutoff(Math.max(alphaTest.reference, 1 / 255));
    if (texture) applyTexture(material, texture);
    materials.set(key, material);
    return material;
  };
}
