import load from 'occt-import-js';
import { Triangle, Vector3 } from 'three';

const openCascade = load({ print: () => {} });

/** What Open CASCADE makes of an IGES file, in millimetres. `deflection` is a share of the model's size. */
export async function meshedBy(bytes, deflection) {
  const options = { linearDeflectionType: 'bounding_box_ratio', linearDeflection: deflection, angularDeflection: 0.5 };
  const { meshes } = (await openCascade).ReadIgesFile(bytes, options);
  const found = { area: 0, faces: 0 };
  for (const { attributes, index, brep_faces: faces } of meshes) {
    const corner = (at) => new Vector3().fromArray(attributes.position.array, 3 * index.array[at]);
    for (let at = 0; at < index.array.length; at += 3)
      found.area += new Triangle(corner(at), corner(at + 1), corner(at + 2)).getArea();
    found.faces += faces.length;
  }
  return found;
}
