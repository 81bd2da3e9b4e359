"""Arguments and exit statuses."""

import socket
import subprocess
from pathlib import Path

import pytest
from ground import DEMO, PATIENCE, SATELLITE, run


def test_a_script_comes_from_a_file_or_from_standard_input():
    expected = run("--hex", DEMO).stdout
    assert expected != b""
    assert run(DEMO, "--hex").stdout == expected
    assert run("--hex", script=DEMO.read_bytes()).stdout == expected
    assert run("--hex", "-", script=DEMO.read_bytes()).stdout == expected


def test_help_goes_to_standard_output():
    result = run("--help")
    assert (result.returncode, result.stderr) == (0, b"")
    assert b"--udp TC_PORT TM_PORT" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--hexx"], "unknown option: '--hexx'"),
        (["one", "two"], "more than one script: 'two'"),
        (["missing.txt"], "cannot read missing.txt: No such file"),
        ([DEMO.parent], "Is a directory"),
        (["--udp"], "--udp takes two ports"),
        (["--udp", 5000], "--udp takes two ports"),
        (["--hex", "--udp", 5000, 5001], "--udp takes two ports and nothing else"),
        (["--udp", 5000, 5000], "must differ"),
        (["--udp", 0, 5001], "from 1 to 65535: '0'"),
        (["--udp", 5000, 65536], "from 1 to 65535: '65536'"),
        (["--udp", "5000x", 5001], "from 1 to 65535: '5000x'"),
        (["--udp", -1, 5001], "from 1 to 65535: '-1'"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    result = run(*arguments)
    assert (result.returncode, result.stdout) == (2, b"")
    assert cause in result.stderr.decode()


def test_a_port_in_use_is_named():
    udp = socket.SOCK_DGRAM
    with socket.socket(type=udp) as taken, socket.socket(type=udp) as ground:
        taken.bind(("127.0.0.1", 0))
        ground.bind(("127.0.0.1", 0))
        port = taken.getsockname()[1]
        result = run("--udp", port, ground.getsockname()[1])
    assert result.returncode == 1
    assert f"port {port}: Address already in use" in result.stderr.decode()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_output_that_cannot_be_written_is_a_failure():
    with open("/dev/full", "wb") as full:
        result = subprocess.run(
            [SATELLITE, DEMO], stdout=full, stderr=subprocess.PIPE, timeout=PATIENCE, check=False
        )
    assert result.returncode == 1
    assert b"cannot write the output" in result.stderr
