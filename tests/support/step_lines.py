"""Lines of STEP for small models. An instance's GlobalId is its number."""


def guid(number):
    return f"{number:022}"


def rooted(number, name, *values):
    return f"#{number}={name.upper()}('{guid(number)}',$,{','.join(values)});"


def refs(numbers):
    return "(" + ",".join(f"#{number}" for number in numbers) + ")"


def element(number, name="IfcBeam", predefined="$", label="$", more=""):
    return rooted(number, name, f"$,$,{label},$,$,${more}", predefined)


def beam_type(number, predefined, label="$"):
    return rooted(number, "IfcBeamType", "'Type',$,$,$,$,$", label, predefined)


def spatial(number, name, *rest, composition="$", label="$", placement="$"):
    return rooted(number, name, f"$,$,{label},{placement},$,$", composition, *rest)


def aggregates(number, whole, *parts):
    return rooted(number, "IfcRelAggregates", "$,$", f"#{whole}", refs(parts))


def contains(number, container, *elements):
    return rooted(
        number, "IfcRelContainedInSpatialStructure", "$,$", refs(elements), f"#{container}"
    )


def references(number, place, *elements):
    return rooted(number, "IfcRelReferencedInSpatialStructure", "$,$", refs(elements), f"#{place}")


def typed(number, type_number, *objects):
    return rooted(number, "IfcRelDefinesByType", "$,$", refs(objects), f"#{type_number}")


def properties(number, owner, name, *members):
    """Takes the numbers from `number` on."""
    numbers = range(number + 2, number + 2 + len(members))
    lines = [
        rooted(number, "IfcRelDefinesByProperties", "$,$", refs([owner]), f"#{number + 1}"),
        rooted(number + 1, "IfcPropertySet", f"'{name}',$", refs(numbers)),
    ]
    for at, member in zip(numbers, members, strict=True):
        lines.append(f"#{at}=IFCPROPERTYSINGLEVALUE('{member}',$,IFCLABEL('x'),$);")
    return "\n".join(lines)


PROJECT = rooted(1, "IfcProject", "'Project',$,$,$,$,$,$")
# Site 2 in project 1, and bridge 4 on that.
SITE = "\n".join([PROJECT, spatial(2, "IfcSite", "$,$,$,$,$"), aggregates(3, 1, 2)])
BRIDGE = "\n".join([SITE, spatial(4, "IfcBridge", "$"), aggregates(5, 2, 4)])


def brief(findings, *keys):
    """The named fields of each finding, then its instances' numbers."""
    return sorted(
        (*(finding[key] or "" for key in keys), [at["number"] for at in finding["instances"]])
        for finding in findings
    )
