"""The facts of docs/satellite.md, which users' own tests rely on."""

import pytest
from ground import (
    CYCLE_COUNT,
    MODE,
    NOMINAL,
    SCRATCH_F32,
    SCRATCH_I32,
    SCRATCH_U16,
    SET_POINT,
    contents,
    failures,
    pack,
)


@pytest.mark.parametrize(
    ("item", "layout", "values"),
    [
        pytest.param(SET_POINT, "f", (20.0,), id="heaterSetPoint"),
        pytest.param(SCRATCH_U16, "H", (0,), id="scratchU16"),
        pytest.param(SCRATCH_I32, "i", (0,), id="scratchI32"),
        pytest.param(SCRATCH_F32, "f", (0,), id="scratchF32"),
        pytest.param(MODE, "B", (NOMINAL,), id="mode"),
        pytest.param(6, "16H", 16 * (0,), id="sid"),
        pytest.param(7, "2H", (2, 2), id="lptDest"),
        pytest.param(8, "2I", (10, 10), id="lptTimeOut"),
        pytest.param(9, "2H", (256, 256), id="partSize"),
        pytest.param(10, "H", (8,), id="maxRepDelay"),
        pytest.param(11, "H", (2,), id="servUser"),
        pytest.param(13, "B", (0,), id="isTbsEnabled"),
        pytest.param(16, "d", (0.5,), id="timeMargin"),
        pytest.param(17, "d", (2.0,), id="areYouAliveTimeOut"),
        pytest.param(18, "4H", (11, 12, 0, 0), id="onBoardConnectDestLst"),
        pytest.param(45, "B", (0,), id="funcMonEnbStatus"),
        pytest.param(47, "H", (64,), id="nmbAvailParMon"),
        pytest.param(50, "B", (1,), id="parMonEnbStatus"),
        pytest.param(52, "4B", (1, 0, 0, 0), id="isGroupEnabled"),
        pytest.param(53, "4B", (1, 0, 0, 0), id="isGroupInUse"),
        pytest.param(56, "H", (0,), id="nOfTba"),
        pytest.param(80, "B", (1,), id="isEventActionEnabled"),
        pytest.param(81, "H", (0,), id="nOfEventActions"),
    ],
)
def test_an_item_starts_with_its_value(satellite, item, layout, values):
    assert satellite.get(item, layout) == values


def test_nothing_is_sent_unasked(satellite):
    assert satellite.tick(10_000) == []


def test_cycle_count_is_the_number_of_the_running_cycle(satellite):
    assert satellite.get(CYCLE_COUNT, "I") == (1,)
    satellite.tick(70_000)
    assert satellite.get(CYCLE_COUNT, "I") == (70_002,)


@pytest.mark.parametrize("bits", [0x7F800001, 0xFFFFFFFF, 0x80000000, 0x00000001])
def test_a_scratch_parameter_holds_any_bits(satellite, bits):
    satellite.set(SCRATCH_F32, "I", bits)
    assert satellite.get(SCRATCH_F32, "I") == (bits,)


@pytest.mark.parametrize(("item", "layout"), [(260, "I"), (261, "f"), (262, "B"), (263, "B")])
def test_ground_cannot_set_a_variable(satellite, item, layout):
    satellite.set(item, layout, 0)
    assert failures(satellite.tick()) == [((1, 4), 180, item)]


def test_debug_variables_read_the_mock_memory_and_nothing_else(satellite):
    satellite.set(1, "4I", 0x1000, 0x10FC, 0x1001, 0xFFFFFFFC)
    satellite.tick(2)
    assert satellite.get(34, "4I") == (0xC0DE0000, 0xC0DE003F, 0, 0)


def test_a_super_commutated_group_has_a_sample_from_each_cycle(satellite):
    satellite.send((3, 1), pack("HHBHBBBH", 1, 4, 1, SCRATCH_U16, 1, 4, 1, CYCLE_COUNT))
    satellite.send((3, 5), pack("BH", 1, 1))
    report = satellite.tick(12)[-1]
    last = round((report.time - 1000) * 8)
    assert contents([report]) == [((3, 25), pack("HH4I", 1, 0, *range(last - 3, last + 1)))]
