"""`schema list` and `schema show`, and EXPRESS files as arguments."""

import pytest

OWN = """\
(* A remark (* inside another *) with ENTITY Ghost; in it *)
schema Own 'version 1';
CONSTANT limit : INTEGER := 3; END_CONSTANT;
TYPE Side = ENUMERATION OF (left, Right); END_TYPE; -- to the end of the line;
TYPE Label = STRING(8) FIXED; WHERE SELF <> 'a;b'; END_TYPE;
ENTITY Part SUBTYPE OF (THING);
  SELF\\Thing.Name : Label;
  Width, Depth : OPTIONAL REAL;
  Grid : LIST [1:limit] OF UNIQUE ARRAY [0:2] OF OPTIONAL side;
DERIVE
  SELF\\Thing.Weight : REAL := Width * Depth;
INVERSE
  Holders : SET OF Thing FOR Parts;
UNIQUE
  One : Width, Depth;
END_ENTITY;
ENTITY Thing ABSTRACT SUPERTYPE OF (ONEOF (Part));
  Name : STRING; Weight : REAL; Parts : BAG [0:?] OF Part;
WHERE
  Heavy : Weight > 0;
END_ENTITY;
FUNCTION Outer : REAL; FUNCTION Inner : REAL; RETURN (1); END_FUNCTION; RETURN (2); END_FUNCTION;
END_SCHEMA;
"""


def declared(members):
    return [f"{it['declared_by']}.{it['name']} {it['declaration']}" for it in members]


def test_list(ifcrev):
    releases = [it["name"] for it in ifcrev.json("schema", "list")["schemas"] if not it["build_of"]]
    candidates = [f"IFC4X3_RC{number}" for number in range(1, 5)]
    assert releases == [
        "IFC2X3",
        "IFC4",
        "IFC4X1",
        "IFC4X2",
        *candidates,
        "IFC4X3",
        "IFC4X3_ADD1",
        "IFC4X3_ADD2",
    ]


def test_show_gives_what_an_entity_inherits(ifcrev):
    text = " ".join(ifcrev("schema", "show", "ifc4x3_add2", "IFCBRIDGEPART").stdout.split())
    assert "10 UsageType IfcFacilityUsageEnum IfcFacilityPart" in text
    assert "Decomposes SET [0:1] OF IfcRelAggregates FOR RelatedObjects IfcObjectDefinition" in text
    assert "UR1" in text and "CorrectPredefinedType" in text


def test_unknown_names_get_help(ifcrev):
    assert '"IfcBridge"' in ifcrev("schema", "show", "IFC4X2", "IfcBrige", status=2).stderr
    assert "it is in IFC4X2" in ifcrev("schema", "show", "IFC4", "IfcBridge", status=2).stderr
    assert (
        "IfcNone"
        in ifcrev("schema", "diff", "IFC4", "IFC4", "--entity", "IfcNone", status=2).stderr
    )


def test_an_express_file_of_ones_own(ifcrev, tmp_path):
    path = tmp_path / "own.exp"
    path.write_text(OWN)
    part = ifcrev.json("schema", "show", path, "part")
    assert declared(part["attributes"]) == [
        "Thing.Name STRING",
        "Thing.Weight DERIVED REAL",
        "Thing.Parts BAG [0:?] OF Part",
        "Part.Width OPTIONAL REAL",
        "Part.Depth OPTIONAL REAL",
        "Part.Grid LIST [1:?] OF UNIQUE ARRAY [0:2] OF Side",
    ]
    assert declared(part["inverses"]) == ["Part.Holders SET [0:?] OF Thing FOR Parts"]
    assert [rule["name"] for rule in part["rules"]] == ["Heavy", "One"]
    assert ifcrev.json("schema", "show", path, "Side")["items"] == ["LEFT", "RIGHT"]


@pytest.mark.parametrize(
    "rule, expected",
    [
        ("Heavy:weight>0", []),
        ("Heavy : Weight > 1", ["modified"]),
        ("Big : Weight > 0", ["renamed"]),
    ],
)
def test_rules_compare_by_their_tokens(ifcrev, tmp_path, rule, expected):
    old, new = tmp_path / "old.exp", tmp_path / "new.exp"
    old.write_text(OWN)
    new.write_text(OWN.replace("Heavy : Weight > 0", rule))
    assert [it["action"] for it in ifcrev.json("schema", "diff", old, new)["changes"]] == expected


@pytest.mark.parametrize(
    "good, bad, line, cause",
    [
        ("schema Own", "ISO-10303-21; Own", 2, "starts with 'SCHEMA'"),
        ("in it *)", "in it", 1, "remark never ends"),
        ("'a;b'", "'a;b", 5, "string never ends"),
        ("OPTIONAL side", "Sidle", 9, "Sidle is not defined"),
        ("(THING)", "(Side)", 6, "an entity is needed"),
        ("(THING)", "(Thing, Part)", 6, "several supertypes"),
        ("(THING)", "(Part)", 6, "in terms of itself"),
        ("STRING(8) FIXED", "Label", 5, "in terms of itself"),
        ("TYPE Label", "TYPE SIDE", 5, "already defined on line 4"),
        ("Depth : OPTIONAL", "Depth OPTIONAL", 8, "expected ':' but found 'OPTIONAL'"),
        ("END_SCHEMA;", "", 24, "the end of the file"),
    ],
)
def test_a_faulty_express_file(ifcrev, tmp_path, good, bad, line, cause):
    path = tmp_path / "bad.exp"
    path.write_text(OWN.replace(good, bad))
    message = ifcrev("schema", "diff", "IFC4", path, status=2).stderr
    assert f"{path}:{line}: " in message
    assert cause in message


def test_the_tables_equal_the_official_schemas(ifcrev, root, shared):
    for table in (root / "src/schema/tables").iterdir():
        source = table.read_text().split()[3].rstrip(",")
        changes = ifcrev.json("schema", "diff", table.stem, shared / "schemas/express" / source)[
            "changes"
        ]
        # Deprecations go by a schema's name, which its builds share.
        assert [it for it in changes if "deprecated" not in (it["old"], it["new"])] == [], (
            table.stem
        )
