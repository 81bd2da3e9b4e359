"""Calls every export with NULL, with released handles and with handles of the wrong kind, before
start-up, while running and after shutdown. The calls are generated from the headers."""

import os
import re
import subprocess

import pytest
from pycparser import CParser, c_ast

# These need <stdio.h>, which pycparser cannot read; the FW Profile's own tests misuse them.
PRINTERS = {"FwSmPrintConfig", "FwSmPrintConfigRec"}
# These may be given NULL, and set no error code.
INDIFFERENT = re.compile(
    r"CheckAlways|EmptyAction|Dummy|DefShutdownAction|DefOutManager|^CrFwRepErr|SetPrData$"
)


def headers(root):
    paths = sorted(root.glob("include/**/*.h"))
    return [p for p in paths if p.parent.name != "config" and p.name != "FwSmAux.h"]


@pytest.fixture(scope="module")
def includes(root):
    return "".join(f'#include "{header}"\n' for header in headers(root))


@pytest.fixture(scope="module")
def declarations(cc, includes):
    text = cc("-E", "-P", "-D__attribute__(x)=", "-D__extension__=", "-xc", "-", source=includes)
    return CParser().parse(text).ext


@pytest.fixture(scope="module")
def exports(root):
    """The functions that the archive defines under a name of the API's."""
    command = ["readelf", "-sW", root / "build/libcordet.a"]
    table = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    names = re.findall(r"FUNC\s+GLOBAL\s+DEFAULT\s+\d+\s+(\w+)", table)
    return {name for name in names if re.match(r"C[rw](Fw|Ps|Ct)|Fw|[gs]etDp|[SP][mr]Dummy", name)}


@pytest.fixture(scope="module")
def prototypes(declarations, exports):
    functions = [d for d in declarations if isinstance(getattr(d, "type", None), c_ast.FuncDecl)]
    return {d.name: d.type for d in functions if d.name in exports}


def category(node, typedefs):
    """What to pass for a parameter of this type."""
    if not isinstance(node, c_ast.TypeDecl):
        return "pointer"
    if not isinstance(node.type, c_ast.IdentifierType):
        return "struct" if isinstance(node.type, c_ast.Struct) else "number"
    name = node.type.names[0]
    special = {"FwSmDesc_t": "machine", "FwPrDesc_t": "procedure", "void": "none"}
    if name in special:
        return special[name]
    return category(typedefs[name], typedefs) if name in typedefs else "number"


def c_test(name, prototype, typedefs):
    """A C test that makes the call with every combination of handles, in each scene."""
    loops = ["for (unsigned n = 0; n < COUNT_OF(numbers); n++)"]
    arguments, handles = [], []
    for index, parameter in enumerate(prototype.args.params):
        kind = category(parameter.type, typedefs)
        if kind in ("machine", "procedure"):
            loops.append(f"for (unsigned i{index} = 0; i{index} < {kind}Count; i{index}++)")
            arguments.append(f"{kind}s[i{index}]")
            handles.append(arguments[-1])
        elif kind != "none":
            simple = {"pointer": "NULL", "number": "numbers[n]", "struct": "(CrFwTimeStamp_t){{0}}"}
            arguments.append(simple[kind])
    check = ""
    if handles and not INDIFFERENT.search(name):
        check = f"CHECK({handles[0]} != NULL || CrFwGetAppErrCode() != crNoAppErr);"
    return f"""
TEST({name}_survives_misuse) {{
    for (Scene scene = 0; scene < SCENE_COUNT; scene++) {{
        enterScene(scene);
        {" ".join(loops)} {{
            CrFwSetAppErrCode(crNoAppErr);
            {name}({", ".join(arguments)});
            {check}
        }}
    }}
    checkRecovery();
}}
"""


def test_every_export_is_declared(exports, prototypes):
    assert len(exports) > 350
    assert exports - prototypes.keys() <= PRINTERS


def test_every_export_survives_misuse(root, cc, includes, declarations, prototypes, tmp_path):
    typedefs = {d.name: d.type for d in declarations if isinstance(d, c_ast.Typedef)}
    tests = [c_test(name, prototype, typedefs) for name, prototype in prototypes.items()]
    source = tmp_path / "calls.c"
    source.write_text(includes + '#include "misuse.h"\n' + "".join(tests))

    harness = [root / f"c-tests/harness/{name}.c" for name in ("check", "host", "rig", "wire")]
    surface, program = root / "c-tests/surface", tmp_path / "misuse"
    objects = [source, surface / "misuse.c", *harness, root / "build/libcordet.a"]
    cc("-fsanitize=address", f"-I{surface}", *objects, "-Wl,--gc-sections", "-o", program)

    # What FwSmCreate and its kin give is not released here.
    environment = {**os.environ, "ASAN_OPTIONS": "detect_leaks=0"}
    result = subprocess.run([program], capture_output=True, text=True, env=environment, check=False)
    assert result.stdout.endswith(f"{len(tests)} passed, 0 failed\n"), result.stdout + result.stderr
