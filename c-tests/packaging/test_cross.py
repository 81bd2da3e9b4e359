"""The toolchain files. The RTEMS and BCC compilers are stand-ins around Debian's."""

import re

import pytest
from project import (
    MAY_NEED,
    ROOT,
    Build,
    refusal,
    run,
    symbols,
    write,
    write_project,
    write_script,
)

STAND_IN = ROOT / "c-tests/packaging/rtems"
SPARC_GCC = "sparc64-linux-gnu-gcc -m32 -ffreestanding -fno-pic -fno-pie"
SPARC_LINK = "-no-pie -static -nostdlib -Wl,--build-id=none"
ERRATA = "+fix-tn0009,+fix-tn0010,+fix-tn0011,+fix-tn0012,+fix-tn0013"


def toolchain(name):
    return f"--toolchain={ROOT}/cmake/{name}.cmake"


def write_tools(prefix, triple, gcc):
    write_script(prefix / f"bin/{triple}-gcc", f'exec {gcc} "$@"')
    for tool in "ar", "ranlib", "objcopy", "readelf":
        real = gcc.split()[0].removesuffix("gcc") + tool
        write_script(prefix / f"bin/{triple}-{tool}", f'exec {real} "$@"')


def write_bsp(prefix, arch, bsp, abi_flags):
    gcc, link = {
        "sparc": (SPARC_GCC, SPARC_LINK),
        "arm": ("arm-none-eabi-gcc", "--specs=nosys.specs"),
    }[arch]
    write_tools(prefix, f"{arch}-rtems6", f"{gcc} -D__rtems__")
    lines = [
        f"ABI_FLAGS={abi_flags}",
        f"RTEMS_ARCH={arch}",
        f"RTEMS_BSP={bsp}",
        f"libdir={prefix}/{arch}-rtems6/{bsp}/lib",
        f"includedir={STAND_IN}/include",
        f"Name: {arch}-rtems6-{bsp}",
        "Version: 6.0.0",
        "Description: A stand-in for an RTEMS BSP",
        "Cflags: ${ABI_FLAGS} -isystem${includedir}",
        f"Libs: ${{ABI_FLAGS}} -B${{libdir}} {link}",
    ]
    file = write(prefix / f"lib/pkgconfig/{arch}-rtems6-{bsp}.pc", "\n".join(lines) + "\n")
    return toolchain("rtems"), f"-DCORDET_RTEMS_PC={file}"


def rust_options(build):
    return re.search(r"cordet: .* --target (.*)", build.log)[1].strip()


def check_archive(archive, machine):
    assert set(re.findall(r"Machine: +(.*)", run("readelf", "-h", archive))) == {machine}
    assert symbols(archive).needed - MAY_NEED == set()
    run(ROOT / ".ci/no-panic", archive)


def test_the_rtems_example_builds_for_sparc_and_runs_on_the_stand_in(tmp_path):
    bsp = write_bsp(tmp_path / "rtems", "sparc", "gr712rc", "-mcpu=leon3 -mfix-gr712rc")
    build = Build(STAND_IN, tmp_path / "build", *bsp).make()
    expected = f"sparc-unknown-none-elf -Ctarget-cpu=leon3 -Ctarget-feature={ERRATA}"
    assert rust_options(build) == expected
    check_archive(build.folder / "example/cordet/libcordet.a", "Sparc")
    downlink = run(ROOT / "c-tests/leon3/run", build.folder / "example/rtems-example")
    assert downlink.splitlines() == ["TM(17,2), 21 bytes"] * 2 + ["TM(5,3), 23 bytes"]


def test_the_rtems_example_links_for_arm(tmp_path):
    flags = "-march=armv7-a -mthumb -mfpu=neon -mfloat-abi=hard -mtune=cortex-a9"
    bsp = write_bsp(tmp_path / "rtems", "arm", "xilinx_zynq_a9_qemu", flags)
    build = Build(STAND_IN, tmp_path / "build", *bsp).make()
    assert rust_options(build) == "armv7-rtems-eabihf"
    check_archive(build.folder / "example/cordet/libcordet.a", "ARM")


def test_the_minimal_example_links_for_cortex_m(tmp_path):
    source = write_project(tmp_path / "user", f'add_subdirectory("{ROOT}" cordet)')
    options = "-DCMAKE_BUILD_TYPE=MinSizeRel", "-DCMAKE_EXE_LINKER_FLAGS=--specs=nosys.specs"
    build = Build(source, tmp_path / "build", toolchain("cortex-m"), *options).make()
    assert rust_options(build) == "thumbv7em-none-eabihf"
    check_archive(build.folder / "cordet/libcordet.a", "ARM")


@pytest.mark.parametrize(
    "options",
    [
        ["-DCORDET_LEON3_ERRATA=gr712rc", "-DCMAKE_BUILD_TYPE=Release"],
        ["-DCORDET_LEON3_ERRATA=ut700", "-DCORDET_LEON3_SOFT_FLOAT=ON"],
    ],
    ids=["gr712rc", "ut700 without FPU"],
)
def test_the_c_tests_pass_on_leon3_with_errata_options(tmp_path, options):
    build = Build(ROOT, tmp_path, toolchain("leon3"), *options).make()
    assert ERRATA in rust_options(build)
    check_archive(tmp_path / "libcordet.a", "Sparc")
    run("ctest", "--test-dir", tmp_path, "--no-tests=error", "--output-on-failure")


@pytest.mark.parametrize(
    ("arch", "flags", "expected"),
    [
        ("sparc", "-mcpu=leon3", "sparc-unknown-none-elf -Ctarget-cpu=leon3"),
        ("sparc", "-mcpu=leon", "sparc-unknown-none-elf -Ctarget-cpu=v8"),
        ("arm", "-mthumb -mcpu=cortex-m3", "thumbv7m-none-eabi"),
        ("arm", "-mthumb -mcpu=cortex-m7 -mfpu=fpv5-d16 -mfloat-abi=hard", "thumbv7em-none-eabihf"),
        ("arm", "-march=armv7-r -mfpu=vfpv3-d16 -mfloat-abi=hard", "armv7r-none-eabihf"),
    ],
)
def test_the_rust_target_follows_the_bsp(tmp_path, arch, flags, expected):
    bsp = write_bsp(tmp_path / "rtems", arch, "board", flags)
    assert rust_options(Build(ROOT, tmp_path / "build", *bsp)) == expected


def test_bcc_gets_the_errata_option(tmp_path):
    write_tools(tmp_path, "sparc-gaisler-elf", SPARC_GCC)
    options = f"-DCMAKE_PROGRAM_PATH={tmp_path}/bin", "-DCORDET_LEON3_ERRATA=ut700"
    build = Build(ROOT, tmp_path / "build", toolchain("leon3-bcc"), *options)
    assert rust_options(build).endswith(ERRATA)


def test_errata_that_rustc_cannot_work_around_are_refused(tmp_path):
    bsp = write_bsp(tmp_path / "rtems", "sparc", "ut699", "-mcpu=leon -mfix-ut699")
    assert "no known equivalent of -mfix-ut699" in refusal(ROOT, tmp_path / "build", *bsp)


def test_an_errata_option_is_not_ignored_in_a_configured_folder(tmp_path):
    Build(ROOT, tmp_path, toolchain("leon3"))
    assert "use a new folder" in refusal(ROOT, tmp_path, "-DCORDET_LEON3_ERRATA=ut700")


@pytest.mark.parametrize(
    ("name", "option", "message"),
    [
        ("leon3", "CORDET_LEON3_ERRATA=gr740", "use gr712rc or ut700"),
        ("leon3-bcc", "CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH=OFF", "install BCC 2"),
        ("rtems", "CORDET_RTEMS_PC=none.pc", "set it to the BSP's file"),
        ("cortex-m", "CORDET_ARM_CPU=cortex-a53", "set CORDET_RUST_TARGET"),
    ],
)
def test_a_toolchain_says_what_it_lacks(tmp_path, name, option, message):
    assert message in refusal(ROOT, tmp_path, toolchain(name), f"-D{option}")
