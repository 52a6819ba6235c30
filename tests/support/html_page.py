"""Reads an HTML report: its text, its data, and the triangles and lines that it holds."""

import base64
import gzip
import io
import json
import struct
from html.parser import HTMLParser
from typing import NamedTuple

import numpy as np
import pytest


class Drawn(NamedTuple):
    """A shape in world coordinates."""

    triangles: np.ndarray  # n x 3 x 3
    lines: np.ndarray  # n x 2 x 3
    meshes: list  # the number of each mesh that it uses

    @property
    def points(self):
        return np.concatenate([self.triangles.reshape(-1, 3), self.lines.reshape(-1, 3)])

    @property
    def bounds(self):
        return [*self.points.min(axis=0), *self.points.max(axis=0)]

    @property
    def area(self):
        a, b, c = self.triangles.transpose(1, 0, 2)
        return np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2

    @property
    def length(self):
        return np.linalg.norm(self.lines[:, 1] - self.lines[:, 0], axis=1).sum()


class GeometryReader:
    """diff/report/html/geometry_block.h gives the format."""

    def __init__(self, block):
        self.stream, self.meshes = io.BytesIO(block), []

    def unsigned(self):
        number, shift = 0, 0
        while (byte := self.stream.read(1)[0]) >= 128:
            number, shift = number | (byte - 128) << shift, shift + 7
        return number | byte << shift

    def signed(self, count):
        return np.array([n >> 1 ^ -(n & 1) for n in (self.unsigned() for _ in range(count))])

    def mesh(self):
        halvings, points, triangles, lines = (self.unsigned() for _ in range(4))
        grid = self.signed(3 * points).reshape(3, -1).cumsum(axis=1).T
        corners, unused = [], 0
        for _ in range(3 * triangles + 2 * lines):
            back = self.unsigned()
            corners.append(unused - back)
            unused += back == 0
        return grid[corners] * 5e-4 / 2**halvings, 3 * triangles

    def shape(self):
        triangles, lines, numbers = [np.empty((0, 3, 3))], [np.empty((0, 2, 3))], []
        for _ in range(self.unsigned()):
            numbers.append(self.unsigned())
            if numbers[-1] == len(self.meshes):
                self.meshes.append(self.mesh())
            corners, first_line = self.meshes[numbers[-1]]
            axes = np.reshape(struct.unpack("<9f", self.stream.read(36)), (3, 3))
            corners = corners @ axes + self.signed(3) * 1e-4
            triangles.append(corners[:first_line].reshape(-1, 3, 3))
            lines.append(corners[first_line:].reshape(-1, 2, 3))
        return Drawn(np.concatenate(triangles), np.concatenate(lines), numbers)


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.size = len(markup.encode())
        self.tags, self.addresses, self.blocks, self.text = [], [], {}, ""
        self._open = (None, {})
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self._open = (tag, dict(attributes))
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_endtag(self, tag):
        self._open = (None, {})

    def handle_data(self, data):
        tag, attributes = self._open
        if attributes.get("type") == "application/gzip":
            name = attributes["id"].removeprefix("block-")
            self.blocks[name] = gzip.decompress(base64.b64decode(data))
        elif tag not in ("script", "style"):
            self.text += data

    @property
    def data(self):
        if "built without its viewer" in self.text:
            pytest.skip("this ifcrev was built without the viewer")
        return json.loads(self.blocks["entries"]) | json.loads(self.blocks["objects"])

    def shapes(self):
        """Each one's object, its role ("context", "both", "old", "only old", ...) and drawing."""
        data, reader = self.data, GeometryReader(self.blocks.get("geometry", b""))
        for shape in data["shapes"]:
            role = "context" if shape["context"] else "only " * shape["highlight"] + shape["side"]
            yield data["objects"][shape["object"]], role, reader.shape()
        assert reader.stream.read() == b""

    def drawn(self, name):
        """The drawings of the object of that name, by role."""
        return {role: drawn for each, role, drawn in self.shapes() if each["name"] == name}

    def sides(self):
        """For each drawn object's name, the roles in which it is drawn."""
        sides = {}
        for each, role, _ in self.shapes():
            sides.setdefault(each["name"], []).append(role)
        return sides
