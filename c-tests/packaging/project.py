"""Builds projects as a user would, and reads what comes out."""

import os
import shlex
import subprocess
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
# All that an archive may need: from the C library, and from the user of the application machine.
MAY_NEED = {"memcpy", "memmove", "memset", "memcmp", "bcmp", "malloc", "free", "fprintf"}
MAY_NEED |= {f"CrFwAppSmGetApp{name}Proc" for name in ("StartUp", "Reset", "Shutdown")}
MINIMAL = ROOT / "examples/minimal/main.c"
MINIMAL_OUTPUT = [
    "sample command from application 2",
    "TM(1,1), 25 bytes",
    "TM(1,3), 25 bytes",
    "TM(1,7), 25 bytes",
]


def attempt(*command, env=None):
    return subprocess.run(
        command,
        env=os.environ | (env or {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )


def run(*command, env=None):
    result = attempt(*command, env=env)
    assert result.returncode == 0, result.stdout
    return result.stdout


def refusal(source, folder, *options, env=None):
    """What CMake says when it refuses to configure, on one line."""
    result = attempt("cmake", "-S", source, "-B", folder, *options, env=env)
    assert result.returncode != 0, result.stdout
    return " ".join(result.stdout.split())


class Build:
    def __init__(self, source, folder, *options, env=None):
        self.folder = folder
        self.env = env
        self.log = run("cmake", "-S", source, "-B", folder, *options, env=env)

    def make(self, *options):
        run("cmake", "--build", self.folder, "--parallel", "2", *options, env=self.env)
        return self

    def install(self, prefix):
        run("cmake", "--install", self.folder, "--prefix", prefix)
        return prefix

    def output(self):
        return run(self.folder / "app").splitlines()


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def write_script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)
    return path


def write_project(folder, gets_cordet, main=None):
    write(folder / "main.c", main or MINIMAL.read_text())
    lines = [
        "cmake_minimum_required(VERSION 3.21)",
        "project(user C)",
        gets_cordet,
        "add_executable(app main.c)",
        "target_link_libraries(app PRIVATE cordet::cordet)",
    ]
    write(folder / "CMakeLists.txt", "\n".join(lines))
    return folder


def pkg_config(prefix, *options):
    search = {"PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig")}
    return shlex.split(run("pkg-config", *options, "cordet", env=search))


class Symbols(NamedTuple):
    exported: set
    needed: set
    all: set


def symbols(file):
    found = Symbols(set(), set(), set())
    for line in run("readelf", "-sW", file).splitlines():
        fields = line.split()
        if len(fields) >= 8 and fields[0][:-1].isdigit():
            binding, section, name = fields[4], fields[6], fields[7].split("@")[0]
            found.all.add(name)
            if section == "UND":
                found.needed.add(name)
            elif binding != "LOCAL":
                found.exported.add(name)
    # One member of an archive may define what another needs.
    found.needed.difference_update(found.exported)
    return found
