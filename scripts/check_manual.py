"""check_manual.py PAGE...: renders Markdown as GitHub does, and reports what then looks wrong.

It finds commands that have run into a paragraph, tables that stay text, and links that lead nowhere.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

COMMAND = re.compile(r"([\w./]*orthounfold [a-z]|scripts/|build/|apt-get |sudo )")


@cache
def rendered(page: Path) -> ElementTree.Element:
    xml = subprocess.run(["cmark-gfm", "--extension", "table", "--to", "xml", "--sourcepos", page],
                         check=True, capture_output=True, text=True).stdout
    return ElementTree.fromstring(xml)


def nodes(page: Path, kind: str) -> list[ElementTree.Element]:
    return rendered(page).findall(".//{*}" + kind)


def span_of(node: ElementTree.Element) -> list[int]:
    """Its first line and column, and its last."""
    return [int(number) for number in re.split("[:-]", node.attrib["sourcepos"])]


def anchors(page: Path) -> set[str]:
    titles = ("".join(part.text or "" for part in heading.iter() if len(part) == 0)
              for heading in nodes(page, "heading"))
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def faults_of_paragraphs(page: Path) -> Iterator[tuple[int, str]]:
    lines = page.read_text(encoding="utf-8").split("\n")
    for paragraph in nodes(page, "paragraph"):
        first, column, last, _ = span_of(paragraph)
        for number in range(first, last + 1):
            line = lines[number - 1][column - 1:]
            if line.startswith("    ") or (number == first and COMMAND.match(line)):
                yield number, "this command is rendered as part of a paragraph"
            if line.startswith("|"):
                yield number, "this row is rendered as part of a paragraph"


def faults_of_links(page: Path) -> Iterator[tuple[int, str]]:
    links = [(node, node.attrib["destination"]) for node in nodes(page, "link") + nodes(page, "image")]
    for node in nodes(page, "html_block") + nodes(page, "html_inline"):
        links += [(node, source) for source in re.findall(r'src="([^"]*)"', node.text or "")]
    for node, link in links:
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if "://" not in link and not (target.exists() and (not anchor or anchor in anchors(target))):
            yield span_of(node)[0], f"the link {link} leads nowhere"


def main() -> int:
    faults = [f"{page}:{line}: {fault}" for page in map(Path, sys.argv[1:])
              for line, fault in [*faults_of_paragraphs(page), *faults_of_links(page)]]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
