import pytest
from project import ROOT, Build


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """The default configuration, installed and then moved."""
    folder = tmp_path_factory.mktemp("installed")
    Build(ROOT, folder / "build", "-DBUILD_TESTING=OFF").make().install(folder / "first")
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(scope="session")
def debug_prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("debug")
    options = "-DBUILD_TESTING=OFF", "-DCMAKE_BUILD_TYPE=Debug"
    return Build(ROOT, folder / "build", *options).make().install(folder / "prefix")
