// Formats that are not read. Many are rows of numbers, so they must be told apart from point lists and patch files.

export interface ForeignFormat {
  readonly name: string;
  /** Only those that no point list or patch file would have. */
  readonly extensions: readonly string[];
  /** Matches the start of a file. */
  readonly signature?: RegExp;
  /** What to export from the file's own program. */
  readonly instead: string;
}

const CAD = 'IGES';
const MESH = 'OBJ';
const POINTS = 'a list of x, y and z';

function format(name: string, extensions: string, instead: string, signature?: RegExp): ForeignFormat {
  return { name, extensions: extensions.split(' ').filter(Boolean), instead, signature };
}

/** The first that matches names a file. */
const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  format('DXF', 'dxf', CAD, /^\s*(?:999\s*\n.*\n\s*)*0\s*\n\s*SECTION\s*\n|^AutoCAD Binary DXF/),
  format('DWG', 'dwg', CAD, /^AC10\d\d\0/),
  format('STEP', 'step stp p21 stpz', CAD, /^\s*ISO-10303-21\s*;/),
  format('IFC', 'ifc', MESH),
  format('Rhino 3DM', '3dm', CAD, /^3D Geometry File Format/),
  format('ACIS SAT', 'sat sab', CAD, /^\d+ \d+ \d+ \d+\s*\n.*\bACIS\b|^ACIS BinaryFile/),
  format('Parasolid', 'x_t x_b xmt_txt', CAD, /^\*\*ABCDEFGHIJKLMNOPQRSTUVWXYZ/),
  format('Open CASCADE BREP', 'brep', CAD, /^\s*(?:DBRep_DrawableShape|CASCADE Topology V)/),
  format('VDA-FS', 'vda', CAD, /^\w+\s*=\s*HEADER\s*\//),
  format('SolidWorks', 'sldprt sldasm', CAD),
  format('CATIA', 'catpart catproduct', CAD, /^V5_CFV2/),
  format('Autodesk Inventor', 'ipt iam', CAD),
  format('FreeCAD', 'fcstd', CAD),
  format('Fusion', 'f3d', CAD),
  format('OpenSCAD', 'scad', MESH),
  format('SketchUp', 'skp', MESH),
  format('STL', 'stl', MESH, /^\s*solid\b.*\n\s*(?:facet|endsolid)\b/i),
  format('PLY', 'ply', MESH, /^ply\s*\n/),
  format('OFF', 'off', MESH, /^(?:\s*#.*\n)*\s*(?:ST)?C?N?4?OFF\b/),
  format(
    'Geomview OOGL',
    'oogl bbp',
    MESH,
    /^(?:\s*#.*\n)*\s*(?:(?:ST)?C?(?:BBP|BEZ\d{3})|C?N?(?:QUAD|MESH)|VECT)\s*\n/,
  ),
  format('glTF', 'gltf glb', MESH, /^glTF|^\s*\{[^]*"asset"\s*:\s*\{/),
  format('three.js JSON', '', MESH, /^\s*\{\s*"metadata"\s*:\s*\{[^}]*"generator"/),
  format('GeoJSON', 'geojson', POINTS, /^\s*\{[^]*"type"\s*:\s*"Feature(?:Collection)?"/),
  format('FBX', 'fbx', MESH, /^Kaydara FBX|^\s*; FBX/),
  format('COLLADA', 'dae', MESH, /<COLLADA\b/),
  format('X3D', 'x3d x3dv', MESH, /<X3D\b|^#X3D V/),
  format('VRML', 'wrl vrml', MESH, /^\s*#VRML/),
  format('Open Inventor', 'iv', MESH, /^\s*#Inventor V/),
  format('USD', 'usd usda usdc usdz', MESH, /^#usda|^PXR-USDC/),
  format('3MF', '3mf', MESH),
  format('AMF', 'amf', MESH, /<amf\b/),
  format('3D Studio', '3ds max', MESH),
  format('Blender', 'blend', MESH, /^BLENDER[-_\d]/),
  format('Maya', 'ma mb', MESH, /^\/\/Maya ASCII/),
  format('LightWave', 'lwo', MESH, /^FORM[^]{4}LWO/),
  format(
    'POV-Ray',
    'pov',
    MESH,
    /^\s*(?:#declare\s+\w+\s*=|(?:bicubic_patch|mesh2?|light_source|camera|sphere_sweep|lathe|prism|sor)\s*\{)/m,
  ),
  format('RenderMan RIB', 'rib', MESH, /^##RenderMan|^\s*(?:WorldBegin\b|(?:Patch|PatchMesh)\s+"bi|NuPatch\s+\d)/m),
  format('pbrt', 'pbrt', MESH),
  format('VTK', 'vtk vtu vtp', MESH, /^# vtk DataFile|<VTKFile\b/),
  format('Gmsh', 'msh', MESH, /^\$MeshFormat/),
  format('Tecplot', '', POINTS, /^\s*ZONE\b.*\b(?:F|DATAPACKING|ZONETYPE)\s*=\s*(?:FE|BLOCK)/im),
  format('Abaqus', 'inp', MESH, /^\*(?:Heading|Node)\b/im),
  format('Nastran', 'bdf nas', MESH, /^BEGIN BULK/m),
  format('PCD', 'pcd', POINTS, /^# \.PCD|^FIELDS .*\nSIZE /m),
  format('LAS', 'las laz', POINTS, /^LASF/),
  format('E57', 'e57', POINTS, /^ASTM-E57/),
  format('Esri ASCII grid', '', POINTS, /^\s*ncols\s+\d+\s+nrows\s+\d/i),
  format('G-code', 'gcode nc ngc', POINTS, /^(?:N\d+ +)?G0?[01] +[XYZF][-\d.]/m),
  format('SVG', 'svg', POINTS, /<svg\b/),
  format('PostScript', 'ps eps', POINTS, /^%!PS/),
  format('PDF', 'pdf', POINTS, /^%PDF-/),
  format('Excel', 'xls xlsx', 'CSV'),
  format('OpenDocument', 'ods', 'CSV'),
  format('MATLAB', 'mat', 'CSV', /^MATLAB \d\.\d MAT-file/),
  format('NumPy', 'npy npz', 'CSV', /^.NUMPY/),
];

const SIGNATURE_BYTES = 4096;

export function foreignFormatByContent(text: string): ForeignFormat | undefined {
  const start = text.slice(0, SIGNATURE_BYTES);
  return FOREIGN_FORMATS.find(({ signature }) => signature?.test(start));
}

export const foreignFormatByExtension = (extension: string): ForeignFormat | undefined =>
  FOREIGN_FORMATS.find(({ extensions }) => extensions.includes(extension));
