// Small models for the browser tests.

/**
 * @typedef {object} Box A wall of 4 x 1 x 3 m.
 * @property {string} name Its GlobalId comes from this.
 * @property {number} x
 * @property {number} [storey] 0 or 1.
 * @property {string} [tag]
 * @property {number} [height] In place of the 3 m.
 * @property {"none" | "unknown" | "text"} [shape] None, one of a class that no schema has, or a text.
 */

/** @param {string} name */
export function globalId(name) {
  return (
    "0" +
    name
      .replace(/[^0-9A-Za-z]/g, "_")
      .slice(0, 21)
      .padEnd(21, "$")
  );
}

/** @param {string} text */
const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

/**
 * @param {Box[]} boxes
 * @param {[number, number]} [site] Where the model is on the map.
 */
export function model(boxes, site = [0, 0]) {
  /** @type {string[]} */
  const lines = [];
  /** @param {string} text */
  const add = (text) => `#${lines.push(`#${lines.length + 1}=${text};`)}`;
  /** @param {number[]} point */
  const axes = (...point) => {
    const location = add(`IFCCARTESIANPOINT((${point.map((each) => each.toFixed(3)).join()}))`);
    return add(`IFCAXIS2PLACEMENT3D(${location},$,$)`);
  };
  const origin = axes(0, 0, 0);
  const context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${origin},$)`);
  const units = add(`IFCUNITASSIGNMENT((${add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")}))`);
  const project = add(`IFCPROJECT('${globalId("project")}',$,'P',$,$,$,$,(${context}),${units})`);
  const profile = add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,1.)");
  const up = add("IFCDIRECTION((0.,0.,1.))");
  /** @param {string} item */
  const shapeOf = (item) => {
    const body = add(`IFCSHAPEREPRESENTATION(${context},'Body','SweptSolid',(${add(item)}))`);
    return add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`);
  };

  for (const [storey, name] of ["Ground floor", "First floor"].entries()) {
    const floor = add(`IFCLOCALPLACEMENT($,${axes(...site, 4 * storey)})`);
    const walls = boxes
      .filter((box) => (box.storey ?? 0) === storey)
      .map((box) => {
        const start = `IFCWALL('${globalId(box.name)}',$,${quoted(box.name)},$,$`;
        if (box.shape === "none") return add(`${start},$,$,${quoted(box.tag ?? "")},$)`);
        const placement = add(`IFCLOCALPLACEMENT(${floor},${axes(box.x, 0, 0)})`);
        const solid = box.shape ? "IFCFUTURESOLID" : "IFCEXTRUDEDAREASOLID";
        const shape = shapeOf(
          box.shape === "text"
            ? `IFCTEXTLITERAL('A',${origin},.RIGHT.)`
            : `${solid}(${profile},${origin},${up},${(box.height ?? 3).toFixed(3)})`,
        );
        return add(`${start},${placement},${shape},${quoted(box.tag ?? "")},$)`);
      });
    const level = add(`IFCBUILDINGSTOREY('${globalId(name)}',$,'${name}',$,$,${floor},$,$,$,$)`);
    add(`IFCRELAGGREGATES('${globalId(`has ${name}`)}',$,$,$,${project},(${level}))`);
    const holds = `'${globalId(`in ${name}`)}',$,$,$,(${walls.join()}),${level}`;
    if (walls.length > 0) add(`IFCRELCONTAINEDINSPATIALSTRUCTURE(${holds})`);
  }
  return `ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
${lines.join("\n")}
ENDSEC;
END-ISO-10303-21;
`;
}
