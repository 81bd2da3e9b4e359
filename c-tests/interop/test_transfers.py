"""Service 13 through the satellite."""

import random

import pytest
from ground import contents, failures, kinds, pack

BUFFER_SIZE, PART_SIZE = 256 * 1024, 256
UP_PART_SIZE, PARTS_PER_CYCLE = 1000, 16
UP_ABORTED = 2


def upload(satellite, transaction, table):
    parts = [table[at : at + UP_PART_SIZE] for at in range(0, len(table), UP_PART_SIZE)]
    parts += [b""] * (2 - len(parts))
    reports = []
    for number, part in enumerate(parts, start=1):
        subtype = 9 if number == 1 else 11 if number == len(parts) else 10
        satellite.send((13, subtype), pack("HH", transaction, number) + part)
        if number % PARTS_PER_CYCLE == 0:
            reports += satellite.tick()
    return reports + satellite.tick(2)


def download(satellite, buffer):
    satellite.send((13, 129), pack("H", buffer))
    parts = satellite.tick(2 * BUFFER_SIZE // PART_SIZE)
    assert kinds(parts) == [(13, 1), *[(13, 2)] * (len(parts) - 2), (13, 3)]
    assert [part.data[2:4] for part in parts] == [pack("H", n + 1) for n in range(len(parts))]
    assert all(len(part.data) == 4 + PART_SIZE for part in parts[1:-1])
    return b"".join(part.data[4:] for part in parts)


@pytest.mark.parametrize("size", [0, 1, PART_SIZE, PART_SIZE + 1, 70_000, BUFFER_SIZE])
def test_an_upload_comes_down_again_as_often_as_asked(satellite, size):
    table = random.Random(size).randbytes(size)
    assert upload(satellite, 1, table) == []
    assert download(satellite, 1) == table
    assert download(satellite, 1) == table


def test_the_buffers_are_separate(satellite):
    assert upload(satellite, 0, b"first") + upload(satellite, 1, b"second") == []
    assert (download(satellite, 0), download(satellite, 1)) == (b"first", b"second")
    assert "part 1, 6 bytes 7365636f6e64\n" in satellite.readable()


def test_an_upload_one_byte_too_large_is_aborted(satellite):
    refusal, *rest = upload(satellite, 0, bytes(BUFFER_SIZE + 1))
    assert failures([refusal]) == [((1, 4), 173, 0)]
    assert contents(rest) == [((13, 16), pack("HH", 0, 3)), ((5, 1), pack("HB", UP_ABORTED, 0))]


def test_an_upload_times_out_after_ten_seconds(satellite):
    satellite.send((13, 9), pack("HH", 1, 1))
    abort, event = satellite.tick(200)
    assert (abort.kind, abort.data, abort.time) == ((13, 16), pack("HH", 1, 2), 1010.25)
    assert (event.kind, event.data) == ((5, 1), pack("HB", UP_ABORTED, 1))
    assert "upload aborted: transaction 1, TIME_OUT\n" in satellite.readable()
    assert "EVT_UP_ABORT, buffer 1\n" in satellite.readable()
