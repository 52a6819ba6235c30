"""The example with which diff/match/matching.h opens."""

from support.step_file import step_file


def model(new):
    """Each object's GlobalId is its key, after a digit that tells the version."""
    lines = [
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));",
        "#3=IFCCARTESIANPOINT((0.,0.,0.));#4=IFCAXIS2PLACEMENT3D(#3,$,$);",
        "#5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#4,$);",
        "#6=IFCDIRECTION((0.,0.,1.));",
    ]

    def add(text):
        lines.append(f"#{len(lines) + 10}={text};")
        return f"#{len(lines) + 9}"

    def root(entity, key, rest, kept=False):
        return add(f"IFC{entity}('{1 if new and not kept else 0}{key:_<21}',$,{rest})")

    def product(entity, key, name, x, width=1.0, tag="$", rest="$"):
        axes = add(f"IFCAXIS2PLACEMENT3D({add(f'IFCCARTESIANPOINT(({x:f},0.,0.))')},$,$)")
        placement = add(f"IFCLOCALPLACEMENT($,{axes})")
        profile = add(f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width:f},0.5)")
        solid = add(f"IFCEXTRUDEDAREASOLID({profile},#4,#6,1.)")
        body = add(f"IFCSHAPEREPRESENTATION(#5,'Body','SweptSolid',({solid}))")
        shape = add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        return root(entity, key, f"'{name}',$,$,{placement},{shape},{tag},{rest}")

    root("PROJECT", "project", "'Example',$,$,$,$,(#5),#2", kept=True)
    root("BUILDINGSTOREY", "storey", "'Ground',$,$,$,$,$,$,$", kept=True)
    product("SLAB", "slab", "Floor", 0)
    width = 1.2 if new else 0.9
    door = product("DOOR", "door", "Door", 10, width, "'4711'", "$,$,$,$,$")
    opening = product("OPENINGELEMENT", "opening", "Opening", 10, width)
    root("RELFILLSELEMENT", "fills", f"$,$,{opening},{door}")
    wall = product("WALL", "wall", "North" if new else "W1", 10, 5)
    root("RELVOIDSELEMENT", "voids", f"$,$,{wall},{opening}")
    for key in ["bolt1", "bolt2"]:
        product("MECHANICALFASTENER", key, "Bolt", 20, rest="$,$,$")
    product("COLUMN", "column", "C1", 40 if new else 30)
    for key, x in [("chair1", 50), ("chair2", 55)]:
        product("FURNITURE", key, "Chair", x + (0.2 if new else 0))
    if new:
        product("RAILING", "railing", "Railing", 70, 3)
    else:
        product("BEAM", "beam", "Beam", 60, 4)
    return step_file("IFC4", lines)


def test_each_tier_pairs_what_the_example_says(revised):
    report = revised(model(new=True), old=model(new=False))
    pairs = report["reidentified"]
    assert all(pair["old_id"][1:] == pair["new_id"][1:] for pair in pairs)
    assert {p["old_id"].strip("0_"): (p["matched_by"], p["ambiguous"]) for p in pairs} == {
        "slab": ("content", False),
        "door": ("tag", False),
        "opening": ("role", False),
        "wall": ("shape", False),
        "bolt1": ("content", True),
        "bolt2": ("content", True),
        "column": ("name", False),
        "chair1": ("name", False),
        "chair2": ("name", False),
    }
    unpaired = {o["class"]: o["status"] for o in report["objects"] if o["status"] != "modified"}
    assert unpaired == {"IfcBeam": "removed", "IfcRailing": "added"}
