"""How the archive behaves in a link."""

import re

import pytest
from project import (
    MAY_NEED,
    MINIMAL,
    MINIMAL_OUTPUT,
    ROOT,
    Build,
    attempt,
    pkg_config,
    run,
    symbols,
    write,
    write_project,
)

SERVICES = {
    "Ver": "verification",
    "Hk": "housekeeping",
    "Evt": "events",
    "Scd": "schedule",
    "Mon": "monitoring",
    "Lpt": "large_packets",
    "Tst": "test",
    "Eva": "event_action",
    "Par": "parameters",
}

BARE_RUST = """
#![no_std]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! { loop {} }
#[no_mangle]
extern "C" fn rust_eh_personality() {}
#[no_mangle]
extern "C" fn other_quotient(a: u64, b: u64) -> u64 { (((a as u128) << 64) / b as u128 >> 64) as u64 }
"""
HOSTED_RUST = """
#[no_mangle]
extern "C" fn other_quotient(a: u64, b: u64) -> u64 {
    std::panic::catch_unwind(|| (a / b).to_string().parse().unwrap()).unwrap_or(0)
}
"""
CALLS_BOTH = f"""
#define main minimalMain
#include "{MINIMAL}"
#undef main
unsigned long long other_quotient(unsigned long long a, unsigned long long b);
int main(void) {{ return other_quotient(84, 2) == 42 ? minimalMain() : 1; }}
"""


@pytest.fixture(params=["prefix", "debug_prefix"])
def each_prefix(request):
    return request.getfixturevalue(request.param)


def archive(prefix):
    return prefix / "lib/libcordet.a"


def link(prefix, source, program, *options):
    run("cc", source, *pkg_config(prefix, "--cflags", "--libs"), *options, "-o", program)
    return program


def test_the_archive_exports_only_what_the_headers_declare(each_prefix):
    headers = "".join(path.read_text() for path in (ROOT / "include").rglob("*.h"))
    declared = set(re.findall(r"(\w+)[(;\[]", headers))
    exported = symbols(archive(each_prefix)).exported
    assert "CrFwRunCycle" in exported
    assert exported - declared == set()


def test_the_archive_needs_only_what_the_manual_says(each_prefix):
    needed = symbols(archive(each_prefix)).needed - {"_GLOBAL_OFFSET_TABLE_"}
    assert "memcpy" in needed
    assert needed - MAY_NEED == set()


def test_the_c_library_keeps_its_memcpy_and_maths(each_prefix, tmp_path):
    uses_maths = "#include <math.h>\ndouble (*volatile used[])(double) = {floor, sqrt, cbrt};\n"
    main = write(tmp_path / "main.c", MINIMAL.read_text() + uses_maths)
    program = link(each_prefix, main, tmp_path / "app", "-lm", "-Wl,--undefined=used")
    assert {"memcpy", "floor", "sqrt", "cbrt"} <= symbols(program).needed


@pytest.mark.parametrize("optimisation", ["0", "3"])
@pytest.mark.parametrize(("source", "panic"), [(BARE_RUST, "abort"), (HOSTED_RUST, "unwind")])
def test_the_archive_links_beside_another_rust_library(
    each_prefix, tmp_path, source, panic, optimisation
):
    other = tmp_path / "libother.a"
    options = "--crate-type=staticlib", f"-Cpanic={panic}", f"-Copt-level={optimisation}"
    run("rustc", write(tmp_path / "other.rs", source), *options, "-o", other)
    main = write(tmp_path / "main.c", CALLS_BOTH)
    flags = pkg_config(each_prefix, "--cflags", "--libs")
    for libraries in [*flags, other], [other, *flags]:
        run("cc", main, *libraries, "-o", tmp_path / "app")
        assert run(tmp_path / "app").splitlines() == MINIMAL_OUTPUT


def test_the_minimal_example_links_no_allocator(prefix, tmp_path):
    linked = symbols(link(prefix, MINIMAL, tmp_path / "app")).all
    assert "CrFwRunCycle" in linked
    assert linked & {"malloc", "calloc", "realloc", "free"} == set()


def test_the_minimal_example_links_only_the_services_that_it_installs(prefix, tmp_path):
    linked = " ".join(symbols(link(prefix, MINIMAL, tmp_path / "app")).all)
    parts = [*SERVICES.values(), "stored", "control"]
    # In a mangled name, a module's name follows its length.
    assert {part for part in parts if f"{len(part)}{part}" in linked} == {"verification", "test"}


@pytest.mark.parametrize("service", SERVICES)
def test_a_service_links_no_other(prefix, tmp_path, service):
    body = f"CrPs{service}ConfigInit(); CrFwStart(); CrFwReceive(0, 0); return CrFwRunCycle();"
    main = write(tmp_path / "main.c", f"#include <cordet.h>\nint main(void) {{ {body} }}\n")
    table = run("nm", link(prefix, main, tmp_path / "app"))
    # A service is known by its variables: a function may be shared with its like in another.
    linked = {
        name for name, module in SERVICES.items() if re.search(rf" b .*services\d+{module}", table)
    }
    uses_events = service in ("Eva", "Lpt", "Mon")
    assert linked - ({"Evt"} if uses_events else set()) == {service}


def test_rdynamic_keeps_the_api_only_in_a_program_that_asks_for_it(prefix, tmp_path):
    source = write_project(tmp_path / "user", "find_package(cordet REQUIRED)")
    found = f"-DCMAKE_PREFIX_PATH={prefix}"
    Build(source, tmp_path / "flag", found, "-DCMAKE_EXE_LINKER_FLAGS=-rdynamic").make()
    assert "CrPsEvtRaise" not in symbols(tmp_path / "flag/app").all
    run(link(prefix, MINIMAL, tmp_path / "app", "-rdynamic"))

    Build(source, tmp_path / "asks", found, "-DCMAKE_ENABLE_EXPORTS=ON").make()
    assert "CrPsEvtRaise" in symbols(tmp_path / "asks/app").exported


def test_a_link_without_gc_sections_needs_no_application_procedures(each_prefix, tmp_path):
    program = link(each_prefix, MINIMAL, tmp_path / "app", "-Wl,--no-gc-sections")
    assert "CrPsEvtRaise" in symbols(program).all
    assert run(program).splitlines() == MINIMAL_OUTPUT


def test_no_two_default_callbacks_are_folded_into_one_address(prefix, tmp_path):
    pattern = r"CrFw\w+(Def[A-Z]\w+|EmptyAction|CheckAlways(True|False))"
    names = [name for name in symbols(archive(prefix)).exported if re.fullmatch(pattern, name)]
    assert {"CrFwSmEmptyAction", "CrFwOutCmpDefSerialize"} <= set(names)
    program = link(prefix, MINIMAL, tmp_path / "app", *(f"-Wl,-u,{name}" for name in names))
    lines = [line.split() for line in run("nm", program).splitlines()]
    assert len({fields[0] for fields in lines if fields[-1] in names}) == len(names)


def test_the_proof_holds_for_a_release_build_and_fails_for_a_debug_one(prefix, debug_prefix):
    run(ROOT / ".ci/no-panic", archive(prefix))
    proof = attempt(ROOT / ".ci/no-panic", archive(debug_prefix))
    assert proof.returncode == 1
    assert "can panic" in proof.stdout
