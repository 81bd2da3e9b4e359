"""The manual's code compiles, and what it names exists."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def c_blocks(page):
    return re.findall(r"^```c\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def sources(*patterns):
    return "\n".join(path.read_text() for pattern in patterns for path in ROOT.glob(pattern))


@pytest.fixture(scope="module")
def test_names():
    in_c = re.findall(r"^TEST\(\s*(\w+)\)", sources("c-tests/**/*.c"), re.MULTILINE)
    return {*in_c, *re.findall(r"^def (test_\w+)", sources("c-tests/**/*.py"), re.MULTILINE)}


@pytest.fixture(scope="module")
def api_names():
    text = sources("include/**/*.h", "CMakeLists.txt", "cmake/**/*.cmake", "src/config/reader/*.rs")
    accessors = re.findall(r"CR_PS_DP_(?:SCALAR|ARRAY)\((\w+),", text)
    suffixes = ("", "Item", "Array")
    generated = {f"{v}etDp{name}{s}" for name in accessors for v in "gs" for s in suffixes}
    return {*re.findall(r"\w+", text), *generated}


@pytest.mark.parametrize(
    "block",
    [
        pytest.param(b, id=f"{page.stem}-{n}")
        for page in PAGES
        for n, b in enumerate(c_blocks(page))
    ],
)
def test_the_code_compiles(cc, block):
    strict = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-fsyntax-only"]
    prefix = "" if block.startswith("/* cordet_config.h") else "#include <cordet.h>\n"
    cc(*strict, "-xc", "-", source=prefix + block + "#include <cordet.h>\n")


def test_the_readme_shows_the_minimal_example_as_it_is():
    example = (ROOT / "examples/minimal/main.c").read_text()
    assert example in c_blocks(ROOT / "README.md")
    assert len(example.splitlines()) <= 60


@each_page
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


@each_page
def test_the_tests_that_a_page_cites_exist(page, test_names):
    cited = re.findall(r"`([a-z][a-z0-9]*(?:_[a-z0-9]+){3,})`", page.read_text())
    assert sorted(set(cited) - test_names) == []


@each_page
def test_the_functions_and_macros_that_a_page_names_exist(page, api_names):
    pattern = r"`((?:CrFw|CrPs|CrCt|[gs]etDp|CR_FW_|CR_PS_|VER_|crStatus)\w+)`"
    lines = [line for line in page.read_text().splitlines() if "not provided" not in line]
    assert sorted(set(re.findall(pattern, "\n".join(lines))) - api_names) == []


def test_the_wire_format_page_gives_every_code_and_id():
    page = (ROOT / "docs/wire-format.md").read_text()
    headers = sources("include/services/**/*.h")
    codes = re.findall(r"#define (VER_\w+) (\d{3})\b", headers)
    events = re.findall(r"\b(EVT_(?:DOWN|UP|MON|FMON|CLST|DUMMY)_\w+)(?: =)? (\d+)", headers)
    items = re.findall(r"DpId([a-z]\w+) = (\d+)", headers)
    assert min(len(codes), len(events), len(items)) > 10
    rows = [f"| {value} | `{name}` |" for name, value in codes + events + items]
    assert [row for row in rows if row not in page] == []
