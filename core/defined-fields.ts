/** Without the fields that are undefined. Scenes are compared and saved field by field, so an absent one must be absent. */
export function definedFields<Fields extends object>(fields: Fields): Fields {
  const defined: Partial<Fields> = {};
  for (const name in fields) if (fields[name] !== undefined) defined[name] = fields[name];
  return defined as Fields;
}
