import pytest
from ground import SATELLITE, Pass


def pytest_sessionstart():
    if not SATELLITE.is_file():
        pytest.exit(f"{SATELLITE} is missing: run `make satellite`, or set SATELLITE", 1)


@pytest.fixture
def satellite():
    return Pass()
