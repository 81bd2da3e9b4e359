"""The ways in which a project outside the checkout gets the library."""

import shutil

import pytest
from project import (
    MINIMAL,
    MINIMAL_OUTPUT,
    ROOT,
    Build,
    pkg_config,
    refusal,
    run,
    write,
    write_project,
    write_script,
)

# Prints a figure as the application's compiler sees it, and as the library does.
SHOW_POOL = """
#include <cordet.h>
#include <CrFwOutFactoryUserPar.h>
#include <stdio.h>
int main(void) {
    printf("%d %d\\n", CR_FW_OUTFACTORY_MAX_NOF_OUTCMP, (int)CrFwOutFactoryGetMaxNOfOutCmp());
    return 0;
}
"""
MISSION = {
    "CORDET_CONFIG_DIR": "config",
    "CORDET_CONFIG_INCLUDES": "src",
    "CORDET_CONFIG_DEFINES": 'BOARD=2 [[NAME="a b"]]',
    "CORDET_APP_PROVIDES": "errors outcomes",
    "CORDET_API": "1.2",
    "CORDET_LOCKING": "ON",
}


def settings(options):
    return "".join(f"set({name} {value})\n" for name, value in options.items())


def write_mission(folder, gets_cordet):
    write(folder / "src/board/sizes.h", "#define POOL (100 + BOARD + sizeof NAME)\n")
    write(folder / "src/unrelated.h", "")
    pool = "#include <board/sizes.h>\n#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP (int)POOL\n"
    write(folder / "config/cordet_config.h", pool)
    return write_project(folder, gets_cordet, SHOW_POOL)


@pytest.fixture(scope="module")
def mission_prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mission")
    add = f'set(CORDET_INSTALL ON)\nadd_subdirectory("{ROOT}" cordet)'
    source = write_mission(folder / "source", settings(MISSION) + add)
    Build(source, folder / "build").make("--target", "cordet").install(folder / "prefix")
    shutil.rmtree(source)
    shutil.rmtree(folder / "build")
    return folder / "prefix"


def test_the_minimal_example_runs_from_find_package(prefix, tmp_path):
    source = write_project(tmp_path / "user", "find_package(cordet 0.1 REQUIRED)")
    build = Build(source, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}")
    assert build.make().output() == MINIMAL_OUTPUT


def test_the_minimal_example_runs_from_pkg_config(prefix, tmp_path):
    run("cc", MINIMAL, *pkg_config(prefix, "--cflags", "--libs"), "-o", tmp_path / "app")
    assert run(tmp_path / "app").splitlines() == MINIMAL_OUTPUT


def test_the_minimal_example_runs_from_a_git_url_and_leaves_the_source_alone(tmp_path):
    # A repository of the work tree, so that what is not yet committed is tested too.
    repository = tmp_path / "cordet.git"
    git = "git", f"--git-dir={repository}", f"--work-tree={ROOT}"
    run("git", "init", "--bare", "--initial-branch=main", repository)
    run(*git, "add", "--all", ROOT)
    run(*git, "-c", "user.name=test", "-c", "user.email=", "commit", "--message=Snapshot")

    fetch = f"""
        include(FetchContent)
        FetchContent_Declare(cordet GIT_REPOSITORY "file://{repository}" GIT_TAG main)
        FetchContent_MakeAvailable(cordet)"""
    build = Build(write_project(tmp_path / "user", fetch), tmp_path / "a build folder")
    assert build.make().output() == MINIMAL_OUTPUT
    clone = build.folder / "_deps/cordet-src"
    assert run("git", "-C", clone, "status", "--porcelain", "--ignored") == ""


def test_each_build_folder_follows_its_own_headers(tmp_path):
    options = {"CORDET_CONFIG_DIR": "config", "CORDET_CONFIG_INCLUDES": '"my src"'}
    add = f'add_compile_definitions(STEP=1)\nadd_subdirectory("{ROOT}" cordet)'
    source = write_project(tmp_path / "user", settings(options) + add, SHOW_POOL)
    write(source / "my src/sizes.h", "#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP (BASE + STEP)\n")
    (source / "config").mkdir()
    one = Build(source, tmp_path / "one", "-DCORDET_CONFIG_DEFINES=BASE=100")
    assert one.make().output() == ["200 200"]

    write(source / "config/cordet_config.h", "#include <sizes.h>\n")
    assert one.make().output() == ["101 101"]

    other = Build(source, tmp_path / "other", "-DCORDET_CONFIG_DEFINES=BASE=150")
    assert other.make().output() == ["151 151"]
    linked_at = (one.folder / "app").stat().st_mtime_ns
    assert one.make().output() == ["101 101"]
    assert (one.folder / "app").stat().st_mtime_ns == linked_at

    write(source / "my src/sizes.h", "#define CR_FW_OUTFACTORY_MAX_NOF_OUTCMP (BASE - STEP)\n")
    assert one.make().output() == ["99 99"]


@pytest.mark.parametrize("options", [{}, MISSION, {"CORDET_APP_PROVIDES": "outcomes errors"}])
def test_a_package_carries_its_configuration(mission_prefix, tmp_path, options):
    source = write_mission(tmp_path / "user", settings(options) + "find_package(cordet REQUIRED)")
    write(source / "src/unrelated.h", "/* The configuration does not read this one. */")
    build = Build(source, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={mission_prefix}")
    assert build.make().output() == ["106 106"]


def test_pkg_config_carries_the_configuration(mission_prefix, tmp_path):
    main = write(tmp_path / "main.c", SHOW_POOL)
    run("cc", main, *pkg_config(mission_prefix, "--cflags", "--libs"), "-o", tmp_path / "app")
    assert run(tmp_path / "app") == "106 106\n"


@pytest.mark.parametrize(
    ("option", "value", "named"),
    [
        ("CORDET_API", "current", "CORDET_API was '1.2'"),
        ("CORDET_APP_PROVIDES", "errors", "CORDET_APP_PROVIDES was"),
        ("CORDET_CONFIG_DEFINES", "BOARD=3", "CORDET_CONFIG_DEFINES was"),
        ("CORDET_LOCKING", "OFF", "CORDET_LOCKING was 'ON'"),
        ("CORDET_CONFIG_DIR", '""', "cordet_config.h is not"),
    ],
)
def test_find_package_refuses_another_option(mission_prefix, tmp_path, option, value, named):
    find = settings(MISSION | {option: value}) + "find_package(cordet REQUIRED)"
    source = write_mission(tmp_path / "user", find)
    assert named in refusal(source, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={mission_prefix}")


@pytest.mark.parametrize(
    "header", ["config/cordet_config.h", "config/CrFwInStreamUserPar.h", "src/board/sizes.h"]
)
def test_find_package_refuses_other_headers(mission_prefix, tmp_path, header):
    source = write_mission(tmp_path / "user", settings(MISSION) + "find_package(cordet REQUIRED)")
    write(source / header, "/* Something else. */\n")
    said = refusal(source, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={mission_prefix}")
    assert f"{header.split('/', 1)[1]} is not" in said


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("CORDET_API=1.1", "use current, 1.2 or 1.0"),
        ("CORDET_APP_PROVIDES=clock", "names 'clock': use packets, time"),
        ("CORDET_CONFIG_DIR=/no/such", "CORDET_CONFIG_DIR: '/no/such' is no directory"),
        ("CORDET_RUSTC=/no/such/rustc", "install Rust with rustup"),
        ("CORDET_RUST_TARGET=no-such-target", "does not know the target no-such-target"),
    ],
)
def test_a_bad_option_is_named(tmp_path, option, message):
    assert message in refusal(ROOT, tmp_path, f"-D{option}")


def test_a_missing_rust_src_is_named(tmp_path):
    real = shutil.which("rustc")
    rustc = write_script(tmp_path / "bin/rustc", f'exec "{real}" --sysroot "{tmp_path}" "$@"')
    write_script(tmp_path / "bin/cargo", "echo cargo")
    said = refusal(ROOT, tmp_path / "build", f"-DCORDET_RUSTC={rustc}")
    assert "rustup component add rust-src" in said
