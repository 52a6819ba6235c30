"""Models of a few walls, for the tests of splits, joins and measured volumes."""

from shape.draft import Draft, block, ifc, placed


def gid(name):
    return name.ljust(22, "_")


class Walls(Draft):
    """Everything stands on one site placement. A wall is 0.2 m thick and 3 m high."""

    def __init__(self, *spans, site=(0, 0, 0), turn=0, **options):
        """Each span is a wall's name and where it starts and ends along x."""
        super().__init__(**options)
        self.site = placed(site, turn=turn)
        self.named = {}
        for span in spans:
            self.wall(*span)

    def product(self, name, at, *items, kind="Wall"):
        shape = ifc.ProductDefinitionShape(None, None, [self.representation(*items)])
        rest = {"Space": 4}.get(kind, 2) - (self.schema == "IFC2X3")
        self.named[name] = self.root(
            kind, name, None, None, placed(at, self.site), shape, *[None] * rest
        )
        return self

    def wall(self, name, start, end, y=0, height=3, kind="Wall"):
        return self.product(name, (start, y, 0), block(end - start, 0.2, height), kind=kind)

    def opening(self, name, x, host, item=None):
        """1 m by 1 m, unless it has an item."""
        self.product(name, (x, -0.1, 1), item or block(1, 0.4, 1), kind="OpeningElement")
        self.root("RelVoidsElement", "v" + name, None, self.named[host], self.named[name])
        return self

    def states(self, name, volume):
        quantity = ifc.QuantityVolume("NetVolume", None, None, float(volume), None)
        quantities = self.root("ElementQuantity", "q" + name, None, None, [quantity])
        self.root("RelDefinesByProperties", "d" + name, None, [self.named[name]], quantities)
        return self

    def made_of(self, material, *names):
        walls = [self.named[name] for name in names]
        material_entity = ifc.Material(material, None, None)
        self.root("RelAssociatesMaterial", "m" + material, None, walls, material_entity)
        return self


def saved(folder, *drafts):
    folder.mkdir(exist_ok=True)
    paths = [folder / f"v{number}.ifc" for number in range(1, len(drafts) + 1)]
    for path, draft in zip(paths, drafts, strict=True):
        path.write_text(draft.text())
    return paths
