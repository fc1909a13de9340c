import type { Regl, Texture2D } from 'regl';
import type { Vec4 } from '../../core/geometry/vector.ts';
import type { Image } from '../../core/scene/appearance.ts';

const SIDE = 512;
const MAX_IMAGE_SIDE = 64;
/** Keeps a scaled image from showing its neighbour. */
const GAP = 1;

/** Small images in one texture, packed in shelves. */
export class TextureAtlas {
  readonly texture: Texture2D;
  private readonly boxes = new Map<Image, Vec4>();
  private shelf = { x: 0, y: 0, height: 0 };

  constructor(regl: Regl) {
    this.texture = regl.texture({ width: SIDE, height: SIDE });
  }

  static takes({ width, height }: Image): boolean {
    return width <= MAX_IMAGE_SIDE && height <= MAX_IMAGE_SIDE;
  }

  /** The image's corner and size in texture coordinates. When the atlas is full, `flush` must draw what uses it. */
  boxOf(image: Image, flush: () => void): Vec4 {
    const known = this.boxes.get(image);
    if (known) return known;
    const { width, height, pixels } = image;
    if (this.shelf.x + width > SIDE) this.shelf = { x: 0, y: this.shelf.y + this.shelf.height, height: 0 };
    if (this.shelf.y + height > SIDE) {
      flush();
      this.boxes.clear();
      this.shelf = { x: 0, y: 0, height: 0 };
    }
    const { x, y } = this.shelf;
    this.texture.subimage({ width, height, data: pixels }, x, y);
    this.shelf = { x: x + width + GAP, y, height: Math.max(this.shelf.height, height + GAP) };
    const box: Vec4 = [x / SIDE, y / SIDE, width / SIDE, height / SIDE];
    this.boxes.set(image, box);
    return box;
  }

  destroy(): void {
    this.texture.destroy();
  }
}
