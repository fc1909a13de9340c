import load from 'occt-import-js';
import { Triangle, Vector3 } from 'three';

const openCascade = load({ print: () => {} });

/** The area of Open CASCADE's mesh of an IGES file, in square millimetres. */
export async function meshedBy(bytes) {
  const options = { linearDeflectionType: 'bounding_box_ratio', linearDeflection: 2e-4, angularDeflection: 0.5 };
  const { meshes } = (await openCascade).ReadIgesFile(bytes, options);
  let area = 0;
  for (const { attributes, index } of meshes) {
    const corner = (at) => new Vector3().fromArray(attributes.position.array, 3 * index.array[at]);
    for (let at = 0; at < index.array.length; at += 3)
      area += new Triangle(corner(at), corner(at + 1), corner(at + 2)).getArea();
  }
  return area;
}
